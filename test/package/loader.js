// What the loader of an installed package must do: from its own file, and through a bundler.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { eventually, openPage, orderOf, serveFolder } from '../e2e/support/index.js';
import { LIST, assertSorts } from './sorting.js';

/** Words that only one of the later files holds. */
const MARKS = {
  engine: 'Picked up {label}',
  history: 'Nothing to undo',
  german: 'verschieben',
  french: 'placer {label}',
};

/** Gives the address of the app's page as webpack builds it. */
export async function serveWebpacked(app) {
  const stats = await promisify(webpack)({
    mode: 'production',
    context: app,
    entry: './auto.js',
    output: { path: join(app, 'webpacked') },
  });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
  const origin = await serveFolder(app, {
    '/page.html': `<!doctype html><script defer src="/webpacked/main.js"></script>${LIST}`,
  });
  return `${origin}/page.html`;
}

/** Gives the address of a page that links to the package's own file. */
export async function serveLinked(app) {
  const script = '<script type="module" src="/node_modules/dragwell/dist/auto.js"></script>';
  return `${await serveFolder(app, { '/page.html': `<!doctype html>${script}${LIST}` })}/page.html`;
}

async function assertLoadsOnDemand(t, url) {
  const scripts = [];
  const noteScript = (response) => response.request().resourceType() === 'script' && scripts.push(response.text());
  const page = await openPage(t, url, { beforeLoad: (opened) => opened.on('response', noteScript) });
  const marksIn = (texts) => Object.keys(MARKS).filter((name) => texts.some((text) => text.includes(MARKS[name])));
  await assertSorts(page);
  assert.deepEqual(marksIn([await scripts[0]]), []);
  assert.deepEqual(marksIn(await Promise.all(scripts)), ['engine']);

  await page.locator('#list').evaluate((list) => Object.assign(list, { undoable: true, lang: 'de' }));
  await page.getByRole('button', { name: 'A verschieben' }).focus();
  await eventually(async () => assert.deepEqual(marksIn(await Promise.all(scripts)), ['engine', 'history', 'german']));
  await page.waitForFunction(() => !document.querySelector('[drag-loading]'));
  for (const key of ['Space', 'Home', 'Space']) await page.keyboard.press(key);
  await eventually(async () => assert.deepEqual(await orderOf(page, '#list'), ['a', 'b', 'c']));
  await page.keyboard.press('Control+z');
  assert.deepEqual(await orderOf(page, '#list'), ['b', 'c', 'a']);
}

/** `pages` are addresses, by the words for how each has the loader. */
export function testLoader(pages) {
  for (const [how, url] of Object.entries(pages)) {
    test(`the loader fetches what the page calls for, ${how}`, (t) => assertLoadsOnDemand(t, url));
  }
}
