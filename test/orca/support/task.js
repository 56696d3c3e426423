// Whole tasks, done with real keys while Orca listens. docs/development.md says how to write one.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { ROOT, SRC } from '../../../scripts/project.js';
import { findBrowser } from '../../../scripts/testing/find-browser.js';
import { serveFolder } from '../../e2e/support/servers.js';
import { Desktop } from './desktop.js';
import { CUT, Orca } from './orca.js';

const ENGINE = process.env.BROWSER === 'firefox' ? 'firefox' : 'chromium';
const STYLES = `
  sortable-list, drop-zone { width: 240px; min-height: 60px }
  drag-item, li { padding-block: 10px }
  .row { display: flex; align-items: start; gap: 20px }`;

const desktop = new Desktop();
const orca = new Orca();
const kit = await build({ entryPoints: [join(SRC, 'global.ts')], bundle: true, write: false, globalName: 'Dragwell' });
const pages = { '/kit.js': kit.outputFiles[0].text };
const origin = await serveFolder(ROOT, pages);
let browser;
let page;
let pageErrors = [];

function launchOptions() {
  const common = { executablePath: findBrowser(ENGINE), headless: false, defaultViewport: null, env: desktop.env };
  if (ENGINE === 'firefox') return { ...common, browser: 'firefox' };
  const asRoot = process.getuid() === 0 ? ['--no-sandbox'] : [];
  return {
    ...common,
    args: ['--force-renderer-accessibility', '--disable-component-update', '--disable-quic', ...asRoot],
  };
}

before(async () => {
  await desktop.start();
  await orca.start(desktop);
  browser = await puppeteer.launch(launchOptions());
  [page] = await browser.pages();
  page.on('pageerror', (error) => pageErrors.push(error.message));
  await orca.listen('frame', 20_000);
  // A new window has its focus in the address bar.
  desktop.run('xdotool', 'mousemove', '640', '700', 'click', '1');
});

after(async () => {
  await browser?.close();
  await orca.stop();
  await desktop.stop();
});
process.on('exit', () => {
  void orca.stop();
  void desktop.stop();
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** Loads a page, and leaves the focus on a button before its content. */
async function open(content) {
  const path = `/task-${Object.keys(pages).length}.html`;
  const start = content.includes('id="start"') ? '' : '<p><button id="start">Start</button></p>';
  pages[path] = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Task</title><style>${STYLES}</style>
    <script src="/kit.js"></script>${start}${content}<p><button>End</button></p>`;
  pageErrors = [];
  await page.goto(origin + path);
  await orca.listen('Finished loading');
  await page.focus('#start');
  await orca.listen('Start', 1000);
}

async function take({ key, act, hears, includes, never }) {
  if (key) desktop.run('xdotool', 'key', key);
  else await act(page);
  const wanted = [hears].flat();
  const speech = await orca.listen(includes ?? wanted.at(-1));
  if (process.env.TRANSCRIPT) console.log(`${(key ?? '').padEnd(12)}${speech}`);
  const explain = (fault) => `After ${key ?? act}, ${fault}. Orca said: ${speech || 'nothing'}`;
  for (const words of wanted) {
    const [, ...afterEach] = speech.split(words);
    assert.equal(afterEach.length, 1, explain(`"${words}" came ${afterEach.length} times`));
    assert.ok(!afterEach[0].includes(CUT), explain(`"${words}" was cut off`));
  }
  if (includes) assert.ok(speech.includes(includes), explain(`"${includes}" was not said`));
  for (const words of [never ?? []].flat()) assert.ok(!speech.includes(words), explain(`"${words}" was said`));
}

const readPage = () => ({
  orders: [...document.querySelectorAll('sortable-list, drop-zone')].map(({ value }) => value.join(' ')),
  isHolding: !!document.querySelector('[dragging]'),
  focus: document.activeElement.closest('[id]')?.id,
});

/**
 * A step presses a `key` (as xdotool names it) or runs `act(page)`. Each text in `hears` must then be said once and
 * to its end, `includes` at least once, and none in `never`. At the end the lists and zones have the `orders`, and
 * `focus` is the id of the element that has the focus or is around it. That element has the `attributes`.
 */
export function task(name, { html, steps, orders, focus, attributes = {} }) {
  test(name, async () => {
    await open(html);
    for (const step of steps) await take(step);
    assert.deepEqual(await page.evaluate(readPage), { orders, isHolding: false, focus });
    for (const [attribute, value] of Object.entries(attributes)) {
      assert.equal(await page.$eval(`#${focus}`, (element, key) => element.getAttribute(key), attribute), value);
    }
    assert.deepEqual(pageErrors, []);
  });
}
