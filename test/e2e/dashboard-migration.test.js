// Runs the converters of docs/migration/dashboards.md on the saved layouts and the tiles that stand beside them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { SRC } from '../../scripts/project.js';
import { openPage, serveSource } from './support/index.js';
import { BLOCKS } from './support/manual.js';

const textsIn = (language) =>
  BLOCKS.filter(({ page, lang }) => page === 'docs/migration/dashboards.md' && lang === language).map(
    ({ text }) => text,
  );

const [tiles] = textsIn('html');
const [gridstack, reactGridLayout] = textsIn('json').map((text) => JSON.parse(text));
const [fromGridstack, fromReactGridLayout] = textsIn('js');

const kit = await build({ entryPoints: [join(SRC, 'global.ts')], bundle: true, write: false, target: 'es2022' });
const origin = await serveSource({
  '/dashboard.html': `<!doctype html><body style="margin: 0; width: 1190px">${tiles}`,
});

/** With the gap, a cell is 100 by 50. */
const BOXES = {
  sales: { x: 0, y: 0, width: 790, height: 90 },
  clock: { x: 800, y: 0, width: 390, height: 40 },
  notes: { x: 200, y: 100, width: 590, height: 40 },
};

for (const [name, code, saved] of [
  ['the widgets of gridstack', fromGridstack, gridstack],
  ['the options of gridstack', fromGridstack, { column: 12, children: gridstack }],
  ['a layout of react-grid-layout', fromReactGridLayout, reactGridLayout],
  ['the responsive layouts of react-grid-layout', fromReactGridLayout, { sm: [], lg: reactGridLayout }],
]) {
  test(`converts ${name}`, async (t) => {
    const page = await openPage(t, `${origin}/dashboard.html`);
    await page.addScriptTag({ content: kit.outputFiles[0].text });
    await page.addScriptTag({ content: `const saved = ${JSON.stringify(saved)};\n${code}` });
    for (const [value, box] of Object.entries(BOXES)) {
      assert.deepEqual(await page.locator(`[value=${value}]`).boundingBox(), box, value);
    }
  });
}
