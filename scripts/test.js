// `npm test`: all that needs only one browser.
import { findBrowser } from './testing/find-browser.js';
import { runSteps } from './testing/run-steps.js';

try {
  findBrowser('chromium');
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exit(1);
}

await runSteps([
  { name: 'e2e', command: 'npm run --silent test:e2e' },
  { name: 'browser', command: 'npm run --silent test:browser' },
  { name: 'unit', command: 'npm run --silent test:unit' },
]);
