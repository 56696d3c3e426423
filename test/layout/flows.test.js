import { engine, expect, itInChromium, mouse, settled } from '../support/index.js';
import { board, byId, expectSameRect, findGap, items, list, page, paintedRect, pickUp, pointIn, sorts, toward } from './support.js';

const WORDS = { a: 'Several', b: 'words', c: 'of', d: 'very different', e: 'lengths', f: 'that wrap', g: 'over', h: 'three', i: 'short lines' };
const words = (separator) => list(Object.entries(WORDS).map(([id, word]) => `<drag-item id="${id}">${word}</drag-item>`).join(separator));
const GRID = '#L { display: grid; grid-template-columns: repeat(4, 1fr); grid-auto-rows: 70px; gap: 10px; width: 430px } drag-item { height: auto; margin: 0 }';
const tiles = (styles) => list(items('abcdefghij', styles));

describe('inline items', () => {
  const to = () => pointIn('f', 0.8);
  const inline = (display) => `drag-item { display: ${display}; height: auto; margin: 2px; padding: 4px 8px; white-space: nowrap } #L { width: 280px; line-height: 32px }`;
  for (const display of ['inline-block', 'inline-flex']) it(`${display}, with spaces between`, sorts({ html: words('\n'), css: inline(display), to }));
  it('inline-block, with nothing between', sorts({ html: words(''), css: inline('inline-block'), to }));
  it('inline-block, to the very start', sorts({ html: words(' '), css: inline('inline-block'), held: 'i', to: () => pointIn('a', 0.2), orders: { L: 'iabcdefgh' } }));
  it('inline-block, centred, to the very end', sorts({ html: words(' '), css: `${inline('inline-block')} #L { text-align: center }`, to: () => pointIn('i', 0.8) }));
  it('plain inline', sorts({ html: words(' '), css: inline('inline'), to, gapIsItem: false }));
  it('floats', sorts({ html: words(''), css: `${inline('block')} drag-item { float: left } #L { display: flow-root }`, to }));
  it('floats to the right, in a list with no height', sorts({ html: words(''), css: `${inline('block')} drag-item { float: right }`, to: () => pointIn('f', 0.2) }));
});

describe('a grid', () => {
  const to = () => pointIn('f', 0.7);
  it('of equal tiles', sorts({ html: tiles(), css: GRID, to, orders: { L: 'bcdefaghij' } }));
  it('filled by columns', sorts({ html: tiles(), css: `${GRID} #L { grid-auto-flow: column; grid-template-rows: repeat(3, 70px) }`, to: () => pointIn('e', 0.5, 0.7), orders: { L: 'bcdeafghij' } }));
  it('whose held tile spans', sorts({ html: tiles({ a: 'grid-area: span 2 / span 2' }), css: GRID, to }));
  it('whose other tiles span', sorts({ html: tiles({ c: 'grid-column: span 2', e: 'grid-row: span 2' }), css: GRID, to }));
  it('with dense flow', sorts({ html: tiles({ a: 'grid-column: span 2', c: 'grid-column: span 3', g: 'grid-row: span 2' }), css: `${GRID} #L { grid-auto-flow: dense }`, to }));
  it('with uneven columns', sorts({ html: tiles(), css: `${GRID} #L { grid-template-columns: 60px 160px 80px 1fr }`, to }));
  it('with rows as tall as their tallest tile', sorts({ html: tiles({ b: 'height: 120px' }), css: `${GRID} #L { grid-auto-rows: auto } drag-item { min-height: 50px }`, to }));
  it('whose rows are subgrids', sorts({
    html: list([...'abcde'].map((id) => `<drag-item id="${id}"><b id="${id}1">${id}</b><i id="${id}2">note</i></drag-item>`).join('')),
    css: '#L { display: grid; grid-template-columns: 70px 1fr; gap: 10px } #L > drag-item { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid }',
    orders: { L: 'bcade' },
  }));
  it('around a list with no box', sorts({
    html: `<div id="G">${tiles()}</div>`,
    css: `${GRID.replace('#L', '#G')} #G { grid-template-columns: 60px 160px 80px 1fr } #L { display: contents }`,
    to: () => pointIn('f', 0.7),
  }));

  it('gives the gap its first size again at home', async () => {
    await page(tiles(), `${GRID} #L { grid-template-columns: 60px 160px 80px 1fr }`);
    const [rect, home] = [paintedRect(byId('a')), pointIn('a', 0.3)];
    await pickUp('a');
    await mouse.glide(to());
    expect(paintedRect(findGap()).width).to.equal(160);
    await mouse.glide(home);
    await settled();
    expectSameRect(paintedRect(findGap()), rect, 'the gap');
  });
});

describe('columns', () => {
  const css = '#L { columns: 3; width: 500px } drag-item { break-inside: avoid }';
  it('of equal items', sorts({ html: list(items('abcdefghi')), css, to: () => pointIn('e', 0.5, 0.7), orders: { L: 'bcdeafghi' } }));
  it('of uneven items', sorts({ html: list(items('abcdefghi', { a: 'height: 90px', d: 'height: 30px', g: 'height: 110px' })), css: `${css} #L { height: 230px; column-fill: auto }`, to: () => pointIn('f', 0.5, 0.7) }));
});

