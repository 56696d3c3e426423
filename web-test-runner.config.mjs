// The browser suite. Its settings (BROWSER, GREP, KIT, RETRIES, SHARD, WINDOWS, CHAOS_SEED, CHAOS_COUNT) are described in docs/development.md.
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { freePort, sourceServing } from './scripts/serving.js';
import { bundledServing } from './scripts/testing/bundled-serving.js';
import { chromiumLauncher } from './scripts/testing/chromium-launcher.js';
import { commands } from './scripts/testing/commands.js';
import { VIEWPORT } from './scripts/testing/drivers.js';
import { findBrowser } from './scripts/testing/find-browser.js';
import { filesOfShard } from './scripts/testing/shards.js';
import { retryRecorder, totalReporter } from './scripts/testing/total-reporter.js';
import { WebKitLauncher } from './scripts/testing/webkit-launcher.js';

const launchers = {
  chromium: chromiumLauncher,
  firefox: () => chromeLauncher({ launchOptions: { browser: 'firefox', executablePath: findBrowser('firefox'), args: [] } }),
  webkit: () => new WebKitLauncher(VIEWPORT),
};

function chosenEngine() {
  const name = process.env.BROWSER?.toLowerCase() ?? 'chromium';
  if (Object.hasOwn(launchers, name)) return name;
  // Desktops and editors set BROWSER too, to a program that opens links.
  console.warn(`BROWSER is "${name}", not one of ${Object.keys(launchers).join(', ')}. Using chromium.`);
  return 'chromium';
}

function chosenServing() {
  if (process.env.KIT === 'dist') return sourceServing({ built: true });
  return process.argv.includes('--watch') ? sourceServing() : bundledServing();
}

const engine = chosenEngine();
const { CHAOS_SEED = '', CHAOS_COUNT = '' } = process.env;
const serving = chosenServing();

export default {
  ...serving,
  port: await freePort(),
  plugins: [...serving.plugins, commands, retryRecorder],
  files: filesOfShard(process.env.SHARD ?? '1/1'),
  browsers: [launchers[engine]()],
  // A test mostly waits for frames. Only in Chromium has each window a mouse and a focus of its own.
  concurrency: engine === 'chromium' ? Number(process.env.WINDOWS || 2) : 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  // For one file. A long chaos run needs more than any other.
  testsFinishTimeout: CHAOS_COUNT ? 3_600_000 : 600_000,
  testFramework: { config: { timeout: 30_000, retries: Number(process.env.RETRIES ?? 0), grep: process.env.GREP } },
  reporters: [defaultReporter({ reportTestProgress: false }), totalReporter()],
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en" data-engine="${engine}" data-chaos-seed="${CHAOS_SEED}" data-chaos-count="${CHAOS_COUNT}">
      <head>
        <meta charset="utf-8">
        <title>Dragwell tests</title>
        <style>body { margin: 0; font: 16px/20px sans-serif }</style>
        <script>
          // Ahead of the runner's listeners, for captureErrors().
          for (const type of ['error', 'unhandledrejection']) addEventListener(type, (event) => window.interceptError?.(event));
        </script>
        <script type="module" src="/test/support/retries.js"></script>
        <script type="module" src="${framework}"></script>
      </head>
      <body></body>
    </html>`,
};
