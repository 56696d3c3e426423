// Which element scrolls when the pointer nears an edge.
import { $, expect, frames, mouse, offset, until } from '../support/index.js';
import { byId, expectSameRect, items, list, numbered, order, page, paintedRect, pickUp, pointIn, shifted } from '../layout/support.js';

const IDS = 'abcdefghijkl';
const SCROLLER = '#L { height: 300px; overflow: auto }';
const ROW = '#L { display: flex; width: 400px; overflow: auto } drag-item { flex: none; width: 70px; margin: 0 }';

describe('a drag to the edge reaches the far end of', () => {
  const cases = {
    'a scrolling list': [SCROLLER, 0.5, 0.98],
    'a smooth one': [`${SCROLLER} #L { scroll-behavior: smooth }`, 0.5, 0.98],
    'one that snaps': [`${SCROLLER} #L { scroll-snap-type: y mandatory } drag-item { scroll-snap-align: start }`, 0.5, 0.98],
    'a scaled one': [`${SCROLLER} #L { scale: 1.4; transform-origin: 0 0 }`, 0.5, 0.98],
    'a zoomed one': [`${SCROLLER} #L { zoom: 0.7 }`, 0.5, 0.98],
    'one that is upside down': [`${SCROLLER} #L { rotate: 180deg }`, 0.5, 0.02],
    'one that is turned a little': [`${SCROLLER} #L { rotate: 20deg; margin: 60px }`, 0.35, 0.87],
    'a reversed column': [`${SCROLLER} #L { display: flex; flex-direction: column-reverse } drag-item { flex: none }`, 0.5, 0.02],
    'a row': [ROW, 0.98, 0.4],
    'a right-to-left row': [`${ROW} #L { direction: rtl }`, 0.02, 0.4],
  };
  for (const [name, [css, across, down]] of Object.entries(cases)) {
    it(name, async () => {
      await page(list(items(IDS)), css);
      const [rect, grab, to] = [paintedRect(byId('a')), pointIn('a'), pointIn('L', across, down)];
      await pickUp('a');
      await mouse.glide(to);
      await until(() => $('#L').lastElementChild.matches('[drag-placeholder]'), 'the gap to be last', 4000);
      expectSameRect(paintedRect(byId('a')), shifted(rect, grab, to), 'the item');
      await mouse.drop();
      expect(order()).to.equal('bcdefghijkla');
      expect($('#L').hasAttribute('style')).to.be.false;
    });
  }
});

it('scrolls for a pointer that comes to the edge in one move', async () => {
  await page(list(items(IDS)), SCROLLER);
  await mouse.down(pointIn('a'));
  await mouse.move(pointIn('L', 0.5, 0.98));
  await until(() => $('#L').scrollTop > 40);
  await mouse.drop();
});

describe('the page', () => {
  const many = items(numbered(24));
  for (const [name, css] of Object.entries({
    'as it comes': '',
    'with smooth scrolling and snapping': 'html { scroll-behavior: smooth; scroll-snap-type: y mandatory } drag-item { scroll-snap-align: start }',
    'with overflow-x hidden on the body': 'body { overflow-x: hidden }',
    'whose body is the scroller': 'html { height: 100%; overflow: hidden } body { height: 100%; box-sizing: border-box; overflow: auto }',
  })) {
    it(`scrolls ${name}`, async () => {
      await page(list(many), css);
      await pickUp('i2');
      await mouse.glide({ x: 160, y: 694 });
      await until(() => $('#L').lastElementChild.matches('[drag-placeholder]'), 'the gap to be last', 4000);
      await mouse.drop();
      expect(byId('L').value.at(-1)).to.equal('i2');
    });
  }

  for (const [name, html, css] of [
    ['with overflow: hidden', list(many), 'html { overflow: hidden }'],
    ['with auto-scroll off', list(many, 'auto-scroll="off"')],
    ['under a fixed zone', `${list(many)}<drop-zone style="position: fixed; left: 0; bottom: 0"></drop-zone>`],
    ['under a fixed list', `${list(many)}<p style="height: 2000px">`, '#L { position: fixed; inset-block: 0; overflow: hidden }'],
  ]) {
    it(`stays still ${name}`, async () => {
      await page(html, css);
      await pickUp('i2');
      await mouse.move({ x: 160, y: 694 });
      // After a jump, one frame may scroll before the kit sees what lies there.
      const first = scrollY;
      await frames(8);
      expect(scrollY).to.equal(first).and.be.below(20);
    });
  }

  it('takes over from a list that has reached its end', async () => {
    await page(`${list(items(IDS + 'mnop'))}<p style="height: 900px">`, '#L { height: 660px; overflow: auto }');
    await pickUp('a');
    await mouse.glide({ x: 160, y: 690 });
    await until(() => scrollY > 0);
    expect($('#L').scrollTop).to.equal($('#L').scrollHeight - 660);
  });

  it('leaves a sticky zone as the target while it scrolls', async () => {
    await page(`${list(many)}<drop-zone id="Z" style="position: sticky; bottom: 0"></drop-zone>`);
    await pickUp('i2');
    await mouse.move({ x: 160, y: 690 });
    await frames(8);
    await mouse.drop();
    expect(order('Z')).to.equal('i2');
  });
});

it('each axis takes the nearest ancestor that can move that way', async () => {
  await page(
    `<div id="B" class="row" style="width: 500px; overflow-x: auto">${list(items(IDS), 'group="g"')}${list(items(numbered(30)), 'group="g"', 'M')}</div>`,
    'sortable-list { flex: none; height: 300px; overflow: hidden auto } #M { width: 600px }',
  );
  await pickUp('a');
  await mouse.glide({ x: 530, y: 312 });
  await until(() => expect($('#B').scrollLeft, 'the board').to.be.above(50) && expect($('#M').scrollTop, 'the column').to.be.above(50), 'both');
  // In WebKit the board's overlay scrollbar lies here.
  await mouse.glide({ x: 530, y: 328 });
  const reached = $('#M').scrollTop;
  await until(() => $('#M').scrollTop > reached + 50);
  expect([scrollX, scrollY, $('#B').scrollTop]).to.eql([0, 0, 0]);
});

it('a scroller in a shadow root, around a slotted list, scrolls', async () => {
  await page(`<div><template shadowrootmode="open"><div id="S" style="height: 300px; overflow: auto"><slot></slot></div></template>${list(items(IDS))}</div>`);
  await pickUp('a');
  await mouse.glide({ x: 160, y: 335 });
  await until(() => byId('S').scrollTop > 100);
});

it('a drag that starts at an edge does not scroll until it moves toward it', async () => {
  await page(list(items(IDS)), SCROLLER);
  const grab = { x: 160, y: 322 };
  await pickUp('f', grab);
  await mouse.glideBy(20, 0);
  await frames(8);
  expect($('#L').scrollTop).to.equal(0);
  await mouse.glide(offset(grab, 0, 16));
  await until(() => $('#L').scrollTop > 0);
});
