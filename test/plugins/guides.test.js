import {
  $,
  $$,
  captureWarnings,
  expect,
  fixture,
  keyboard,
  logEvents,
  mouse,
  rectOf,
  touch,
  itInChromium,
} from '../support/index.js';
import { block, expectAt, listenToSpeech, pressOn, stage } from './stage/index.js';

const GUIDED = 'snap-to=".block" guides snap-distance="8"';
const PHOTO = block('b', 200, 150, 160, 100, 'aria-label="Photo"');

/** Each guide's axis and its edges, from the stage's corner. */
function guides() {
  const origin = rectOf('#stage');
  return $$('[drag-guide]').map((guide) => {
    const { left, top, right, bottom } = rectOf(guide);
    const [x, y] = [(left + right) / 2 - origin.x, (top + bottom) / 2 - origin.y].map(Math.round);
    const isUpright = bottom - top > right - left;
    const ends = isUpright ? [top - origin.y, bottom - origin.y] : [left - origin.x, right - origin.x];
    return `${isUpright ? `x=${x}` : `y=${y}`} ${ends.map(Math.round).join('..')}`;
  });
}

async function carryBy(x, y) {
  await mouse.down('#a');
  await mouse.glideBy(x, y);
}

describe('guides', () => {
  const LINES = [
    ['left edges', 195, 200, 200],
    ['centres', 265, 260, 280],
    ['right edges', 326, 320, 360],
    ['its right edge and a left one', 155, 160, 200],
    ['its left edge and a right one', 364, 360, 360],
  ];
  for (const [name, wanted, x, line] of LINES) {
    it(`lines up ${name}, and leaves the other axis alone`, async () => {
      await stage(GUIDED, PHOTO);
      await carryBy(wanted, 30);
      expect(guides()).to.eql([`x=${line} 30..250`]);
      await mouse.drop();
      expectAt('#a', x, 30);
      expect(guides()).to.eql([]);
    });
  }

  it('takes each axis from another target, and lets go out of reach', async () => {
    await stage(GUIDED, PHOTO + block('c', 500, 60, 60, 70));
    const log = logEvents();
    await carryBy(204, 57);
    expect(guides()).to.eql(['x=200 60..250', 'y=60 200..560']);
    expect(log.last('drag-move').detail).to.include({ x: 200, y: 60, snappedTo: $('#b') });
    await mouse.glideBy(20, -17);
    expect(guides()).to.eql([]);
    expect(log.last('drag-move').detail).to.include({ x: 224, y: 40, snappedTo: null });
  });

  it('draws one line through targets that share it', async () => {
    await stage(GUIDED, PHOTO + block('c', 200, 270, 90, 20));
    await carryBy(203, 30);
    expect(guides()).to.eql(['x=200 30..290']);
  });

  it('lines up with the page around it, from data- attributes', async () => {
    await stage('data-snap-to="#stage" data-guides');
    await carryBy(270, 70);
    expect(guides()).to.eql(['x=300 0..300']);
  });

  for (const [name, css, by] of [
    ['scaled', '#stage { scale: .5 }', [102, 15]],
    ['zoomed', 'body { zoom: .5 }', [102, 15]],
    ['turned', '#stage { transform: rotate(90deg) scale(.5) }', [-15, 102]],
    ['right-to-left', '#stage { direction: rtl }', [204, 30]],
  ]) {
    it(`draws a thin line along the edge on a ${name} stage`, async () => {
      await stage(GUIDED, PHOTO, css);
      await carryBy(...by);
      const [guide, target] = [rectOf('[drag-guide=x]'), rectOf('#b')];
      const [side, thickness] = name === 'turned' ? ['top', 'height'] : ['left', 'width'];
      expect(guide[side]).to.be.closeTo(target[side], 1);
      expect(guide[thickness]).to.be.closeTo(1, 0.2);
      await mouse.drop();
      expectAt('#a', 200, 30, 0.5);
    });
  }

  it('wins over the grid, but not over the axis', async () => {
    await stage(`${GUIDED} grid="15" axis="x"`, block('b', 200, 4, 160, 100));
    await mouse.dragBy('#a', 197, 0);
    expectAt('#a', 200, 0);
  });

  it('shows no line that an obstacle keeps the item from', async () => {
    await stage(`${GUIDED} obstacles="#wall"`, `${PHOTO}<div id="wall" style="left: 236px; height: 100px"></div>`);
    await carryBy(195, 30);
    expect(guides()).to.eql([]);
  });

  it('is not pulled by a target that is scrolled out of view', async () => {
    await stage(GUIDED, block('b', 200, 500), '#stage { overflow: hidden }');
    await mouse.dragBy('#a', 204, 30);
    expectAt('#a', 204, 30);
  });

  it('stops a key at each line, says which, and lets the next step leave it', async () => {
    const heard = listenToSpeech();
    await stage(`${GUIDED} x="185" y="106"`, PHOTO);
    await pressOn('#a', 'Space', 'ArrowRight');
    await heard('A, x 200, y 106, left edge in line with Photo.');
    expect(guides()).to.eql(['x=200 106..250']);
    await keyboard.press('ArrowRight');
    await heard('A, x 225, y 106.');
    await keyboard.press('ArrowRight', 'ArrowRight', 'ArrowDown');
    await heard('A, x 260, y 110, centered horizontally on Photo, bottom edge in line with Photo.');
    await keyboard.press('Escape');
    expect(guides()).to.eql([]);
  });

  itInChromium('guides a finger, and the move can be undone', async () => {
    await stage(`${GUIDED} undoable`, PHOTO);
    await touch.dragBy('#a', 205, 30);
    expectAt('#a', 200, 30);
    await pressOn('#a', 'Control+z');
    expectAt('#a', 0, 0);
  });

  it('gives a controlling app the lined-up position', async () => {
    await stage(`${GUIDED} controlled`, PHOTO);
    const log = logEvents();
    await mouse.dragBy('#a', 205, 30);
    expect(log.last('drag-drop').detail).to.include({ x: 200, y: 30 });
  });

  it("takes the page's styles in a shadow root", async () => {
    const page =
      await fixture(`<div><template shadowrootmode="open"><style>[drag-guide] { background: rgb(0, 128, 0) }</style>
      <drag-item id="a" snap-to="p" guides style="width: 40px">A</drag-item><p style="margin: 90px 200px">B</p></template></div>`);
    const root = page.firstChild.shadowRoot;
    await mouse.down($('#a', root));
    await mouse.glideBy(195, 20);
    expect(getComputedStyle($('[drag-guide]', root)).backgroundColor).to.equal('rgb(0, 128, 0)');
  });

  it('warns when there is nothing to line up with', async () => {
    const warnings = captureWarnings();
    await stage('guides');
    await mouse.dragBy('#a', 50, 30);
    expectAt('#a', 50, 30);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('no snap-to');
  });
});
