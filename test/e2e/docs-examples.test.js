// Every code block of the manual is run, type-checked or held against a file that a test runs. docs/development.md has the rules.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { build, transform } from 'esbuild';
import { bundleLoader } from '../../scripts/build/loader.js';
import { elementsOf, optionsOf } from '../../scripts/generate/read-manifest.js';
import { SRC, readJson } from '../../scripts/project.js';
import { builtOnce } from './support/built-once.js';
import { ROOT, at, carry, drag, dragBy, drop, eventually, openPage, orderOf, serveSource, settled } from './support/index.js';
import { BLOCKS, read } from './support/manual.js';
import { typeErrors } from './support/type-check.js';

const ELEMENTS = elementsOf(readJson('custom-elements.json'));
const GLOBAL_ATTRIBUTE = /^(id|class|style|lang|dir|hidden|role|slot|title|tabindex|form|aria-.+|data-.+)$/;
/** For other programs than the kit, or no code at all. */
const UNCHECKED = ['php', 'yaml', 'text'];

const ownBlocks = (language) => BLOCKS.filter(({ lang, from, runBy }) => lang === language && !from && !runBy);

const htmlPages = {};
const origin = await serveSource(htmlPages);

const bundle = async (entry) => (await build({ entryPoints: [join(SRC, entry)], bundle: true, write: false, target: 'es2022' })).outputFiles[0].text;
const singleScript = await bundle('global.ts');
const loader = await builtOnce('loader', bundleLoader);

/** Opens a block as a page, with the kit's files wherever it looks for them. */
function openBlock(t, { text }) {
  const path = `/example-${Object.keys(htmlPages).length}.html`;
  const loadsKit = /dragwell\.min\.js|auto\.js|import\b.*'dragwell'/.test(text);
  htmlPages[path] = `<!doctype html><meta charset="utf-8">${loadsKit ? '' : '<script src="dragwell.min.js"></script>'}${text}`;
  const fileOf = (route) => basename(route.request().url());
  return openPage(t, origin + path, {
    async beforeLoad(page) {
      await page.addInitScript('window.save = async () => {}');
      await page.route('**/dragwell.min.js', (route) => route.fulfill({ contentType: 'text/javascript', body: singleScript }));
      await page.route('**/auto{.js,/**}', (route) => route.fulfill({ path: join(loader, new URL(route.request().url()).pathname) }));
      await page.route('**/{theme,base}.css', (route) => route.fulfill({ path: join(SRC, fileOf(route)) }));
      await page.route('**/locales/*.js', async (route) =>
        route.fulfill({ contentType: 'text/javascript', body: await bundle(`locales/${fileOf(route).replace(/js$/, 'ts')}`) }));
    },
  });
}

/** Runs in the page: the attributes that are written on each of `tags`. */
function writtenAttributes({ html, tags }) {
  const written = new DOMParser().parseFromString(html, 'text/html');
  return [...written.querySelectorAll(tags.join())].flatMap((element) => element.getAttributeNames().map((name) => [element.localName, name]));
}

const isAttribute = ([tag, name]) =>
  GLOBAL_ATTRIBUTE.test(name) || optionsOf(ELEMENTS.find(({ tagName }) => tagName === tag)).some((option) => option.name === name);

const STYLE_NAMES = new Set([
  ...ELEMENTS.flatMap(({ cssProperties = [], cssParts = [] }) => [...cssProperties.map(({ name }) => name), ...cssParts.map(({ name }) => `::part(${name})`)]),
  ...read('src/theme.css').match(/--drag-[\w-]+/g),
]);

const unknownStyleNames = (text) => (text.match(/--drag-[\w-]+|::part\(.*?\)/g) ?? []).filter((name) => !STYLE_NAMES.has(name));

const CHECKS = {
  async html(t, block) {
    const page = await openBlock(t, block);
    const tags = ELEMENTS.map(({ tagName }) => tagName);
    const written = await page.evaluate(writtenAttributes, { html: block.text, tags });
    assert.deepEqual(written.filter((attribute) => !isAttribute(attribute)), []);
    assert.equal(await page.locator(`:is(${tags}):not(:defined)`).count(), 0);
    assert.deepEqual(unknownStyleNames(block.text), []);
  },
  async css(t, { text }) {
    assert.deepEqual((await transform(text, { loader: 'css' })).warnings.map((warning) => warning.text), []);
    assert.deepEqual(unknownStyleNames(text), []);
  },
  json: (t, { text }) => void JSON.parse(text),
  sh(t, { text }) {
    const { scripts } = readJson('package.json');
    for (const [, name] of text.matchAll(/npm (?:run (?:-s )?|(?=start|test))([\w:-]+)/g)) assert.ok(scripts[name], `There is no script "${name}".`);
  },
};

