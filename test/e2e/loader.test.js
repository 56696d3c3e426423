// dist/auto.js: where it works, and what it fetches.
import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { SRC, filesIn } from '../../scripts/project.js';
import { at, drag, eventually, orderOf, settled } from './support/index.js';
import { BASE_CSS, LOADER, list, loaded, openSite, startSite } from './support/loader-site.js';

const POLICY = "require-trusted-types-for 'script'; trusted-types 'none'; default-src 'none'; script-src";

const { outputFiles } = await build({
  entryPoints: [join(SRC, 'global.ts')],
  bundle: true,
  write: false,
  target: 'es2022',
});
const SINGLE_SCRIPT = { '/kit.js': outputFiles[0].text };

async function assertSorts(page) {
  await drag(page, '#a', await at(page, '#c', 0.5, 0.9));
  await eventually(async () => assert.deepEqual(await orderOf(page, '#list'), ['b', 'c', 'a']));
}

const fetchedIn = (site, folder) =>
  site.fetched.filter((name) => name.startsWith(folder)).map((name) => basename(name));

test('a plain list fetches the engine by itself, and nothing else', async (t) => {
  const { page, site } = await openSite(
    t,
    `${LOADER}${list()}<img width="9" height="9"><select multiple></select><p data-tree>`,
  );
  await eventually(() => assert.ok(site.fetched.includes('engine')));
  await assertSorts(page);
  assert.deepEqual(site.fetched, ['auto', 'engine']);
});

test('a page without the elements fetches no engine until it has one', async (t) => {
  const { page, site } = await openSite(t, `${LOADER}<button>Other</button>`);
  await page.click('button');
  await page.evaluate(() => new Promise((done) => requestIdleCallback(() => done(), { timeout: 500 })));
  assert.deepEqual(site.fetched, ['auto']);
  await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), list());
  await assertSorts(page);
});

const PLACES = {
  'after the markup': [list('undoable') + LOADER],
  'with a version in its address': [LOADER.replace('.js', '.js?ver=2') + list('undoable')],
  'behind a redirect': [`<script type="module" src="/moved.js"></script>${list('undoable')}`],
  'under a policy that allows its origin': [
    LOADER + list('undoable'),
    { 'content-security-policy': `${POLICY} 'self'` },
  ],
  'under a policy with a nonce': [
    LOADER.replace('src', 'nonce="n0nce" src') + list('undoable'),
    { 'content-security-policy': `${POLICY} 'nonce-n0nce'` },
  ],
  twice: [LOADER + LOADER.replace('.js', '.js?again') + list('undoable')],
  'before the single script': [`${LOADER}<script defer src="/kit.js"></script>${list('undoable')}`],
  'after the single script': [`<script src="/kit.js"></script>${LOADER}${list('undoable')}`],
  'in a shadow root': [`${LOADER}<div><template shadowrootmode="open">${list('undoable')}</template></div>`],
};

async function assertSortsAndUndoes(page) {
  await assertSorts(page);
  await page.keyboard.press('Control+z');
  assert.deepEqual(await orderOf(page, '#list'), ['a', 'b', 'c']);
}

for (const [name, [html, headers]] of Object.entries(PLACES)) {
  test(`works ${name}`, async (t) => {
    const { page, site } = await openSite(t, html, { headers, pages: SINGLE_SCRIPT });
    await assertSortsAndUndoes(page);
    assert.equal(site.fetched.filter((file) => file === 'engine').length, name === 'after the single script' ? 0 : 1);
  });
}

test('works from another origin with CORS', async (t) => {
  const host = await startSite({ headers: { 'access-control-allow-origin': '*' } });
  const { page, site } = await openSite(t, LOADER.replace('src="', `$&${host.origin}`) + list('undoable'));
  await assertSortsAndUndoes(page);
  assert.deepEqual(site.fetched, []);
});

test('asks for a plug-in and all that it needs at once', async (t) => {
  const { site } = await openSite(t, LOADER + list('undoable'), { held: /engine|functions|plugins/ });
  await eventually(() =>
    assert.deepEqual([...site.fetched].sort(), ['auto', 'engine', 'functions', 'plugins/history']),
  );
});

const CALLS = {
  'an attribute': () => document.querySelector('#list').setAttribute('undoable', ''),
  'a data- attribute': () => document.querySelector('#list').setAttribute('data-undoable', ''),
  'a property': () => (document.querySelector('#list').undoable = true),
  'a default': async () => (await window.loader.load()).configure({ defaults: { undoable: true } }),
};

