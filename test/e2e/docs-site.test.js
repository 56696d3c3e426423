// The whole site as `npm run build:site` makes it: the manual, its search, and the playground.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { EXAMPLES } from '../../demo/site/render/catalog.js';
import { sitePathOf } from '../../demo/site/render/manual/addresses.js';
import { elementsOf, optionsOf } from '../../scripts/generate/read-manifest.js';
import { filesIn, readJson } from '../../scripts/project.js';
import { at, axeViolations, carry, eventually, openPage, serveSource } from './support/index.js';
import { site, siteFolder } from './support/demo.js';
import { PAGES } from './support/manual.js';

const devServer = await serveSource();

const PHONE = { width: 320, height: 640 };
const MANUAL = PAGES.map(({ path }) => sitePathOf(path));

const sidewaysScroll = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** The frames hold the manual's bare examples, which are no pages of their own. */
async function assertAccessible(page) {
  assert.deepEqual(await axeViolations(page, { iframes: false }), [], 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.deepEqual(await axeViolations(page, { iframes: false, runOnly: ['color-contrast'] }), [], 'dark');
  await page.emulateMedia({ colorScheme: 'light' });
}

async function dragOnto(page, from, to) {
  await carry(page, from, await at(page, to, 0.5, 0.8));
  await page.mouse.up();
}

test('every link, anchor, picture, script and style sheet of the site exists', () => {
  const idsIn = (file) => [...readFileSync(file, 'utf8').matchAll(/\bid="(.*?)"/g)].map(([, id]) => id);
  const ids = new Map(filesIn(siteFolder, '.html', { recursive: true }).map((file) => [file, idsIn(file)]));

  function leadsSomewhere(address, from) {
    const url = new URL(address, pathToFileURL(from));
    if (url.protocol !== 'file:') return true;
    const file = fileURLToPath(url);
    return url.hash ? ids.get(file)?.includes(decodeURIComponent(url.hash.slice(1))) : existsSync(file);
  }

  // An example's frame has a <base>, and the addresses of an imagined page.
  const pages = [...ids.keys()].filter((file) => !/\.example-\d+\.html$/.test(file));
  const broken = pages.flatMap((file) => {
    const tags = readFileSync(file, 'utf8').matchAll(/<(?:a|img|link|script|iframe)\b[^>]*? (?:href|src)="(.*?)"/g);
    const addresses = [...tags].map(([, address]) => address).filter((address) => !leadsSomewhere(address, file));
    return addresses.map((address) => `${relative(siteFolder, file)}: ${address}`);
  });
  assert.ok(pages.length > MANUAL.length + EXAMPLES.length);
  assert.deepEqual(broken, []);

  const results = JSON.parse(readFileSync(join(siteFolder, 'docs/search.json'), 'utf8')).map(({ address }) => address);
  const lostResults = results.filter((address) => !leadsSomewhere(address, join(siteFolder, 'index.html')));
  assert.deepEqual(lostResults, []);
});

test('the navigation lists every page of the manual, and each runs its examples and fits a phone', async (t) => {
  const page = await openPage(t, `${site}/docs/index.html`, { viewport: PHONE });
  const listed = await page.locator('.rail .pages a').evaluateAll((links) => links.map(({ href }) => href));
  assert.deepEqual(listed.toSorted(), MANUAL.map((path) => `${site}/${path}`).sort());

  for (const address of listed) {
    await page.goto(address);
    for (const frame of await page.locator('.result iframe').all()) {
      await frame.scrollIntoViewIfNeeded();
      const elements = frame.contentFrame().locator(':is(drag-item, drop-zone, sortable-list):defined');
      await elements.first().waitFor({ state: 'attached' });
    }
    assert.equal(await sidewaysScroll(page), 0, address);
    assert.deepEqual(page.problems, [], address);
  }
});

// Between them these have every kind of block.
for (const path of ['docs/index.html', 'docs/styling.html', 'docs/plugins/persist.html', 'playground.html']) {
  test(`${path}: passes axe in both schemes, and on a phone`, async (t) => {
    const page = await openPage(t, `${site}/${path}`);
    await assertAccessible(page);
    await page.setViewportSize(PHONE);
    assert.deepEqual(await axeViolations(page, { iframes: false }), [], 'phone');
    assert.equal(await sidewaysScroll(page), 0);
  });
}

test('on a phone, the keyboard opens the contents and goes to another page', async (t) => {
  const page = await openPage(t, `${site}/docs/events.html`, { viewport: PHONE });
  await page.locator('.folded summary').press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site}/docs/index.html`);
});

test('the first Tab stop skips the navigation', async (t) => {
  const page = await openPage(t, `${site}/docs/events.html`);
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  assert.equal(await page.locator('main:focus-within').count(), 1);
});

test('an example of the manual runs beside its source, and opens in the playground', async (t) => {
  const page = await openPage(t, `${site}/docs/plugins/history.html`);
  const example = page.locator('.example').first();
  const frame = example.locator('iframe').contentFrame();
  await frame.locator('sortable-list:defined').waitFor();
  await dragOnto(page, frame.getByText('Mix'), frame.getByText('Bake'));
  await example.getByText('Steps: Bake, Mix').waitFor();

  await example.getByRole('link', { name: 'Edit in playground' }).click();
  await page.frameLocator('#result iframe').getByText('Bake').waitFor();
  assert.match(await page.textContent('.cm-content'), /<sortable-list undoable/);
});

test('search, by keyboard alone, finds an attribute, an example and a misspelt word', async (t) => {
  const page = await openPage(t, `${site}/docs/plugins/tree.html`);
  await page.keyboard.press('Control+k');
  const field = page.getByRole('searchbox');
  const results = page.locator('dialog li');

  await field.fill(EXAMPLES[0].title);
  await results.locator(`a[href$="demo/${EXAMPLES[0].name}.html"]`).waitFor();
  await field.fill('rolback');
  await results.locator('mark', { hasText: 'rollback' }).first().waitFor();
  await assertAccessible(page);
  await field.fill('<img src=x> qqq');
  await page.getByText('Nothing matches “<img src=x> qqq”.').waitFor();

  await field.fill('bounds-padding');
  await results.first().locator('strong', { hasText: 'bounds-padding' }).waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site}/docs/reference.html#row-bounds-padding`);
});

