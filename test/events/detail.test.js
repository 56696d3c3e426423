import 'dragwell';
import { $, at, expect, itInChromium, keyboard, logEvents, mouse, offset, pen, settled, touch } from '../support/index.js';
import { before, board, list, note, ordersIn, placeName, show } from '../containers/shapes.js';

const FIELDS = ['item', 'items', 'value', 'input', 'from', 'to', 'target', 'x', 'y', 'deltaX', 'deltaY', 'clientX', 'clientY', 'pressure', 'sourceEvent', 'hovered', 'preview', 'placeholder'];
const MORE = { 'drag-drop': ['action', 'orders', 'copies', 'waitUntil'], 'drag-end': ['canceled'] };
const sum = (entries, field) => entries.reduce((total, { detail }) => total + detail[field], 0);

describe('the detail', () => {
  it("of a list's item", async () => {
    await board();
    $('#b').value = 'bee';
    const [log, start, end] = [logEvents(), at('#b'), before('#z')];
    await mouse.drag(start, end);
    for (const { type, detail } of log.filter((entry) => entry.type.startsWith('drag-'))) {
      expect(detail).to.have.all.keys([...FIELDS, ...(MORE[type] ?? [])]);
      expect(detail).to.include({ item: $('#b'), value: 'bee', input: 'mouse', target: null });
      expect([detail.items, placeName(detail.from), detail.sourceEvent.pointerType]).to.eql([[$('#b')], 'L1', 'mouse']);
    }
    expect(log[0].detail).to.include({ x: 0, y: 0, clientX: start.x, clientY: start.y });
    const drop = log.last('drag-drop');
    expect(drop.detail).to.include({ x: end.x - start.x, y: end.y - start.y, clientX: end.x, clientY: end.y, action: 'move' });
    expect([placeName(drop.detail.to), ordersIn(drop), drop.detail.copies]).to.eql(['M2', ['L:ac', 'M:xybeez'], []]);
    expect(log.of('order-change').map(({ detail }) => detail)).to.eql([
      { values: ['a', 'c'], reason: 'drop' },
      { values: ['x', 'y', 'bee', 'z'], reason: 'drop' },
    ]);
    expect([placeName(log.last('drag-end').detail.to), log.last('drag-end').detail.canceled]).to.eql(['M2', false]);
  });

  it('of a free item has its offset, in its own pixels, and deltas that add up', async () => {
    await show(note('x="10" y="20"'), '#P { scale: 2; transform-origin: 0 0 }');
    const log = logEvents();
    await mouse.carry('#n', offset('#n', 100, 40));
    await mouse.glideBy(-20, 60);
    await mouse.drop();
    expect(log[0].detail).to.include({ x: 10, y: 20, from: null, to: null });
    expect([sum(log.of('drag-move'), 'deltaX'), sum(log.of('drag-move'), 'deltaY')]).to.eql([40, 50]);
    expect(log.last('drag-drop').detail).to.deep.include({ x: 50, y: 70, from: null, to: null, action: 'move', orders: [], copies: [] });
    expect(log.last('position-change').detail).to.eql({ x: 50, y: 70, reason: 'drop' });
  });

  it("is the listener's own: changing it moves nothing", async () => {
    await board();
    $('#M').addEventListener('drag-drop', ({ detail }) => {
      detail.to.index = 0;
      detail.items.length = 0;
      detail.orders[0].values.length = 0;
    });
    await mouse.drag('#a', before('#z'));
    expect($('#M').value).to.eql([...'xyaz']);
  });

  it('names the keyboard and clicks as inputs', async () => {
    await show(list('L', 'grip', 'abc'));
    const log = logEvents(['drag-drop']);
    await keyboard.press('Tab', 'Enter', 'ArrowDown', 'Enter');
    await settled();
    await mouse.click($('[part=grip]', $('#c').shadowRoot));
    await mouse.click(before('#b'));
    const facts = log.map(({ detail }) => [detail.input, detail.sourceEvent.type, placeName(detail.to)]);
    expect(facts).to.eql([['keyboard', 'keydown', 'L1'], ['click', 'click', 'L0']]);
  });

  itInChromium('names a touch, and a pen with its pressure', async () => {
    await show(note());
    const log = logEvents(['drag-move']);
    await touch.dragBy('#n', 60, 0);
    expect(log.at(-1).detail.input).to.equal('touch');
    await pen.carry('#n', offset('#n', 60, 0));
    expect(log.at(-1).detail).to.include({ input: 'pen', pressure: pen.pressure });
  });
});
