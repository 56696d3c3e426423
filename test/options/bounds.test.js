import 'dragwell';
import { $, at, captureErrors, expect, frames, logEvents, mouse, rectOf, setViewport, until } from '../support/index.js';
import { NOWHERE, hover, list, note, orders, show, travel } from '../containers/shapes.js';

const corner = (target) => [rectOf(target).right, rectOf(target).bottom].map(Math.round);

describe('bounds', () => {
  it('parent keeps inside the borders, on all four sides', async () => {
    await show(note('bounds="parent"'), '#P { border: 5px solid }');
    expect(await travel('#n', 700, 500)).to.eql([320, 260]);
    expect(await travel('#n', -400, -320)).to.eql([-320, -260]);
  });

  it('viewport keeps inside the window', async () => {
    await show(note('bounds="viewport"'));
    await mouse.drag('#n', { x: 995, y: 695 });
    expect(corner('#n')).to.eql([1000, 700]);
  });

  it('document keeps inside the page', async () => {
    await show(note('bounds="document" auto-scroll="off"'), '.row { height: 2000px }');
    await mouse.drag('#n', { x: 2, y: 695 });
    expect([rectOf('#n').left, corner('#n')[1]]).to.eql([0, 715]);
  });

  it('a selector finds an ancestor before any other match', async () => {
    await show(['<div class="pen" style="width: 20px"></div>', `<div class="pen" id="pen" style="padding: 20px">${note('bounds=".pen"')}</div>`]);
    await mouse.drag('#n', NOWHERE);
    expect(corner('#n')).to.eql(corner('#pen'));
  });

  const RICH = {
    'an element': () => $('#P'),
    'a DOMRect': () => rectOf('#P'),
    'four edges': () => ({ left: 40, top: 40, right: 440, bottom: 340 }),
    'a position and a size': () => ({ x: 40, y: 40, width: 400, height: 300 }),
    'a corner and a size': () => ({ left: 40, top: 40, width: 400, height: 300 }),
    'a function that gives an element': () => (item) => item.parentElement,
    'a function that gives a keyword': () => () => 'parent',
  };
  for (const [kind, make] of Object.entries(RICH)) {
    it(`takes ${kind}`, async () => {
      await show(note());
      $('#n').bounds = make();
      expect(await travel('#n', 700, 500)).to.eql([320, 260]);
    });
  }

  it('reports a function that throws, and drags on', async () => {
    const errors = captureErrors();
    await show(note());
    $('#n').bounds = () => { throw new Error('no bounds'); };
    expect(await travel('#n', 500, 10)).to.eql([500, 10]);
    expect(errors[0].message).to.equal('no bounds');
  });

  it('takes padding in the order of CSS', async () => {
    await show(note('bounds="parent" bounds-padding="10 20 30 40" x="100" y="100"'));
    expect(await travel('#n', 600, 400)).to.eql([200, 130]);
    await travel('#n', -370, -280);
    expect([$('#n').x, $('#n').y]).to.eql([40, 10]);
  });

  it("keeps a list's item inside the list, and it still reaches the last place", async () => {
    await show(list('L', 'bounds="parent"', 'abc'));
    const limit = corner('#L');
    await hover('#a', NOWHERE);
    expect(corner('#a')).to.eql(limit);
    await mouse.drop();
    expect(orders('L')).to.equal('bca');
  });
});

describe('bounds that shrink', () => {
  const SHRINKINGS = {
    'the parent narrows': () => ($('#P').style.width = '200px'),
    'the item widens': () => ($('#n').style.width = '280px'),
    'the padding grows': () => ($('#n').boundsPadding = '0 200 0 0'),
    'they are replaced by a smaller rectangle': () => ($('#n').bounds = new DOMRect(40, 40, 200, 300)),
  };
  for (const [cause, shrink] of Object.entries(SHRINKINGS)) {
    it(`push the item in when ${cause}`, async () => {
      await show(note('bounds="parent" x="300" y="50"'));
      await frames(2);
      const log = logEvents();
      shrink();
      await until(() => log.length);
      await frames(3);
      expect(log.map(({ type, detail }) => [type, detail])).to.eql([['position-change', { x: 120, y: 50, reason: 'bounds' }]]);
      expect($('#n').x).to.equal(120);
    });
  }

  it('push the item in when the window narrows', async () => {
    await show(note('bounds="viewport" x="800"'));
    await setViewport(700, 700);
    await until(() => corner('#n')[0] === 700);
  });

  it('leave the item alone in a frame that has no size yet', async () => {
    await show(`<iframe src="${new URL('pages/bounded.html', import.meta.url)}" width="0" height="0"></iframe>`);
    const item = () => $('iframe').contentDocument.querySelector('drag-item:defined');
    await until(item);
    await frames(4);
    Object.assign($('iframe'), { width: 400, height: 300 });
    await frames(4);
    expect([item().x, item().y]).to.eql([80, 20]);
  });

  it('push the item in once it has settled', async () => {
    await show(note('bounds="parent" revert="always" x="300"'), '#n { --drag-duration: 30s }');
    await mouse.carry('#n', at('#P'));
    await mouse.up();
    $('#P').style.width = '200px';
    await frames(3);
    for (const animation of $('#n').getAnimations()) animation.finish();
    await until(() => $('#n').x === 120);
  });

  it('leave an item alone that still fits, or whose bounds are only hidden', async () => {
    await show(note('bounds="parent" x="100" y="50"'));
    const log = logEvents();
    for (const style of ['width: 300px', 'display: none', '']) {
      $('#P').style.cssText = style;
      await frames(3);
    }
    expect([$('#n').x, log]).to.eql([100, []]);
  });
});
