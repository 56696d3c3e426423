// Neighbours glide, and a dropped item settles, with no frame out of place.
import { $, expect, frames, mouse, settled, until } from '../support/index.js';
import { board, byId, eachFrame, expectSameRect, items, list, page, paintedRect, pickUp, pointIn, shifted, sorts, toward } from './support.js';

const SLOW = 'body { --drag-duration: 60s; --drag-easing: linear }';
const top = (id) => paintedRect(byId(id)).y;

/** Sets every running animation to a share of its time. */
function seek(share) {
  for (const animation of document.getAnimations()) animation.currentTime = animation.effect.getTiming().duration * share;
}

const SETTINGS = {
  'on a plain page': '',
  'under a scale': '#L { scale: 1.4; transform-origin: 0 0 }',
  'under a zoom': '#L { zoom: 1.4 }',
  'with a translate of their own': 'drag-item { translate: 10px 5px }',
  'with transitions on everything': 'drag-item { transition: all 60s; height: auto; min-height: 50px; max-width: 200px }',
};

for (const [name, css] of Object.entries(SETTINGS)) {
  describe(`items ${name}`, () => {
    it('glide aside', async () => {
      await page(list(), SLOW + css);
      const [start, end, to] = [top('b'), top('a'), toward('b', 'c', 0.25)];
      await pickUp('a');
      await mouse.move(to);
      seek(0);
      expect(top('b')).to.be.closeTo(start, 1);
      seek(0.5);
      expect(top('b')).to.be.closeTo((start + end) / 2, 1);
      seek(1);
      expect(top('b')).to.be.closeTo(end, 1);
    });

    it('settle from where they were released', async () => {
      await page(list(), SLOW + css);
      const [home, place, grab, to] = [paintedRect(byId('a')), paintedRect(byId('c')), pointIn('a'), pointIn('c', 0.8, 0.8)];
      await pickUp('a');
      await mouse.move(to);
      seek(1);
      const rects = eachFrame(() => paintedRect(byId('a')));
      await mouse.up();
      rects.stop();
      expect(byId('a').hasAttribute('settling')).to.be.true;
      expect(rects).to.not.be.empty;
      for (const rect of rects) expectSameRect(rect, shifted(home, grab, to), 'the item', 3);
      byId('a').getAnimations().findLast((animation) => !animation.transitionProperty).finish();
      await until(() => !byId('a').hasAttribute('settling'));
      expectSameRect(paintedRect(byId('a')), place, 'the settled item');
      expect(byId('a').hasAttribute('style')).to.be.false;
    });
  });
}

it('a neighbour that is sent back turns round where it is', async () => {
  await page(list(), SLOW);
  const [home, to] = [pointIn('a', 0.5, 0.2), toward('b', 'c', 0.25)];
  await pickUp('a');
  await mouse.move(to);
  seek(0.5);
  const halfway = top('b');
  await mouse.move(home);
  expect(top('b')).to.be.closeTo(halfway, 3);
  seek(1);
  expect(top('b')).to.equal(96);
});

it('an item released outside a clipping list is seen all the way home', async () => {
  await page(list(), `${SLOW} #L { overflow: hidden }`);
  const rest = [...'bcde'].map(top);
  await pickUp('a');
  await mouse.move({ x: 600, y: 400 });
  await mouse.up();
  expect(document.elementFromPoint(600, 400).id).to.equal('a');
  expect([...'bcde'].map(top)).to.eql(rest);
  seek(1);
  await settled();
  expect($('#L').children).to.have.length(5);
});

it('margins that go by position hold while an item settles above its list', async () => {
  await page(list(), `${SLOW} #L { overflow: hidden } drag-item { margin: 0 } drag-item:not(:last-child) { margin-bottom: 20px }`);
  const { height } = paintedRect($('#L'));
  await pickUp('e');
  await mouse.move({ x: 600, y: 400 });
  await mouse.up();
  await frames();
  expect(paintedRect($('#L')).height).to.equal(height);
});

it("the author's transitions do not hold the item back", sorts({ html: board(), css: 'drag-item { transition: all 60s }', to: () => pointIn('y', 0.5, 0.25) }));

it("the author's transition for [dragging] still runs", async () => {
  await page(list(items('ab')), 'drag-item { transition: all 60s } [dragging] { opacity: 0.2 }');
  await pickUp('a');
  expect(byId('a').getAnimations().filter(({ playState }) => playState === 'running').map(({ transitionProperty }) => transitionProperty)).to.eql(['opacity']);
});

it('a still pointer gives a still order wherever it rests among uneven tiles', async () => {
  const sizes = { a: 'grid-area: span 2 / span 2', c: 'grid-column: span 3', f: 'grid-row: span 2', h: 'grid-column: span 2' };
  await page(list(items('abcdefghij', sizes)), `body { --drag-duration: 0s } drag-item { height: auto; margin: 0 }
    #L { display: grid; grid: auto-flow dense 70px / repeat(4, 100px); gap: 8px; width: 424px }`);
  await pickUp('a');
  let changes = 0;
  $('#L').addEventListener('drag-over', () => changes++);
  for (let i = 0; i < 12; i++) {
    await mouse.move({ x: 50 + ((i * 157) % 400), y: 50 + ((i * 101) % 300) });
    const before = changes;
    await mouse.glideBy(1, 1, { steps: 1 });
    await frames(8);
    expect(changes, `changes at ${JSON.stringify(mouse.position)}`).to.equal(before);
  }
  expect(changes).to.be.above(3);
});

it('an item that moves within its parent stays under the pointer in the frame in which its gap shifts that parent', async () => {
  await page(
    `<sortable-list id="M" group="g" items="div"><div id="x">x</div></sortable-list>
     <sortable-list id="L" group="g" items="div" preview="move"><div id="a">a</div><div>b</div></sortable-list>`,
    'div[id], #L div { height: 50px } #L { position: relative }',
  );
  await pickUp('a');
  await mouse.move(pointIn('x', 0.5, 0.2));
  await frames(1);
  expect(byId('M').hasAttribute('over')).to.be.true;
  expect(pointIn('a').y).to.be.closeTo(mouse.position.y, 1);
});
