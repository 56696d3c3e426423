import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright';
import { ROOT } from '../../../scripts/project.js';
import { leanChromiumOptions } from '../../../scripts/testing/chromium-options.js';

const AXE = new URL(import.meta.resolve('axe-core/axe.min.js'));

let launched;
after(async () => (await launched)?.close());

/**
 * Opens a Playwright page with storage of its own until test `t` ends. Other options go to `newContext`.
 * `page.problems` collects uncaught errors and the console's errors and warnings; any left there fail the test.
 */
export async function openPage(t, url, { beforeLoad, ...options } = {}) {
  const browser = await (launched ??= chromium.launch(leanChromiumOptions()));
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = Object.assign(await context.newPage(), { problems: [] });
  page.on('pageerror', (error) => page.problems.push(error.stack || error.message));
  page.on('console', (message) => {
    const { url: source } = message.location();
    const isProblem = ['error', 'warning'].includes(message.type()) && !source.endsWith('/favicon.ico');
    if (isProblem) page.problems.push(`${message.text()} (${source})`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(page.problems, [], `The page reported:\n${page.problems.join('\n')}`);
  });
  await beforeLoad?.(page);
  await page.goto(url);
  return page;
}

/** What axe finds wrong with the page, as `rule: selectors` lines. */
export async function axeViolations(page, options = {}) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(readFileSync(AXE, 'utf8'));
  return page.evaluate(async (settings) => {
    // Every rule still runs. Describing each element that passes, and sending that here, would take longer than they do.
    const { violations } = await window.axe.run(document, { resultTypes: ['violations'], ...settings });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
  }, options);
}

/** Writes test-results/NAME.png. */
export const saveScreenshot = (page, name, options) => page.screenshot({ path: join(ROOT, 'test-results', `${name}.png`), ...options });
