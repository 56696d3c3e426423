// Every check, once .ci/run has installed what they need. `node scripts/ci.js lint firefox:2` runs only those steps.
import { runSteps } from './testing/run-steps.js';
import { inShards } from './testing/shards.js';

/** @typedef {import('./testing/run-steps.js').Step} Step */

const SHARDS = 4;

/** @type {(name: string, script: string, settings?: Partial<Step>) => Step} */
const step = (name, script, settings) => ({
  name,
  command: `npm run --silent ${script}`,
  ...settings,
  env: { RETRIES: process.env.RETRIES ?? '1', ...settings?.env },
});

await runSteps([
  step('test', 'test', { runsAlone: true }),
  // The steps that write dist/ run one at a time, so they come early, with the other steps beside them.
  step('frameworks', 'test:frameworks', { dist: 'writes' }),
  step('package', 'test:package', { dist: 'writes' }),
  step('build', 'build', { dist: 'writes' }),
  // Orca does not start while another runs for the same user.
  step('orca:chromium', 'test:orca', { env: { BROWSER: 'chromium' }, claims: 'orca' }),
  step('orca:firefox', 'test:orca', { env: { BROWSER: 'firefox' }, claims: 'orca' }),
  ...inShards(step('webkit', 'test:browser', { env: { BROWSER: 'webkit' } }), SHARDS),
  ...inShards(
    step('firefox', 'test:browser', { env: { BROWSER: 'firefox', KIT: 'dist' }, needs: 'build', dist: 'reads' }),
    SHARDS,
  ),
  step('lint', 'lint'),
  step('generated', 'generate -- --check'),
  step('types', 'typecheck'),
  step('format', 'lint:format'),
  step('site', 'build:site'),
  step('imports', 'lint:imports'),
  step('sizes', 'size', { needs: 'build', dist: 'reads' }),
]);
