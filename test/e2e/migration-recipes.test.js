// Runs each recipe of migration.md, as it is written there, under real input.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { SRC } from '../../scripts/project.js';
import { at, carry, drag, dragBy, drop, openPage, orderOf, settled } from './support/index.js';
import { PAGES } from './support/manual.js';

const RECIPES = new Map();
let heading;
for (const token of PAGES.find(({ path }) => path === 'docs/migration.md').tokens) {
  if (token.type === 'heading') heading = token;
  if (token.type === 'code' && heading.depth === 3) RECIPES.set(heading.text, token);
}

const kit = (await build({ entryPoints: [join(SRC, 'global.ts')], bundle: true, write: false, target: 'es2022' }))
  .outputFiles[0].text;

const PAGE = `<!doctype html><html lang="en">
  <style>
    main > * { position: absolute; top: 20px; width: 160px; background: #eee }
    sortable-list > drag-item, drop-zone > drag-item { height: 50px }
    drop-zone { height: 200px }
    #item, #wall, #magnet { top: 400px; width: 60px; height: 60px }
  </style>
  <main>
    <sortable-list id="list" group="g" style="left: 20px">
      <drag-item id="a" class="photo">a</drag-item><drag-item id="b">b <span class="remove">x</span></drag-item><drag-item id="c">c</drag-item>
    </sortable-list>
    <sortable-list id="other" group="g" style="left: 220px"><drag-item id="x">x</drag-item></sortable-list>
    <drop-zone id="zone" style="left: 420px"><drop-zone id="inner" style="height: 60px"></drop-zone></drop-zone>
    <drag-item id="item" style="left: 300px">item</drag-item>
    <div id="wall" style="left: 500px"></div><div id="magnet" style="left: 100px"></div>
  </main>`;

const tested = new Set();

/** The page's ids are the recipe's variables. `check` gets a function that gives what was reported since it was last called. */
function recipe(name, check, options) {
  tested.add(name);
  test(name, async (t) => {
    const page = await openPage(t, 'about:blank', options);
    await page.setContent(PAGE);
    await page.addScriptTag({
      content: `${kit}; window.reports = []; window.report = (...words) => reports.push(words.join(' '));`,
    });
    const { lang, text } = RECIPES.get(name);
    await (lang === 'css' ? page.addStyleTag({ content: text }) : page.addScriptTag({ content: text }));
    await check(page, () => page.evaluate(() => window.reports.splice(0)));
  });
}

const offsetOf = (page) => page.$eval('#item', ({ x, y }) => [x, y]);
const order = async (page, list = '#list') => (await orderOf(page, list)).join('');

recipe('Activate and deactivate', async (page, reported) => {
  await carry(page, '#a', '#b');
  assert.deepEqual(await reported(), ['activate']);
  await drop(page);
  assert.deepEqual(await reported(), ['deactivate']);
});

recipe('Over and out for an item', async (page, reported) => {
  await page.$eval('#list', (list) => (list.sort = 'line'));
  await drag(page, '#a', '#c', { steps: 12 });
  assert.deepEqual(await reported(), ['over b', 'out b', 'over c', 'out c']);
});

recipe('Collide and snap, in and out', async (page, reported) => {
  await page.$eval('#item', (item) => Object.assign(item, { obstacles: '#wall', snapTo: '#magnet' }));
  await carry(page, '#item', '#wall');
  assert.deepEqual(await reported(), ['obstacle in wall']);
  const { x, y } = await at(page, '#magnet');
  await page.mouse.move(x, y, { steps: 8 });
  await drop(page);
  assert.deepEqual(await reported(), ['obstacle out wall', 'snappedTo in magnet', 'snappedTo out magnet']);
});

recipe('The direction of a move', async (page, reported) => {
  await dragBy(page, '#item', -80, 48);
  assert.deepEqual([...new Set(await reported())], ['-1 1']);
});

recipe('Count the drags', async (page) => {
  await dragBy(page, '#item', 30, 0);
  await dragBy(page, '#item', 30, 0);
  assert.equal(await page.getAttribute('#item', 'data-drags'), '2');
});

recipe('Accept by selector', async (page) => {
  for (const item of ['#b', '#a']) await drag(page, item, await at(page, '#zone', 0.5, 0.8));
  assert.equal(await order(page, '#zone'), 'a');
});

recipe('Keep items in their list', async (page) => {
  await drag(page, '#a', '#x');
  await drag(page, '#x', await at(page, '#a', 0.5, 0.2));
  assert.equal(await order(page), 'xabc');
});

recipe('Sort tolerance', async (page) => {
  await drag(page, '#a', await at(page, '#b', 0.5, 0.7));
  assert.equal(await order(page), 'abc');
  await drag(page, '#a', await at(page, '#b', 0.5, 0.9));
  assert.equal(await order(page), 'bac');
});

recipe('Zones that are not greedy', async (page, reported) => {
  await drag(page, '#a', '#inner');
  await drag(page, '#b', await at(page, '#zone', 0.5, 0.9));
  assert.deepEqual(await reported(), ['in a zone inside', 'here']);
});

recipe('A start predicate that is asked again', async (page) => {
  const { x, y } = await at(page, '#item');
  await carry(page, { x, y }, { x, y: y + 100 });
  assert.equal(await page.locator('[dragging]').count(), 0);
  await page.mouse.move(x + 60, y + 100, { steps: 4 });
  await drop(page);
  assert.deepEqual(await offsetOf(page), [60, 100]);
});

recipe('A press before the drag', async (page, reported) => {
  await drag(page, '#a', '#c');
  await page.click('.remove');
  assert.deepEqual(await reported(), ['choose', 'unchoose', 'filter', 'unchoose']);
});

recipe('Turn one input off', async (page) => {
  await drag(page, '#a', await at(page, '#c', 0.5, 0.9));
  assert.equal(await order(page), 'abc');
  await page.getByRole('button', { name: 'Move a' }).focus();
  for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  assert.equal(await order(page), 'bac');
});

recipe(
  'One drag at a time',
  async (page) => {
    await page.$eval('#list', (list) => (list.delay = 0));
    const devtools = await page.context().newCDPSession(page);
    const fingers = [await at(page, '#item'), await at(page, '#a')];
    for (const [type, down] of [
      ['touchStart', 0],
      ['touchMove', 30],
      ['touchMove', 60],
    ]) {
      await devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: fingers.map(({ x, y }, id) => ({ id, x, y: y + down })),
      });
      await settled(page);
    }
    assert.equal(await page.locator('[dragging]').count(), 1);
  },
  { hasTouch: true },
);

recipe('Hold an item by its centre', async (page) => {
  await drag(page, await at(page, '#item', 0.1, 0.1), { x: 700, y: 600 });
  assert.deepEqual(await at(page, '#item'), { x: 700, y: 600 });
});

recipe('A drop animation of your own', async (page, reported) => {
  await page.$eval('#a', (item) =>
    item.addEventListener('drag-end', () => {
      for (const { animationName = 'way', effect } of item.getAnimations())
        window.report(animationName, effect.getTiming().duration);
    }),
  );
  await drag(page, '#a', await at(page, '#b', 0.8, 0.9));
  assert.deepEqual((await reported()).sort(), ['pulse 400', 'way 400']);
});

test('each recipe is run', () => assert.deepEqual([...RECIPES.keys()], [...tested]));
