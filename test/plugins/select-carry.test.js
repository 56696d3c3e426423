import { $, $$, at, expect, keyboard, logEvents, mouse, offset, rectOf, settled, sleep, until } from '../support/index.js';
import { after, before, controlClick, controlOf, items, list, orders, pair, runApp, selected, show } from './board/index.js';

const tops = (ids) => [...ids].map((id) => Math.round(rectOf(`#${id}`).top));
const badgeOf = (selector) => ($(selector).shadowRoot ?? $(selector)).querySelector('[drag-count]');
const chosen = (ids) => Object.fromEntries([...ids].map((id) => [id, 'selected']));

describe('carrying several items', () => {
  it('gathers them under the pointer with a count, and previews the drop', async () => {
    await show(pair('multiple'));
    await controlClick('#e', '#a', '#c');
    const log = logEvents();
    await mouse.carry('#c', before('#y'));
    await settled();
    expect(badgeOf('#c').shadowRoot.textContent).to.equal('3');
    for (const id of ['#a', '#e']) expect(Math.hypot(at(id).x - at('#c').x, at(id).y - at('#c').y)).to.be.below(20);
    expect($('#L').value.join('')).to.equal('abcde');
    const previewed = tops('bdxyz');
    await mouse.drop();
    expect(orders()).to.equal('bd xaceyz');
    expect(tops('bdxyz')).to.eql(previewed);
    const { detail } = log.last('drag-drop');
    expect(detail.items.map(({ id }) => id)).to.eql(['a', 'c', 'e']);
    expect([detail.value, detail.from.index, detail.to.index]).to.eql(['c', 2, 1]);
    expect(detail.orders.map(({ values }) => values.join(''))).to.have.members(['bd', 'xaceyz']);
    expect(badgeOf('#c')).to.equal(null);
    expect($$('drag-item[style], [dragging], [drag-placeholder], [popover]')).to.eql([]);
  });

  it('lands them together within their own list', async () => {
    await show(pair('multiple'));
    await controlClick('#a', '#c');
    await mouse.drag('#a', after('#e'));
    expect(orders()).to.equal('bdeac xyz');
    await mouse.drag('#c', before('#b'));
    expect(orders()).to.equal('acbde xyz');
  });

  it('keeps a still order under a still pointer, whichever of them is held', async () => {
    await show(list('L', 'multiple', 'abcdefghij', chosen('abc')));
    const log = logEvents(['drag-over']);
    await mouse.carry('#a', after('#e'));
    await sleep(500);
    await mouse.drop();
    expect([orders(), log.at(-1).detail.to.index]).to.eql(['deabcfghij', 2]);
  });

  it('leaves the markup as it was after Escape, and after a release over nothing', async () => {
    const board = await show(pair('multiple'));
    await controlClick('#a', '#d');
    const html = board.innerHTML;
    await mouse.carry('#d', '#y');
    await keyboard.press('Escape');
    await mouse.drop();
    expect(board.innerHTML).to.equal(html);
    await mouse.drag('#a', { x: 700, y: 500 });
    expect(board.innerHTML).to.equal(html);
  });

  it('moves an unselected item alone, and so does move()', async () => {
    await show(pair('multiple'));
    await controlClick('#a', '#b');
    await mouse.drag('#d', before('#x'));
    $('#M').move($('#a'));
    expect(orders()).to.equal('bce dxyza');
  });

  it('counts them all against max', async () => {
    await show(pair('multiple', 'multiple max="5"'));
    await controlClick('#a', '#b', '#c');
    await mouse.carry('#a', '#y');
    expect($('#M').hasAttribute('refused')).to.equal(true);
    await mouse.drop();
    expect(orders()).to.equal('abcde xyz');
    await controlClick('#b');
    await mouse.drag('#a', before('#x'));
    expect(orders()).to.equal('bde acxyz');
  });

  it('is refused if one of them is of the wrong type', async () => {
    await show(list('L', 'multiple type="ok"', 'abc', { ...chosen('a'), b: 'selected type="bad"' }) + '<drop-zone id="Z" accept="ok"></drop-zone>');
    await mouse.drag('#a', '#Z');
    expect(orders()).to.equal('abc ');
  });

  it('sorts around a pinned item, as previewed', async () => {
    await show(list('L', 'multiple', 'abcde', { ...chosen('ab'), c: 'pinned' }));
    await mouse.carry('#a', after('#e'));
    await settled();
    const previewed = tops('cde');
    await mouse.drop();
    expect(orders()).to.equal('decab');
    expect(tops('cde')).to.eql(previewed);
  });

  it('takes the selected from every list of the group', async () => {
    await show(pair('multiple') + list('N', 'group="g"', 'n'));
    await controlClick('#y', '#b');
    await mouse.drag('#y', before('#a'));
    expect(orders()).to.equal('byacde xz n');
    await mouse.drag('#y', before('#n'));
    expect([orders(), selected()]).to.eql(['acde xz byn', '']);
  });

  it('leaves behind a selected item that has since been hidden or disabled', async () => {
    await show(list('L', 'multiple', 'abcde', { ...chosen('a'), b: 'selected hidden', c: 'selected disabled' }));
    await mouse.drag('#a', after('#e'));
    expect(orders()).to.equal('bcdea');
  });

  it('does not take a nested item out of its selected parent', async () => {
    const inner = list('N', 'group="g" multiple', 'n', chosen('n'));
    await show(`<sortable-list id="L" group="g" multiple><drag-item id="p" selected style="height: auto">p${inner}</drag-item></sortable-list>${list('M', 'group="g"', 'x')}`);
    await mouse.drag(offset(at('#p', 0.5, 0), 0, 8), before('#x'));
    expect([$('#M').value, $('#N').value]).to.eql([['p', 'x'], ['n']]);
  });

  it('copies them all, and removes them all', async () => {
    await show(list('L', 'group="g" multiple copy', 'abc', chosen('ac')) + list('M', 'group="g" multiple', 'x') + '<drop-zone id="Z" effect="remove"></drop-zone>');
    await mouse.drag('#a', before('#x'));
    expect($$('#M drag-item').map(({ textContent }) => textContent)).to.eql(['a', 'c', 'x']);
    expect([$('#L').value.join(''), selected()]).to.eql(['abc', 'ac']);
    await mouse.click('#x');
    await controlClick('#M drag-item', '#x');
    await mouse.drag('#x', '#Z');
    expect($$('#M drag-item').map(({ textContent }) => textContent)).to.eql(['c']);
  });

  it('makes copies that are not selected, of items marked by `data-selected`', async () => {
    await show(list('L', 'group="g" multiple copy', 'abc', { a: 'data-selected', c: 'data-selected' }) + list('M', 'group="g" multiple', 'x'));
    await mouse.drag('#a', before('#x'));
    expect($$('#M drag-item').map((item) => [item.textContent, item.selected])).to.eql([['a', false], ['c', false], ['x', false]]);
  });

  it('carries table rows, with a line', async () => {
    const rows = [...'abcd'].map((id) => `<tr id="${id}" style="height: 40px"><td>${id}</td><td>more</td></tr>`).join('');
    await show(`<sortable-list items="tr" multiple sort="line"><table><tbody>${rows}</tbody></table></sortable-list>`);
    await controlClick('#a', '#c');
    await mouse.carry('#a', after('#d'));
    expect(badgeOf('#a').shadowRoot.textContent).to.equal('2');
    await mouse.drop();
    expect(orders()).to.equal('bdac');
    expect(badgeOf('#a')).to.equal(null);
  });

  it('carries a hundred', async () => {
    const rows = Array.from({ length: 101 }, (_, i) => `<drag-item id="i${i}" style="height: 5px"></drag-item>`).join('');
    await show(`<sortable-list id="L" group="g" multiple>${rows}</sortable-list>${list('M', 'group="g"', 'x')}`);
    await controlClick('#i0');
    await keyboard.press('Control+a');
    await controlClick('#i50');
    await mouse.drag('#i3', before('#x'));
    expect([$('#L').value, $('#M').value.length, $('#M').value[99]]).to.eql([['i50'], 101, 'i100']);
  });

  it('previews and lands them within a long list', async () => {
    const rows = Array.from({ length: 200 }, (_, i) => `<drag-item id="i${i}" ${[1, 4].includes(i) ? 'selected' : ''}></drag-item>`).join('');
    await show(`<sortable-list id="L" multiple>${rows}</sortable-list>`);
    await mouse.carry('#i4', after('#i8'));
    await settled();
    const previewed = tops(['i2', 'i8', 'i9']);
    await mouse.drop();
    expect($('#L').value.slice(0, 10).join('').replaceAll('i', '')).to.equal('0235678149');
    expect(tops(['i2', 'i8', 'i9'])).to.eql(previewed);
  });

  it('leaves a controlled board to its app', async () => {
    await show(pair('multiple controlled'));
    const drops = runApp(document, { delay: 50 });
    await controlClick('#b', '#d');
    await mouse.drag('#b', before('#y'));
    await until(() => orders() === 'ace xbdyz' && !document.querySelector('[drag-placeholder]'));
    expect(drops).to.have.length(1);
  });

  it('takes them all back when the drop’s promise rejects', async () => {
    await show(pair('multiple'));
    let reject;
    $('#M').addEventListener('drag-drop', ({ detail }) => detail.waitUntil(new Promise((_, no) => (reject = no))));
    await controlClick('#b', '#d');
    await mouse.drag('#b', before('#y'));
    expect($$('[pending]').map(({ id }) => id)).to.eql(['b', 'd']);
    reject(new Error('refused'));
    await until(() => orders() === 'abcde xyz');
  });

  it('moves items linked by with, but none that is free', async () => {
    await show(list('L', '', 'abcde', { a: 'with="#c, #f"' }) + '<div class="stage"><drag-item id="f">f</drag-item></div>');
    await mouse.drag('#a', after('#e'));
    expect([orders(), $('#f').x, $('#f').y]).to.eql(['bdeac', 0, 0]);
  });
});

describe('carrying free items', () => {
  const stage = (more = '') => show(`<div class="stage" data-multiple>${items('abc', { a: `bounds="parent" ${more}`, b: 'bounds="parent" x="300" y="50"', c: 'y="200"' })}</div>`);
  const offsets = () => $$('.stage drag-item').map(({ x, y }) => [x, y]);

  it('stops the group when one of them meets its bounds', async () => {
    await stage();
    await controlClick('#a', '#b');
    await mouse.dragBy('#a', 200, 30);
    expect(offsets()).to.eql([[60, 30], [360, 80], [0, 200]]);
  });

  it('moves the group by keys', async () => {
    await stage();
    controlOf('#a').focus();
    await keyboard.press('Control+a', 'Space', 'ArrowDown', 'Space');
    expect(offsets()).to.eql([[0, 25], [300, 75], [0, 225]]);
  });

  it('moves linked items with no selection', async () => {
    await stage('with="#c"');
    await mouse.dragBy('#a', 50, 10);
    expect(offsets()).to.eql([[50, 10], [300, 50], [50, 210]]);
  });
});
