// The built classic script, on whole pages.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, at, drag, eventually, openPage, orderOf, serveFolder, settled } from './support/index.js';
import { singleScript } from './support/single-script.js';

const SCRIPT = '<script src="/kit.js"></script>';
const LIST = '<sortable-list><drag-item id="a">A</drag-item><drag-item id="b">B</drag-item><drag-item id="c">C</drag-item></sortable-list>';
const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

const PAGES = {
  'before the markup': SCRIPT + LIST,
  'after the markup': LIST + SCRIPT,
  'as a deferred script': SCRIPT.replace('src', 'defer src') + LIST,
  'in the middle of a list': LIST.replace('<drag-item id="b">', `${SCRIPT}$&`),
  twice: SCRIPT + LIST + SCRIPT,
  'under a strict policy': `<meta http-equiv="content-security-policy" content="${POLICY}">${SCRIPT}${LIST}`,
};

const origin = await serveFolder(join(ROOT, 'dist'), {
  '/kit.js': singleScript,
  '/empty.html': `<!doctype html>${SCRIPT}<body>`,
  '/late-styles.html': `<!doctype html>${SCRIPT}<div><drag-item x="8" y="8" bounds="parent">A</drag-item></div>
    <script src="/slow.js"></script><style>div { height: 200px } drag-item { width: 40px }</style>`,
  ...Object.fromEntries(Object.values(PAGES).map((html, i) => [`/${i}.html`, `<!doctype html>${html}`])),
});

for (const [i, name] of Object.keys(PAGES).entries()) {
  test(`the single script loads ${name}`, async (t) => {
    const page = await openPage(t, `${origin}/${i}.html`);
    await page.evaluate(() => {
      window.ends = [];
      window.Dragwell.use({ name: 'counter', end: () => void window.ends.push('hook') });
      addEventListener('drag-end', () => window.ends.push('event'));
    });
    await drag(page, '#a', await at(page, '#b', 0.5, 0.9));
    assert.deepEqual(await orderOf(page, 'sortable-list'), ['b', 'a', 'c']);
    assert.deepEqual(await page.evaluate(() => window.ends), ['hook', 'event']);
  });
}

test('an item is not pushed into bounds whose styles are still to be parsed', async (t) => {
  const page = await openPage(t, `${origin}/empty.html`);
  await page.route('**/slow.js', async (route) => {
    await page.waitForFunction(() => document.querySelector('drag-item:defined'));
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await route.fulfill({ contentType: 'text/javascript', body: '' });
  });
  await page.goto(`${origin}/late-styles.html`);
  await settled(page);
  assert.deepEqual(await page.locator('drag-item').evaluate(({ x, y }) => [x, y]), [8, 8]);
});

// A minifier can join a lasting callback to the scope of the element that first needed it.
test('the single script keeps none of a page’s first elements in memory', async (t) => {
  const page = await openPage(t, `${origin}/empty.html`);
  await page.evaluate(() => {
    document.body.innerHTML = `<sortable-list grip undoable required><drag-item>A</drag-item></sortable-list>
      <drag-item x="9" bounds="parent">B</drag-item><drop-zone files></drop-zone>`;
    window.references = [...document.body.querySelectorAll('*')].map((element) => new WeakRef(element));
  });
  await settled(page);
  await page.evaluate(() => document.body.replaceChildren());
  await eventually(async () => {
    await page.requestGC();
    assert.deepEqual(await page.evaluate(() => window.references.flatMap((each) => each.deref()?.localName ?? [])), []);
  });
});