for (const [name, call] of Object.entries(CALLS)) {
  test(`${name} brings its plug-in later`, async (t) => {
    const { page, site } = await openSite(t, LOADER + list());
    await loaded(page);
    assert.deepEqual(fetchedIn(site, 'plugins'), []);
    await page.evaluate(call);
    await loaded(page);
    assert.deepEqual(fetchedIn(site, 'plugins'), ['history']);
    await assertSortsAndUndoes(page);
  });
}

const MARKUP = {
  'a property that was set before the loader': [`${list()}<script>list.undoable = true</script>`, 'history'],
  'an item that is existing markup': [
    '<sortable-list items="li"><ul><li data-transfer>a</li></ul></sortable-list>',
    'native',
  ],
  'the parent of free items': ['<div data-multiple><drag-item>a</drag-item></div>', 'select'],
};

for (const [name, [html, plugin]] of Object.entries(MARKUP)) {
  test(`${name} brings its plug-in`, async (t) => {
    const { site } = await openSite(t, LOADER + html);
    await eventually(() => assert.deepEqual(fetchedIn(site, 'plugins'), [plugin]));
  });
}

test('a property reads back before its plug-in has come, and false asks for none', async (t) => {
  const { page, site } = await openSite(t, LOADER + list(), { held: /plugins/ });
  const read = await page.locator('#list').evaluate((element) => {
    Object.assign(element, { undoable: true, persist: 'key', multiple: false });
    return [element.undoable, element.persist, element.multiple];
  });
  assert.deepEqual(read, [true, 'key', false]);
  site.release();
  await loaded(page);
  assert.deepEqual(fetchedIn(site, 'plugins').sort(), ['history', 'persist']);
});

test('load() gives the functions of the kit and of a plug-in, and names a wrong one', async (t) => {
  const { page } = await openSite(t, LOADER + list('undoable'));
  await loaded(page);
  await assertSorts(page);
  assert.equal(await page.evaluate(async () => (await window.loader.load('history')).undo()), true);
  assert.deepEqual(await orderOf(page, '#list'), ['a', 'b', 'c']);
  await assert.rejects(
    page.evaluate(() => window.loader.load('../engine')),
    /"..\/engine" is no plug-in/,
  );
});

const controlName = (page) => page.getAttribute('#a button', 'aria-label');

test('lang brings its translation, also when it changes', async (t) => {
  const { page, site } = await openSite(t, `${LOADER}<div lang="de-AT">${list()}</div><p lang="ja">`);
  await eventually(async () => assert.equal(await controlName(page), 'a verschieben'));
  await page.locator('div[lang]').evaluate((element) => (element.lang = 'FR_ca'));
  await eventually(async () => assert.match(await controlName(page), /^Déplacer/));
  assert.deepEqual(fetchedIn(site, 'locales'), ['de', 'fr']);
});

test('each translation comes for its own tag, and none for a tag that has no file', async (t) => {
  const tags = filesIn(join(SRC, 'locales'), '.ts').map((file) => basename(file, '.ts'));
  const { page, site } = await openSite(
    t,
    LOADER + [...tags, 'tlh', '../x'].map((tag) => `<drag-item lang="${tag}">a</drag-item>`).join(''),
  );
  await loaded(page);
  assert.deepEqual(fetchedIn(site, 'locales').sort(), tags.sort());
  assert.equal(await page.locator('[aria-label="Move a"]').count(), 2);
});

test('a regional tag fetches only the translation that serves it best', async (t) => {
  const items = ['pt-AO', 'zh-HK', 'no', 'sr-Latn-RS'].map((tag) => `<drag-item lang="${tag}">a</drag-item>`);
  const { page, site } = await openSite(t, LOADER + items.join(''));
  await loaded(page);
  assert.deepEqual(fetchedIn(site, 'locales').sort(), ['nb', 'pt-PT', 'sr-Latn', 'zh-Hant']);
  assert.equal(await page.locator('[aria-label="Move a"]').count(), 0);
});

for (const file of ['engine', 'functions', 'plugins/history', 'locales/de']) {
  test(`${file} gets one error if it fails, and is asked for again at the next use`, async (t) => {
    const { page, site } = await openSite(t, LOADER + list('undoable lang="de"'), { failing: new RegExp(`^${file}$`) });
    const errors = () => page.problems.filter((problem) => problem.startsWith('Dragwell'));
    const requests = () => site.fetched.filter((name) => name === file).length;
    await eventually(() => assert.equal(errors().length, 1));
    const before = requests();
    await page.click('#b');
    await eventually(() => assert.ok(requests() > before));
    await settled(page);
    site.failing = undefined;
    await page.click('#b');
    await eventually(async () => assert.equal(await controlName(page), 'a verschieben'));
    await loaded(page);
    await assertSortsAndUndoes(page);
    assert.equal(errors().length, 1, errors().join('\n'));
    assert.match(errors()[0], new RegExp(`could not load .*${file}`));
    page.problems.length = 0;
  });
}

