import { listenToSpeech } from '../support/speech.js';
import {
  $,
  at,
  expect,
  finger,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  offset,
  rectOf,
  settled,
  touch,
  until,
} from '../support/index.js';
import {
  START,
  SWAPPED,
  cornerOf,
  dashboard,
  expectAtRest,
  expectLayout,
  seenArea,
  seenAreas,
  show,
} from './dashboard/index.js';

const TALLER = { ...START, a: '1,1 2x2', c: '1,3 2x2' };

describe('resizing a tile', () => {
  it('follows the pointer, shows the cells that it would get, and writes spans and no pixels', async () => {
    await show(dashboard('resizable'));
    const log = logEvents(['drag-start', 'resize-start', 'drag-drop', 'size-change', 'layout-change', 'resize-end']);
    await mouse.carry(cornerOf('#a'), offset(cornerOf('#a'), 20, 45));
    await settled();
    const { x, y, width, height } = rectOf('#a');
    expect([x, y, width, height, seenAreas()]).to.eql([20, 20, 220, 105, TALLER]);
    await mouse.drop();
    expectAtRest(TALLER);
    expect(log.types()).to.eql(['resize-start', 'drag-drop', 'size-change', 'layout-change', 'resize-end']);
    expect(log.last('size-change').detail).to.deep.include({
      value: 'a',
      width: 200,
      height: 120,
      reason: 'drop',
      layout: $('#Z').layout,
    });
    expect([$('#a').width, $('#a').height]).to.eql([null, null]);
  });

  it('leaves no trace after Escape, or a pull of less than half a cell', async () => {
    const page = await show(dashboard('resizable'));
    const [before, log] = [page.innerHTML, logEvents(['drag-drop'])];
    await mouse.dragBy(cornerOf('#a'), 30, 20);
    await mouse.carry(cornerOf('#a'), offset(cornerOf('#a'), 100, 60));
    await keyboard.press('Escape');
    await mouse.drop();
    expect([page.innerHTML, log]).to.eql([before, []]);
  });

  it('stops at the last column, at one cell, at a pinned tile and at its CSS limits', async () => {
    await show(dashboard('resizable', START, { b: 'pinned' }), '#c { min-width: 130px; max-height: 220px }');
    await mouse.dragBy(cornerOf('#a'), 200, 0);
    await mouse.dragBy(cornerOf('#d'), 200, 0);
    expectAtRest(START);
    await mouse.dragBy(cornerOf('#d'), -250, -90);
    await mouse.dragBy(cornerOf('#c'), -150, 250);
    expectAtRest({ ...START, c: '1,2 2x3', d: '3,2 1x1' });
  });

  it('keeps the far edge where it is, also from right to left and scaled', async () => {
    await show(dashboard('resizable="w e" dir="rtl"'), '#Z { scale: 0.5 }');
    await mouse.dragBy(offset(at('#d', 1, 0.5), -2, 0), 50, 0);
    expectLayout({ ...START, d: '2,2 3x1', c: '1,3 2x2' });
    await mouse.dragBy(offset(at('#d', 0, 0.5), 2, 0), 100, 0);
    expect($('#d').getAttribute('column') + $('#d').getAttribute('column-span')).to.equal('21');
  });

  it('goes from cell to cell where rows are as tall as their content', async () => {
    await show(dashboard('resizable row-height="auto"'), 'drag-item { min-height: 60px }');
    await mouse.carry(cornerOf('#a'), offset(cornerOf('#a'), 80, 0));
    await settled();
    expect([seenArea('#a'), seenArea('#b')]).to.eql(['1,1 3x1', '3,2 2x1']);
    await mouse.drop();
    expectLayout({ a: '1,1 3x1', c: START.c, b: '3,2 2x1', d: '3,3 2x1' });
  });

  it('goes by a cell with Shift and an arrow, in one drop with a move, and says so', async () => {
    const spoken = listenToSpeech();
    await show(dashboard('resizable'));
    const result = { ...SWAPPED, a: '3,1 1x2', d: '3,3 2x1' };
    $('#a').focus();
    await keyboard.press('Space', 'ArrowRight', 'ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowDown', 'Shift+ArrowLeft');
    await until(() => spoken.at(-1) === 'a, 1 by 2 cells, column 3, row 1 in Board.', String(spoken));
    await settled();
    expect([seenAreas(), seenArea('#a')]).to.eql([result, result.a]);
    await keyboard.press('Space');
    await settled();
    expectAtRest(result);
    expect($('#a').style.length).to.equal(4);
  });

  it('takes two single clicks', async () => {
    await show(dashboard('resizable'));
    const corner = cornerOf('#a');
    await mouse.click(corner);
    await mouse.click(offset(corner, 0, 60));
    await settled();
    expectAtRest(TALLER);
  });

  itInChromium('works with one finger on a corner, and with a pinch', async () => {
    await show(dashboard('resizable'));
    await touch.dragBy(cornerOf('#a'), 0, 60);
    expectAtRest(TALLER);
    const middle = at('#c');
    await finger(0).down(offset(middle, -60, 0));
    await finger(1).down(offset(middle, 60, 0));
    await finger(0).glideBy(30, 0);
    await finger(1).glideBy(-30, 0);
    await finger(1).up();
    await finger(0).drop();
    expect([$('#c').columnSpan, $('#c').rowSpan, $('#c').width]).to.eql([1, 1, null]);
  });
});

describe('a dashboard of many tiles', () => {
  const areas = Object.fromEntries(Array.from({ length: 120 }, (_, i) => [`t${i}`, `1,${i + 1} 2x1`]));
  const cornerPartOf = (tile) => $(tile).shadowRoot?.querySelector('[part~=resize-se]');

  beforeEach(async () => {
    await show(dashboard('resizable', areas));
    await until(() => cornerPartOf('#t0'));
  });

  it('gives a tile its handles when it scrolls into view', async () => {
    expect(cornerPartOf('#t80')).not.to.exist;
    $('#t80').scrollIntoView({ block: 'center' });
    await until(() => cornerPartOf('#t80'));
    await mouse.dragBy(cornerOf('#t80'), 100, 0);
    expect($('#t80').columnSpan).to.equal(3);
  });

  it('takes the handles from all tiles when it is no longer resizable', async () => {
    $('#t80').scrollIntoView({ block: 'center' });
    await until(() => cornerPartOf('#t80'));
    $('#Z').resizable = false;
    await until(() => !cornerPartOf('#t0') && !cornerPartOf('#t80'));
    $('#t50').scrollIntoView({ block: 'center' });
    await until(() => $('#t50').shadowRoot?.querySelector('[part=grip]'));
    expect(cornerPartOf('#t50')).not.to.exist;
  });
});
