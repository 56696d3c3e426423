// Dismissing, guides, springs and the lasso, each with a selection, a stored state or an app that owns the DOM;
// and plug-ins that want the same keys.
import 'dragwell/plugins/combine';
import 'dragwell/plugins/resize';
import 'dragwell/plugins/snap';
import 'dragwell/plugins/spring';
import { $, at, expect, keyboard, logEvents, mouse, onCleanup, until } from '../support/index.js';
import { after, controlClick, controlOf, list, openTab, orders, runApp, selected, show } from './board/index.js';

beforeEach(() => onCleanup(() => localStorage.clear()));

describe('revert="remove"', () => {
  it('removes a whole selection, which one undo brings back', async () => {
    await show(list('L', 'revert="remove" multiple undoable', 'abcd'));
    await controlClick('#a', '#c');
    await mouse.dragBy('#c', 300, 0);
    expect(orders()).to.equal('bd');
    await keyboard.press('Control+z');
    expect(orders()).to.equal('abcd');
  });

  it('is remembered by persist', async () => {
    const html = list('L', 'revert="remove" persist="alerts"', 'abc');
    await show(html);
    await mouse.dragBy('#b', 300, 0);
    const tab = await openTab(html);
    await until(() => tab.orders() === 'ac', 'the stored order');
  });

  it('puts the item back if the server refuses', async () => {
    await show(list('L', 'revert="remove"', 'abc'));
    let refuse;
    const answer = new Promise((_, reject) => (refuse = reject));
    $('#L').addEventListener('drag-drop', ({ detail }) => detail.waitUntil(answer));
    await mouse.dragBy('#b', 300, 0);
    expect(orders()).to.equal('ac');
    refuse(new Error('Offline'));
    await until(() => orders() === 'abc', 'the rollback');
  });
});

it('guides line up the held item of a selection, and persist stores where all land', async () => {
  const html = `<div class="stage" data-multiple>
    <drag-item id="a" persist="a" snap-to="#c" guides snap-distance="8">a</drag-item>
    <drag-item id="b" persist="b" x="50" y="60">b</drag-item>
    <drag-item id="c" x="200" y="200">c</drag-item>
  </div>`;
  await show(html);
  await controlClick('#a', '#b');
  await mouse.dragBy('#a', 195, 20);
  const positionsIn = (find) => ['#a', '#b'].map((item) => `${find(item).x},${find(item).y}`).join(' ');
  expect(positionsIn($)).to.equal('200,20 250,80');
  const tab = await openTab(html);
  await until(() => positionsIn(tab.$) === '200,20 250,80', 'the stored positions');
});

it('a drop behind a spring is remembered by persist', async () => {
  const html = `${list('L', 'group="g" persist="inbox"', 'ab')}
    <details><summary drag-spring="50">Archive</summary>${list('M', 'group="g" persist="archive"', 'x')}</details>`;
  await show(html);
  await mouse.carry('#a', 'summary');
  await until(() => $('details').open, 'the spring');
  await mouse.move(after('#M'));
  await mouse.drop();
  expect(orders()).to.equal('b xa');
  const tab = await openTab(html);
  expect(tab.orders()).to.equal('b xa');
});

it('a lasso selects in a controlled list, and its app moves the selection', async () => {
  await show(list('L', 'multiple lasso controlled', 'abcd'), 'sortable-list { padding-inline: 40px }');
  runApp();
  await mouse.drag(at('#L', 0.05, 0.05), '#b');
  expect(selected()).to.equal('ab');
  await mouse.drag('#a', after('#d'));
  expect(orders()).to.equal('cdab');
});

for (const [attribute, key, name, size] of [
  ['combine', 'Shift+ArrowDown', 'height', '65'],
  ['tree', 'Shift+ArrowRight', 'width', '155'],
]) {
  it(`Shift with an arrow only resizes, in a list with ${attribute}`, async () => {
    await show(list('L', `${attribute} resizable`, 'abc'));
    const log = logEvents();
    controlOf('#b').focus();
    await keyboard.press('Space', key, 'Space');
    expect([orders(), $('#b').getAttribute(name), log.last('drag-drop').detail.target]).to.eql(['abc', size, null]);
  });
}

it('selection-change says what changed it', async () => {
  await show(
    list('L', 'multiple lasso group="g"', 'abc') + list('M', 'group="g"', 'x'),
    'sortable-list { padding-inline: 40px }',
  );
  const log = logEvents(['selection-change']);
  await controlClick('#c');
  await mouse.drag(at('#L', 0.05, 0.05), '#b');
  await mouse.drag('#a', after('#x'));
  expect([...new Set(log.map(({ detail }) => detail.reason))]).to.eql(['select', 'lasso', 'drop']);
});
