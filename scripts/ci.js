// Every check, once .ci/run has installed what they need.
import { runSteps } from './testing/run-steps.js';

/** @type {(name: string, script: string, env?: Record<string, string>) => import('./testing/run-steps.js').Step} */
const step = (name, script, env) => ({ name, command: `npm run --silent ${script}`, env: { RETRIES: '1', ...env } });

await runSteps([
  step('lint', 'lint'),
  step('formatting', 'lint:format'),
  step('layers and circles', 'lint:imports'),
  step('types', 'typecheck'),
  step('generated files', 'generate -- --check'),
  step('build', 'build'),
  step('sizes', 'size'),
  step('demo site', 'build:site'),
  step('npm test, in Chromium', 'test', { BROWSER: 'chromium' }),
  step('browser suite in Firefox, on the built package', 'test:browser', { BROWSER: 'firefox', KIT: 'dist' }),
  step('browser suite in WebKit', 'test:browser', { BROWSER: 'webkit' }),
  step('Orca, in Chromium', 'test:orca', { BROWSER: 'chromium' }),
  step('Orca, in Firefox', 'test:orca', { BROWSER: 'firefox' }),
  step('installed package', 'test:package'),
  step('framework apps', 'test:frameworks'),
]);
