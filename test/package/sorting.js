// What an installed package must do, however it was installed.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { filesIn } from '../../scripts/project.js';
import { at, drag, eventually, openPage, orderOf, serveFolder } from '../e2e/support/index.js';

export const SCRIPT = '<script src="/node_modules/dragwell/dist/dragwell.min.js"></script>';

export const LIST = `<sortable-list id="list" aria-label="Letters">
  <drag-item id="a">A</drag-item><drag-item id="b">B</drag-item><drag-item id="c">C</drag-item>
</sortable-list>`;

export async function assertSorts(page) {
  await drag(page, '#a', await at(page, '#c', 0.5, 0.9));
  await eventually(async () => assert.deepEqual(await orderOf(page, '#list'), ['b', 'c', 'a']));
}

/** Builds the app's pages with Vite, and gives the origin that serves them. */
export async function serveBuilt(app) {
  await build({ root: app, configFile: false, logLevel: 'warn', build: { rolldownOptions: { input: filesIn(app, '.html') } } });
  return serveFolder(join(app, 'dist'));
}

export function testSorting(app, builtOrigin) {
  test('sorts a list in a Vite app', async (t) => assertSorts(await openPage(t, `${builtOrigin}/index.html`)));

  test('sorts a list from the single script', async (t) => {
    const origin = await serveFolder(app, { '/script.html': `<!doctype html>${SCRIPT}${LIST}` });
    await assertSorts(await openPage(t, `${origin}/script.html`));
  });
}