async function openPlayground(t, markup, root = site) {
  const page = await openPage(t, `${root}/playground.html${markup ? `#${new URLSearchParams({ markup })}` : ''}`);
  const frame = page.frameLocator('#result iframe');
  const logged = (text) => page.locator('#log li', { hasText: text }).waitFor();
  return { page, frame, logged };
}

test('playground: a changed attribute is written into the markup and applies, and events are logged', async (t) => {
  const { page, frame, logged } = await openPlayground(t);
  await page.fill('[name="sort"]', 'swap');
  await page.keyboard.press('Enter');
  assert.match(await page.textContent('.cm-content'), /sort="swap"/);
  await frame.locator('[sort="swap"]:defined').waitFor();
  await dragOnto(page, frame.locator('#apple'), frame.locator('#plum'));
  await logged('drag-end done');
  const log = await page.locator('#log li').allTextContents();
  assert.equal(log.at(-1), 'drag-start apple by mouse');
  assert.ok(log.includes('order-change fruit: plum, pear, apple'));
});

test('playground: logs a drag by keyboard', async (t) => {
  const { page, frame, logged } = await openPlayground(t);
  await frame.getByRole('button', { name: 'Move Apple' }).press('Space');
  await logged('drag-start apple by keyboard');
  await page.keyboard.press('Escape');
  await logged('drag-end canceled');
});

test('playground: what is typed runs and outlasts a reload, and Tab leaves the editor', async (t) => {
  const { page, frame } = await openPlayground(t, '<p>Old</p>');
  await page.click('.cm-content');
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText('<drag-item>New</drag-item>');
  await page.keyboard.press('Tab');
  assert.equal(await page.locator('#editor:focus-within').count(), 0);
  await frame.getByRole('button', { name: 'Move New' }).waitFor({ state: 'attached' });
  await page.reload();
  await frame.getByRole('button', { name: 'Move New' }).waitFor({ state: 'attached' });
});

test('playground: markup reaches neither the site nor its storage, and what it logs stays text', async (t) => {
  const markup = `<script>
    try { parent.document.title = 'Changed'; } catch (error) { console.log(error.name); }
    localStorage.setItem('note', 'kept');
    console.log('<i>origin</i>', origin);
  </script>`;
  const { page, logged } = await openPlayground(t, markup);
  await logged('SecurityError');
  await logged('<i>origin</i> null');
  assert.equal(await page.title(), 'Playground · Dragwell');
  assert.equal(await page.evaluate(() => localStorage.getItem('note')), null);
});

test('playground: every starter runs', async (t) => {
  const { page, frame } = await openPlayground(t);
  for (const option of await page.locator('#starter option:enabled').all()) {
    await page.selectOption('#starter', await option.getAttribute('value'));
    await frame.locator('drag-item:defined').first().waitFor();
  }
});

test('playground: has a field for every attribute in the manifest', async (t) => {
  const { page } = await openPlayground(t);
  const elements = elementsOf(readJson('custom-elements.json'));
  const subjects = { 'sortable-list': 'fruit', 'drop-zone': 'zone', 'drag-item': 'free' };
  for (const [tag, id] of Object.entries(subjects)) {
    await page.selectOption('#subject', `<${tag}> ${id}`);
    const offered = await page.locator('#fields input').evaluateAll((inputs) => inputs.map(({ name }) => name));
    const attributes = optionsOf(elements.find(({ tagName }) => tagName === tag));
    assert.deepEqual(offered.sort(), attributes.map(({ name }) => name).sort(), tag);
  }
});

test('the dev server has the playground, the manual and search too', async (t) => {
  const { page, frame } = await openPlayground(t, '', devServer);
  await frame.locator('#fruit:defined').waitFor();
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.waitForSelector('.site-search kbd');
  await page.getByRole('button', { name: 'Search the site' }).click();
  await page.getByRole('searchbox').fill('waitUntil');
  await eventually(async () => assert.ok(await page.locator('dialog li').count()));
});
