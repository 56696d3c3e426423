// What the tests of the demo share. Importing it serves the built site, for the test file.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { EXAMPLES } from '../../../demo/site/render/catalog.js';
import { builtOnce } from './built-once.js';
import { ROOT, openPage, serveFolder, settled } from './index.js';

const folder = await builtOnce('site', async (outDir) => {
  const { build } = await import('vite');
  await build({ root: ROOT, logLevel: 'warn', build: { outDir: join(outDir, 'any/path'), emptyOutDir: true } });
});

/** More files for the server, as `{ '/page.html': text }`. */
export const visitorFiles = {};
export const origin = await serveFolder(folder, visitorFiles);
/** The site must work below any path. */
export const site = `${origin}/any/path`;
export const siteFolder = join(folder, 'any/path');

/** An example with a library opens as its whole page, and not in the frame that the gallery gives it. */
export function openExample(t, name, options) {
  const { library } = EXAMPLES.find((example) => example.name === name) ?? {};
  return openPage(t, `${site}/demo/${library ? 'live/' : ''}${name}.html`, options);
}

export const item = (value) => `drag-item[value="${value}"]`;

export async function pressKeys(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await settled(page);
}

/** Tabs from the top of the page to the example's first stop, which must be a move control, and presses it. */
export async function pickUpByKeyboard(page) {
  await page.focus('.brand');
  for (let stops = 0; !(await page.locator('.stage:focus-within').count()); stops++) {
    assert.ok(stops < 10, 'Tab does not reach the example.');
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Space');
  await page.waitForSelector('[dragging]', { state: 'attached' });
}

export function assertNear(actual, expected) {
  const distance = Math.hypot(actual.x - expected.x, actual.y - expected.y);
  assert.ok(distance <= 1.5, `${JSON.stringify(actual)} is not at ${JSON.stringify(expected)}`);
}