/** Runs in the page: notes what each frame shows. */
function watchFrames() {
  window.shown = new Set();
  (function look() {
    const items = [...document.querySelectorAll('drag-item')].filter((item) =>
      item.checkVisibility({ visibilityProperty: true }),
    );
    const boxes = items.map((item) => [item.id, item.getBoundingClientRect()]);
    if (items.length) window.shown.add(JSON.stringify(boxes));
    requestAnimationFrame(look);
  })();
}

async function assertShowsOneLayout(page, site) {
  await page.waitForSelector('[drag-loading]', { state: 'attached' });
  await settledFrames(page);
  site.release();
  await page.waitForSelector('#a');
  await settled(page);
  assert.equal(await page.evaluate(() => window.shown.size), 1);
  assert.equal(await page.locator('[drag-loading]').count(), 0);
}

const settledFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** A second visit, on which the plug-ins are held back. */
async function openWithStorageOf(t, firstPage, html) {
  const stored = await firstPage.evaluate(() => ({ ...localStorage }));
  async function beforeLoad(page) {
    await page.addInitScript((records) => Object.assign(localStorage, records), stored);
    await page.addInitScript(watchFrames);
  }
  return openSite(t, html, { held: /plugins/, browser: { beforeLoad } });
}

test('with base.css, a stored order is the first that is seen', async (t) => {
  const html = BASE_CSS + LOADER + list('persist="letters"');
  const first = await openSite(t, html);
  await loaded(first.page);
  await assertSorts(first.page);
  const { page, site } = await openWithStorageOf(t, first.page, html);
  await assertShowsOneLayout(page, site);
  assert.deepEqual(await orderOf(page, '#list'), ['b', 'c', 'a']);
});

const dashboard = (attributes = '') => `
  <drop-zone id="list" columns="4" row-height="50" style="width: 400px" ${attributes}>
    <drag-item id="a" column="3" row="1" column-span="2">a</drag-item>
    <drag-item id="b" column="1" row="1">b</drag-item>
  </drop-zone>`;

/** The markup, and the columns of its tiles in reading order. */
const DASHBOARDS = {
  'a dashboard': [dashboard(), { b: 1, a: 3 }],
  'a narrow dashboard': [dashboard('min-column-width="150"'), { b: 1, a: 3 }],
  'a dashboard whose layout was set early': [
    `${dashboard()}<script>list.layout = [{ value: 'a', column: 1 }, { value: 'b', column: 4 }]</script>`,
    { a: 1, b: 4 },
  ],
};

const columnsOfTiles = (page) =>
  page.locator('#list').evaluate(({ layout }) => layout.map(({ value, column }) => [value, column]));

for (const [name, [html, columns]] of Object.entries(DASHBOARDS)) {
  test(`with base.css, ${name} is seen in one layout only`, async (t) => {
    const browser = { beforeLoad: (page) => page.addInitScript(watchFrames) };
    const { page, site } = await openSite(t, BASE_CSS + LOADER + html, { held: /plugins/, browser });
    await assertShowsOneLayout(page, site);
    assert.deepEqual(await columnsOfTiles(page), Object.entries(columns));
  });
}

test('a dashboard has `layout` before its plug-in, for a framework that looks for it', async (t) => {
  const { page, site } = await openSite(t, LOADER + dashboard(), { held: /plugins/ });
  await page.locator('#list').evaluate((zone) => {
    if ('layout' in zone) zone.layout = [{ value: 'b', column: 2 }];
  });
  site.release();
  await loaded(page);
  assert.deepEqual(Object.fromEntries(await columnsOfTiles(page)), { b: 2, a: 3 });
});

test('with base.css, the stored layout of a dashboard is the first that is seen', async (t) => {
  const html = BASE_CSS + LOADER + dashboard('persist="home"');
  const first = await openSite(t, html);
  await loaded(first.page);
  for (const key of ['Tab', 'Space', 'ArrowRight', 'Space']) await first.page.keyboard.press(key);
  await settled(first.page);
  const { page, site } = await openWithStorageOf(t, first.page, html);
  await assertShowsOneLayout(page, site);
  assert.deepEqual(Object.fromEntries(await columnsOfTiles(page)), { b: 2, a: 3 });
});

test('with base.css, a list is shown although its plug-in has failed', async (t) => {
  const { page } = await openSite(t, BASE_CSS + LOADER + list('persist="letters"'), { failing: /plugins/ });
  await page.waitForSelector('#a', { timeout: 2500 });
  await assertSorts(page);
  await settled(page);
  page.problems.length = 0;
});