describe('table rows', () => {
  const rows = (ids, note) => [...ids].map((id) => `<tr id="${id}"><td id="${id}1">${id}<td id="${id}2">${id === ids[0] ? note : 'short'}<td id="${id}3">1`).join('');
  const table = (ids, id = 'L', note = 'the note that sets the width') =>
    list(`<table><thead><tr><th>Name<th id="${id}h">Note<th>N</thead><tbody>${rows(ids, note)}</tbody></table>`, 'items="tbody > tr" group="g"', id);
  // Firefox and WebKit leave an empty row or cell where a lifted one was, which takes one border spacing or one column.
  const css = `sortable-list { width: 400px } td { padding: 10px } table { border-spacing: 2px ${engine === 'chromium' ? 2 : 0}px }`;
  const orders = { L: 'bcade' };
  it('keep their columns', sorts({ html: table('abcde'), css, orders }));
  it('in a table of full width', sorts({ html: table('abcde'), css: `${css} table { width: 100%; border-spacing: 0 }`, orders }));
  it('with collapsed borders', sorts({ html: table('abcde'), css: `${css} table { border-collapse: collapse; width: 100% } td { border: 1px solid }`, orders }));
  it('in a fixed layout, right to left', sorts({ html: table('abcde'), css: `${css} table { table-layout: fixed; width: 100%; direction: rtl }`, orders }));
  it('in groups', sorts({
    html: list(`<table>${[...'abc'].map((id) => `<tbody id="${id}">${rows([`${id}x`, `${id}y`], 'a note')}</tbody>`).join('')}</table>`, 'items="tbody"'),
    css: `${css} table { width: 100%; border-spacing: 0 }`,
    to: () => pointIn('b', 0.5, 0.8),
    orders: { L: 'bac' },
  }));
  itInChromium('cells within a row', sorts({
    html: list(`<table><tr>${[...'abcde'].map((id) => `<th id="${id}">${id}`).join('')}</table>`, 'items="th"'),
    css: `${css} table { width: 100%; table-layout: fixed }`,
    orders,
  }));
  it('into a narrower table', sorts({
    html: `<div class="row">${table('abc')}${table('xyz', 'M', 'brief')}</div>`,
    css: `${css} table { width: 100%; table-layout: fixed } #M { width: 300px }`,
    to: () => pointIn('y', 0.5, 0.25),
    orders: { M: 'xayz' },
  }));
});

describe('lists of other widths', () => {
  const text = '<drag-item id="a">Some words that need more lines where there is less room for them</drag-item>';
  const to = () => pointIn('y', 0.3, 0.25);
  it('into a narrower one', sorts({ html: board(text + items('bc')), css: '#a { height: auto } #M { width: 110px }', to, orders: { M: 'xayz' } }));
  it('into a wider one', sorts({ html: board(text + items('bc')), css: '#a { height: auto } #M { width: 560px }', to, orders: { M: 'xayz' } }));
  it('from a column into a row', sorts({ html: board(), css: '#M { display: flex; width: 400px } #M > * { flex: 1; margin: 4px }', to, orders: { M: 'xayz' } }));
  it('into an empty one', sorts({ html: board(items('abc'), ''), to: () => pointIn('M'), orders: { M: 'a' } }));
  it('out of one that is left empty', sorts({ html: board(items('a')), to, orders: { L: '', M: 'xayz' } }));
  it('into a zone below, which moves up and away from the pointer', async () => {
    await page(`${list(items('abc'))}<drop-zone id="Z" style="height: 80px"></drop-zone>`);
    await mouse.drag('#a', '#Z', { steps: 12 });
    expect(byId('Z').value).to.eql(['a']);
  });
  it('into one below, which moves up', sorts({ html: board(), css: '.row { flex-direction: column }', to: () => pointIn('x', 0.5, 0.8) }));
});

describe('other children', () => {
  const headed = list(`<h3 id="h1">One</h3>${items('abc')}<h3 id="h2">Two</h3>${items('de')}<footer id="end">End</footer>`);
  it('before a heading', sorts({ html: headed, orders: { L: 'bcade' }, to: () => pointIn('c', 0.5, 0.8) }));
  it('after a heading', sorts({ html: headed, orders: { L: 'bcade' }, to: () => pointIn('d', 0.5, 0.2) }));
  it('before a footer', sorts({ html: headed, orders: { L: 'bcdea' }, to: () => pointIn('end') }));
  it('hidden items', sorts({ html: list(items('axbcydez', { x: 'display: none', y: 'display: none', z: 'display: none' })), orders: { L: 'xbcaydez' } }));
  it('items in wrappers of their own', sorts({ html: list(`<div id="w1">${items('ab')}</div><div id="w2" style="padding: 12px">${items('cde')}</div>`), to: () => toward('d', 'e', 0.2) }));
});
