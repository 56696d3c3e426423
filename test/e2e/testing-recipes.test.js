// The recipes of docs/testing.md, each run by its own test runner.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { ROOT, serveBundled } from './support/index.js';

const RECIPES = join(ROOT, 'examples/testing');
const origin = await serveBundled();

/** Gives the runner's report. It rejects if a test fails, or throws on the side. */
async function run(program, ...parameters) {
  const options = { cwd: RECIPES, env: { ...process.env, APP_URL: `${origin}/examples/testing/` } };
  const command = [join(ROOT, 'node_modules', program), ...parameters, '--reporter=json'];
  const { stdout } = await promisify(execFile)(process.execPath, command, options).catch((error) =>
    assert.fail(error.stdout + error.stderr),
  );
  return JSON.parse(stdout);
}

test('the recipe for Playwright passes', async () => {
  const { stats } = await run('playwright/cli.js', 'test');
  assert.equal(stats.expected, 3);
});

for (const environment of ['jsdom', 'happy-dom']) {
  test(`the recipe for Vitest and Testing Library passes in ${environment}`, async () => {
    const { numPassedTests } = await run('vitest/vitest.mjs', 'run', `--environment=${environment}`);
    assert.equal(numPassedTests, 2);
  });
}
