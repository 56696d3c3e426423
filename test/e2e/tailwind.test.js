// The recipe of docs/styling.md, compiled by Tailwind.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '@tailwindcss/node';
import { ROOT, carry, openPage, serveBundled } from './support/index.js';
import { BLOCKS } from './support/manual.js';

const blockOf = (language) =>
  BLOCKS.find(({ runBy, lang }) => runBy === 'test/e2e/tailwind.test.js' && lang === language).text;

const markup = blockOf('html');
const classes = [...markup.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names.split(' '));
const compiler = await compile(blockOf('css').replaceAll("'dragwell/", "'./src/"), { base: ROOT, onDependency() {} });

const origin = await serveBundled({
  '/app.css': compiler.build(classes),
  '/page.html': `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/app.css">${markup}
    <script type="module">import 'dragwell';</script>`,
});

test('utilities beat the theme and the kit, and the theme beats the reset', async (t) => {
  const page = await openPage(t, `${origin}/page.html`);
  await page.waitForSelector('[drag-handle]');
  const stylesOf = (selector, name) =>
    page.locator(selector).evaluateAll((all, property) => all.map((each) => getComputedStyle(each)[property]), name);

  assert.deepEqual(await stylesOf('sortable-list', 'display'), ['flex']);
  assert.deepEqual(await stylesOf('drag-item', 'borderRadius'), ['0px', '10px']);
  assert.deepEqual(await stylesOf('drag-item', 'borderTopWidth'), ['1px', '1px']);
  assert.deepEqual(await stylesOf('b', 'cursor'), ['move', 'grab']);
  await carry(page, 'b.cursor-move', { x: 300, y: 200 });
  assert.deepEqual(await stylesOf('drag-item', 'opacity'), ['0.5', '1']);
});