for (const [language, check] of Object.entries(CHECKS)) {
  for (const block of ownBlocks(language)) test(`${block.name}: the ${language} is sound`, (t) => check(t, block));
}

for (const language of ['js', 'ts']) {
  test(`the ${language} examples pass the type checker, and a wrong one does not`, () => {
    const blocks = ownBlocks(language);
    const wrong = "document.addEventListener('order-change', (event) => event.detail.valeus);";
    const [control, ...errors] = typeErrors([wrong, ...blocks.map(({ text }) => text)], language);
    assert.match(control.join(), /valeus/);
    assert.deepEqual(blocks.flatMap(({ name }, index) => errors[index].map((error) => `${name}, ${error}`)), []);
  });
}

for (const { name, text, from } of BLOCKS.filter((block) => block.from)) {
  test(`${name}: is taken from ${from}`, () => {
    const linesOf = (code) => code.split('\n').map((line) => line.trim());
    const source = linesOf(read(from));
    let next = 0;
    for (const line of linesOf(text).filter((each) => !/^(\/\/ )?…?$/.test(each))) {
      next = source.indexOf(line, next) + 1;
      assert.ok(next, `${from} lacks this line, or has it earlier: ${line}`);
    }
  });
}

test('no block escapes a check', () => {
  const isChecked = ({ page, lang, from, runBy }) =>
    runBy ? existsSync(join(ROOT, runBy)) && read(runBy).includes(basename(page)) : from || ['js', 'ts', ...Object.keys(CHECKS), ...UNCHECKED].includes(lang);
  assert.deepEqual(BLOCKS.filter((block) => !isChecked(block)).map(({ name }) => name), []);
});

const htmlIn = (path) => ownBlocks('html').filter(({ page }) => page === path);

const moveControl = (page, label) => page.getByRole('button', { name: `Move ${label}` });

test('the smallest markup of the README sorts by mouse, by single clicks and by keys', async (t) => {
  const page = await openBlock(t, htmlIn('README.md')[0]);
  await page.evaluate(async () => (await import('./auto.js')).load());
  await drag(page, moveControl(page, 'Tent'), await at(page, 'text=Stove', 0.1, 0.9));
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['Stove', 'Tent']);

  const top = await at(page, 'text=Stove', 0.5, 0.2);
  await moveControl(page, 'Tent').click();
  await page.waitForSelector('[dragging]');
  await page.mouse.click(top.x, top.y);
  await settled(page);
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['Tent', 'Stove']);

  for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['Stove', 'Tent']);
});

test('the board of the tutorial refuses a third card, undoes, and is the same after a reload', async (t) => {
  const page = await openBlock(t, htmlIn('docs/tutorial.md').find(({ text }) => text.includes('persist=')));
  const board = () => page.locator('sortable-list').evaluateAll((lists) => lists.map(({ value }) => value));
  const moveTo = async (label, key) => drag(page, moveControl(page, label), await at(page, `[persist=${key}]`, 0.5, 0.95));
  for (const label of ['Draw the poster', 'Book the band', 'Plan the menu']) await moveTo(label, 'doing');
  assert.deepEqual(await board(), [['menu'], ['poster', 'band'], []]);
  await moveTo('Draw the poster', 'done');
  await moveTo('Book the band', 'done');
  await page.keyboard.press('Control+z');
  await page.reload();
  await eventually(async () => assert.deepEqual(await board(), [['menu'], ['band'], ['poster']]));
});

test('the board of the README trades, bins, reports, and moves its note', async (t) => {
  const page = await openBlock(t, htmlIn('README.md')[1]);
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  const gripOf = (label) => page.getByRole('button', { name: `Move ${label}` });
  await drag(page, gripOf('Book the room'), await at(page, '[aria-label="Done"]', 0.5, 0.3));
  await carry(page, gripOf('Write the brief'), 'drop-zone');
  // The emptied list is taller than its one line was, and has pushed the bin down.
  await page.hover('drop-zone');
  await drop(page);
  await dragBy(page, '[grid]', 0, 63);
  assert.deepEqual(logged.sort(), ['Done [13]', 'To do [12]', 'To do []']);
  assert.equal(await page.getAttribute('[grid]', 'y'), '60');
});

test('the template preview of the styling page is shown', async (t) => {
  const page = await openBlock(t, htmlIn('docs/styling.md').find(({ text }) => text.includes('<template')));
  await carry(page, 'text=Your parcel', 'text=Minutes');
  assert.equal(await page.textContent('[drag-preview]'), '✉ 1 message');
});

test('the existing markup of the migration page sorts by its handles', async (t) => {
  const page = await openBlock(t, htmlIn('docs/migration.md')[0]);
  await drag(page, '[data-value="1"] .handle', await at(page, '[data-value="2"]', 0.1, 0.9));
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['2', '1']);
});
