import 'dragwell';
import { $, $$, at, expect, logEvents, mouse, offset, rectOf } from '../support/index.js';
import { NOWHERE, after, before, board, hover, list, note, orders, ordersIn, shiftOf, show, zone } from './shapes.js';

const nameCopies = (value) => $('.row').addEventListener('drag-drop', ({ detail }) => detail.copies.forEach((copy) => (copy.value = value)));

describe('copy from a list', () => {
  it('leaves the original in view, and adds a copy with a value of its own each time', async () => {
    await board('copy');
    const [log, from] = [logEvents(), rectOf('#a')];
    await hover('#a', before('#y'));
    expect([shiftOf('#a', from), getComputedStyle($('#a')).opacity]).to.eql([[0, 0], '1']);
    await mouse.drop();
    await mouse.drag('#a', before('#x'));
    const [second, , first] = $('#M').value;
    expect([orders('L'), new Set(['a', first, second]).size]).to.eql(['abc', 3]);
    const drop = log.of('drag-drop')[0];
    expect([drop.detail.action, ordersIn(drop)]).to.eql(['copy', [`M:x${first}yz`]]);
    expect(drop.detail.copies.map((copy) => ({ ...copy }))).to.eql([{ sourceValue: 'a', value: first }]);
    expect(log.of('order-change').map(({ target }) => target.id)).to.eql(['M', 'M']);
  });

  for (const [wrapper, markup] of Object.entries({
    ol: ['<ul><li class="i" id="a">A</li></ul>', '<ol></ol>'],
    tbody: ['<table><tbody><tr class="i" id="a"><td>A</td></tr></tbody></table>', '<table><tbody></tbody></table>'],
    section: ['<section><p class="i" id="a">A</p></section>', '<section></section>'],
  })) {
    it(`puts the copy into an empty wrapper, <${wrapper}>`, async () => {
      await show(markup.map((html, i) => `<sortable-list id="${'LM'[i]}" items=".i" group="g" copy style="min-height: 60px">${html}</sortable-list>`));
      await mouse.drag('#a', '#M');
      expect($$('#M .i').map(({ parentElement }) => parentElement.localName)).to.eql([wrapper]);
    });
  }

  it('gives the copy no id and no copy, so that it then moves', async () => {
    await show([list('L', '', 'a', { a: 'copy class="card"' }), zone('Y'), zone('Z')]);
    $('#a').insertAdjacentHTML('beforeend', '<b id="inner"><svg width="9" height="9"><g id="shape"></g></svg></b>');
    nameCopies('k');
    await mouse.drag('#a', '#Y');
    expect([$$('#Y [id]'), $('#Y > *').getAttributeNames().sort()]).to.eql([[], ['class', 'value']]);
    await mouse.drag('#Y > *', '#Z');
    expect(orders('LYZ')).to.equal('a  k');
  });

  it("gives the copy none of the drag's passing styles", async () => {
    await board('copy', '', 'sortable-list > * + * { margin-top: 8px }');
    await mouse.drag('#a', before('#y'));
    expect($$('.row [style]')).to.eql([]);
  });

  it('lets a listener name the copy, in orders too', async () => {
    await board('copy');
    const log = logEvents();
    nameCopies('y');
    await mouse.drag('#a', before('#x'));
    expect([orders('LM'), ordersIn(log.last('drag-drop'))]).to.eql(['abc yxyz', ['M:yxyz']]);
  });

  it('copies existing markup', async () => {
    const rows = (id, more, ids) => `<sortable-list id="${id}" group="g" items="li" ${more}><ul>${ids}</ul></sortable-list>`;
    await show([rows('L', 'copy', '<li id="a">a</li>'), rows('M', '', '<li id="x">x</li>')]);
    nameCopies('k');
    await mouse.drag('#a', after('#x'));
    expect([orders('LM'), $('#M ul').lastChild.dataset.value]).to.eql(['a xk', 'k']);
  });

  it('sorts within its own list, and copies nothing over nothing', async () => {
    await board('copy');
    await mouse.drag('#a', after('#b'));
    await mouse.drag('#a', NOWHERE);
    expect([orders('LM'), $$('drag-item').length]).to.eql(['bac xyz', 6]);
  });

  it('keeps the original from a zone that removes', async () => {
    await show([list('L', 'copy', 'ab'), zone('Z', 'effect="remove"')]);
    await mouse.drag('#a', '#Z');
    expect(orders('LZ')).to.equal('ab ');
  });

  it('adds a copy to a list that swaps', async () => {
    await board('copy', 'sort="swap" style="padding-bottom: 60px"');
    nameCopies('k');
    await mouse.drag('#a', '#y');
    expect(orders('LM')).to.equal('abc xyz');
    await mouse.drag('#a', at('#M', 0.5, 0.9));
    expect(orders('LM')).to.equal('abc xyzk');
  });
});

describe('copy of a free item', () => {
  it('rests where it was released, and then moves', async () => {
    await show(note('copy x="10"'));
    const [from, end] = [rectOf('#n'), offset('#n', 150, 100)];
    nameCopies('k');
    await mouse.drag('#n', end);
    expect([shiftOf('#n', from), at('[value=k]')]).to.eql([[0, 0], end]);
    await mouse.dragBy('[value=k]', 20, 20);
    expect([$$('drag-item').length, at('[value=k]')]).to.eql([2, offset(end, 20, 20)]);
  });

  it('goes into a zone without an offset, and nowhere else with revert', async () => {
    await show([note('copy x="10" revert="invalid"'), zone('Z')]);
    await mouse.dragBy('#n', 100, 100);
    await mouse.drag('#n', '#Z');
    expect([$$('drag-item').length, shiftOf('#Z > *', rectOf('#Z')), $('#n').x]).to.eql([2, [0, 0], 10]);
  });
});
