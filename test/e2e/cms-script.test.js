// The single script, wherever a CMS puts it and however the page is served.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { LOOPBACK } from '../../scripts/serving.js';
import { at, drag, eventually, openPage, orderOf } from './support/index.js';
import { singleScript } from './support/single-script.js';

const SCRIPT = '<script src="/kit.js"></script>';
const ITEMS = ['a', 'b', 'c'].map((id) => `<drag-item id="${id}">${id}</drag-item>`);
const form = (content) => `<form method="post" action="/echo"><sortable-list name="rank">${content}</sortable-list><button id="send">Send</button></form>`;
const FORM = form(ITEMS.join(''));

const files = new Map([
  ['/kit.js', { type: 'text/javascript', body: singleScript }],
  ['/page.css', { type: 'text/css', body: 'drag-item { height: 40px }' }],
]);
const server = createServer(async (request, response) => {
  const { type = 'text/plain', body = await readText(request), headers } = files.get(request.url.split('?')[0]) ?? {};
  response.writeHead(200, { 'content-type': type, ...headers }).end(body);
});
await once(server.listen(0, LOOPBACK), 'listening');
after(() => server.close().closeAllConnections());

/** Opens a page of `html`. `encode` turns it into bytes. */
async function open(t, html, { charset = 'utf-8', encode = Buffer.from, headers, doctype = '<!doctype html>' } = {}) {
  const path = `/${files.size}.html`;
  const body = encode(`${doctype}<title>Post</title><link rel="stylesheet" href="/page.css">${html}`);
  files.set(path, { type: `text/html; charset=${charset}`, body, headers });
  const page = await openPage(t, `http://${LOOPBACK}:${server.address().port}${path}`);
  await page.waitForSelector('drag-item:defined');
  return page;
}

const sortFirstToLast = async (page) => drag(page, await at(page, 'drag-item >> nth=0', 0.01), await at(page, 'drag-item >> nth=-1', 0.01, 0.8));

async function post(page) {
  await page.click('#send');
  await page.waitForURL('**/echo');
  return page.innerText('body');
}

const PLACEMENTS = {
  'in the head': SCRIPT + FORM,
  'after the markup': FORM + SCRIPT,
  'between two items': form(ITEMS[0] + SCRIPT + ITEMS[1] + ITEMS[2]),
  'with async': `<script async src="/kit.js"></script>${FORM}`,
  'with defer': `<script defer src="/kit.js"></script>${FORM}`,
  'as a module': `<script type="module" src="/kit.js"></script>${FORM}`,
  'twice, under two addresses': `${SCRIPT}${FORM}<script src="/kit.js?ver=2"></script>`,
  'added after the page has loaded': `${FORM}<script>onload = () => document.body.append(Object.assign(document.createElement('script'), { src: '/kit.js' }))</script>`,
};

for (const [placement, html] of Object.entries(PLACEMENTS)) {
  test(`sorts once, posts the ranking and has it again after Back: ${placement}`, async (t) => {
    const page = await open(t, html);
    const drops = await page.evaluateHandle(() => {
      const values = [];
      addEventListener('drag-drop', ({ detail }) => values.push(detail.value));
      return values;
    });
    await sortFirstToLast(page);
    assert.deepEqual(await drops.jsonValue(), ['a']);
    assert.equal(await post(page), 'rank=b&rank=c&rank=a');
    await page.goBack();
    await eventually(async () => assert.deepEqual(await orderOf(page, 'sortable-list'), ['b', 'c', 'a']));
  });
}

test('gives its classes and functions as the global `Dragwell`', async (t) => {
  const page = await open(t, SCRIPT + FORM);
  assert.deepEqual(await page.evaluate(() => Object.keys(Dragwell).sort()), [
    'DragController', 'DragItem', 'DropZone', 'SortableList', 'configure', 'filesIn', 'moveItem', 'redo', 'startDrag', 'undo', 'use',
  ]);
});

test('keeps one set of settings when it is loaded twice', async (t) => {
  const page = await open(t, `${SCRIPT}${SCRIPT}<script>Dragwell.configure({ defaults: { distance: 500 } })</script>${FORM}`);
  await sortFirstToLast(page);
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['a', 'b', 'c']);
});

test('sorts in quirks mode', async (t) => {
  const page = await open(t, SCRIPT + FORM, { doctype: '' });
  await sortFirstToLast(page);
  assert.equal(await post(page), 'rank=b&rank=c&rank=a');
});

test('sorts by pointer and keyboard under a strict CSP with Trusted Types', async (t) => {
  const policy = "default-src 'none'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
  const page = await open(t, SCRIPT + FORM.replace('name=', 'grip name='), { headers: { 'content-security-policy': policy } });
  await sortFirstToLast(page);
  await page.getByRole('button', { name: 'Move b' }).press('Space');
  for (const key of ['ArrowDown', 'Space']) await page.keyboard.press(key);
  assert.equal(await post(page), 'rank=c&rank=b&rank=a');
});

test('warns once of a tag that someone else has defined, and the others still work', async (t) => {
  const page = await open(t, `<script>customElements.define('drop-zone', class extends HTMLElement {})</script>${SCRIPT}<drop-zone></drop-zone>${FORM}`);
  assert.equal(page.problems.length, 1);
  assert.match(page.problems.pop(), /drop-zone/);
  await sortFirstToLast(page);
  assert.equal(await post(page), 'rank=b&rank=c&rank=a');
});

/** Node has no encoders for legacy code pages, so a word is given as its bytes. */
const withBytes = (word, hex) => (html) => Buffer.from(html.replaceAll(word, Buffer.from(hex, 'hex').toString('latin1')), 'latin1');

const ENCODINGS = [
  { charset: 'utf-8', word: 'مرحبا🙂' },
  { charset: 'utf-16le', word: 'Ελλάδα', encode: (html) => Buffer.from(`\uFEFF${html}`, 'utf16le'), namesCharset: true },
  { charset: 'windows-1252', word: 'Café€', hex: '436166e980' },
  { charset: 'windows-1251', word: 'Мир', hex: 'cce8f0' },
  { charset: 'shift_jis', word: '寿司', hex: '8ef58e69' },
];

for (const { charset, word, hex, encode = hex && withBytes(word, hex), namesCharset } of ENCODINGS) {
  test(`keeps values and labels on a page in ${charset}`, async (t) => {
    // A script with no charset of its own is read in the page's, and ASCII is not valid UTF-16.
    const script = namesCharset ? '<script charset="utf-8" src="/kit.js"></script>' : SCRIPT;
    const page = await open(t, script + form(`<drag-item>${word}</drag-item>${ITEMS[1]}`), { charset, encode });
    // A label of the other direction is isolated.
    await page.getByRole('button', { name: new RegExp(`^Move \u2068?${word}\u2069?$`) }).press('Space');
    for (const key of ['ArrowDown', 'Space']) await page.keyboard.press(key);
    assert.deepEqual(await orderOf(page, 'sortable-list'), ['b', word]);
    const posted = (await post(page)).replace(/%(..)/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
    assert.deepEqual(Buffer.from(posted, 'latin1'), (hex ? encode : Buffer.from)(`rank=b&rank=${word}`));
  });
}
