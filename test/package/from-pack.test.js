import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { FRAMEWORKS, ROOT, entries, filesIn } from '../../scripts/project.js';
import { openPage, serveFolder } from '../e2e/support/index.js';
import { testEntries } from './entries.js';
import { installApp, pack, run } from './installing.js';
import { serveLinked, serveWebpacked, testLoader } from './loader.js';
import { LIST, SCRIPT, assertSorts, serveBuilt, testSorting } from './sorting.js';

const TAGS = ['drag-item', 'drop-zone', 'sortable-list'];

const tarball = pack();
const app = installApp(tarball);
const dist = join(app, 'node_modules/dragwell/dist');
const specifiersIn = (folder) => entries().filter(({ name }) => name.startsWith(folder)).map(({ specifier }) => specifier);
const importsOf = (specifiers) => specifiers.map((specifier) => `import '${specifier}';`).join('');
const tool = (name, ...args) => run(ROOT, 'npm', 'exec', '--no', '--', name, ...args);
const definedTags = (page) => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS);

const writePage = (name, specifiers, body = '') =>
  writeFileSync(join(app, `${name}.html`), `<!doctype html><script type="module">${importsOf(specifiers)}</script>${body}`);
for (const tag of TAGS) writePage(tag, [`dragwell/${tag}`]);
writePage('everything', [...specifiersIn('plugins/'), ...specifiersIn('locales/'), 'dragwell'], LIST);
// Node 20 runs the `after` hooks as soon as no test is waiting, so all that is awaited comes before the first test.
const built = await serveBuilt(app);
const scripted = await serveFolder(app, { '/script.html': `<!doctype html>${SCRIPT}${LIST}` });
const loaderPages = {
  'from its own file': await serveLinked(app),
  'through Vite': `${built}/auto.html`,
  'through webpack': await serveWebpacked(app),
};

testEntries(app);
testSorting(app, built);
testLoader(loaderPages);

test('the loader shares its kit with a plug-in that is imported beside it', async (t) => {
  const page = await openPage(t, `${built}/auto-and-plugin.html`);
  await assertSorts(page);
  assert.equal(await page.evaluate(() => window.undo()), true);
});

test('sorts under tag names of its own, and defines no others', async (t) => {
  const page = await openPage(t, `${built}/renamed.html`);
  await assertSorts(page);
  assert.deepEqual(await definedTags(page), []);
});

for (const tag of TAGS) {
  test(`dragwell/${tag} defines that tag and no other`, async (t) => {
    assert.deepEqual(await definedTags(await openPage(t, `${built}/${tag}.html`)), [tag]);
  });
}

for (const [form, url] of [['a bundle of every entry', `${built}/everything.html`], ['the single script', `${scripted}/script.html`]]) {
  test(`${form} has each property that the manifest lists`, async (t) => {
    const { modules } = JSON.parse(readFileSync(join(dist, '../custom-elements.json'), 'utf8'));
    const page = await openPage(t, url);
    const missing = await page.evaluate(
      (elements) => elements.flatMap(({ tagName, members }) =>
        members.filter(({ name }) => !(name in document.createElement(tagName))).map(({ name }) => `${tagName}.${name}`)),
      modules.flatMap(({ declarations }) => declarations),
    );
    assert.deepEqual(missing, []);
    await assertSorts(page);
  });
}

test('every script is ASCII, and none holds the template engine', () => {
  for (const file of filesIn(dist, '.js', { recursive: true })) {
    assert.doesNotMatch(readFileSync(file, 'utf8'), /[^\0-\x7f]|lit-html|from ?"lit"/, file);
  }
});

for (const module of ['nodenext', 'preserve']) {
  test(`the types hold with module: ${module}, and wrong values and fields are errors`, () => {
    writeFileSync(join(app, 'all.ts'), importsOf(entries().map(({ specifier }) => specifier)));
    const compilerOptions = { module, target: 'es2022', strict: true, noEmit: true, skipLibCheck: false, types: [] };
    writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['types.ts', 'all.ts'] }));
    tool('tsc', '--project', app);
  });
}

test('publint finds nothing', () => void tool('publint', 'run', tarball, '--strict'));

test('are-the-types-wrong finds nothing', () => {
  const typed = [...entries().map(({ specifier }) => specifier), ...FRAMEWORKS.map((name) => `dragwell/${name}`)];
  tool('attw', tarball, '--profile', 'esm-only', '--entrypoints', ...typed.map((specifier) => specifier.replace('dragwell', '.')));
});
