// The demo as Vite builds it, and its examples as a visitor copies them.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { EXAMPLES } from '../../demo/site/render/catalog.js';
import { ROOT, at, drag, eventually, openPage, orderOf, serveSource } from './support/index.js';
import { origin, site, visitorFiles } from './support/demo.js';
import { singleScript } from './support/single-script.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
Object.assign(visitorFiles, { '/dragwell.min.js': singleScript, '/theme.css': read('src/theme.css') });
for (const name of ['base.css', 'bootstrap.min.css', 'bootstrap.bundle.min.js', 'tailwind.css']) {
  visitorFiles[`/${name}`] = await (await fetch(`${site}/demo/live/${name}`)).text();
}
const devServer = await serveSource();

test('the dev server shows the same pages, from the source', async (t) => {
  const page = await openPage(t, `${devServer}/`);
  await page.getByRole('link', { name: 'Word order' }).click();
  await page.waitForSelector('#answer:defined');
  await drag(page, '[value="2"]', await at(page, '#answer', 0.5, 0.3));
  assert.deepEqual(await orderOf(page, '#answer'), ['1', '2']);
});

test('the front page has a live board, and links to every example', async (t) => {
  const page = await openPage(t, `${site}/index.html`);
  await drag(page, '[value="poster"]', await at(page, '[name="done"]', 0.5, 0.9));
  assert.deepEqual(await orderOf(page, '[name="done"]'), ['date', 'poster']);

  const linked = await page.locator('.gallery a').evaluateAll((links) => links.map(({ pathname }) => pathname));
  const files = readdirSync(join(ROOT, 'demo')).filter((name) => name.endsWith('.html'));
  assert.deepEqual(linked.map((path) => basename(path)).sort(), files.sort());
});

test('the colour scheme can be switched, and holds on the next page', async (t) => {
  const page = await openPage(t, `${site}/index.html`);
  const cardColour = () => page.locator('drag-item').first().evaluate((card) => getComputedStyle(card).backgroundColor);
  const light = await cardColour();
  await page.getByRole('button', { name: 'Dark colours', pressed: false }).click();
  const dark = await cardColour();
  assert.notEqual(dark, light);
  await page.goto(`${site}/demo/ranking.html`);
  assert.equal(await cardColour(), dark);
});

test('every example shows its own file, and runs when pasted into an empty page', async (t) => {
  const page = await openPage(t, `${site}/index.html`, { permissions: ['clipboard-read', 'clipboard-write'] });
  for (const { name } of EXAMPLES) {
    await page.goto(`${site}/demo/${name}.html`);
    await page.click('.copy-source');
    await page.waitForSelector('.copy-result:text("Copied")');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.ok(copied.endsWith(read(`demo/${name}.html`)), name);

    visitorFiles[`/${name}.html`] = `<!doctype html><meta charset="utf-8">${copied}`;
    await page.goto(`${origin}/${name}.html`);
    assert.equal(await page.locator(':not(:defined)').count(), 0, name);
    assert.deepEqual(page.problems, [], name);
  }
});

test('the copied ranking form posts its order with no script', async (t) => {
  const page = await openPage(t, `${site}/demo/ranking.html`);
  visitorFiles['/form.html'] = `<!doctype html>${await page.textContent('.source code')}`;
  let posted;
  await page.route('**/vote', (route) => {
    posted = route.request().postData();
    return route.fulfill({ body: 'Thank you' });
  });
  await page.goto(`${origin}/form.html`);
  await drag(page, page.getByRole('button', { name: 'Move An open-air stage' }), await at(page, '[value="trees"]', 0.1, 0.2));
  await page.getByRole('button', { name: 'Send my ranking' }).click();
  await eventually(() => assert.equal(posted, 'rank=stage&rank=trees&rank=playground&rank=pond&rank=garden'));
});
