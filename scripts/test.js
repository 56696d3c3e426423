// `npm test`: all that needs only one browser.
import { findBrowser } from './testing/find-browser.js';
import { runSteps } from './testing/run-steps.js';
import { inShards } from './testing/shards.js';

const SHARDS = 3;

try {
  findBrowser('chromium');
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exit(1);
}

await runSteps([
  { name: 'e2e', command: 'npm run --silent test:e2e' },
  ...inShards({ name: 'browser', command: 'npm run --silent test:browser' }, SHARDS),
  { name: 'unit', command: 'npm run --silent test:unit' },
]);
