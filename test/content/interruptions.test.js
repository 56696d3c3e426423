// The page saves, morphs or removes its markup in the middle of a drag.
import morphdom from 'morphdom';
import {
  $,
  $$,
  collectGarbage,
  deepActiveElement,
  expect,
  frames,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  offset,
  settled,
  until,
} from '../support/index.js';
import { board, findGap, items, list, order, page, pickUp, pointIn, toward } from '../layout/support.js';

const TRACES =
  '[dragging], [settling], [pending], [over], [active], [popover], [drag-placeholder], [drag-preview], [drag-marks], [drag-style]';
const LI = list(
  `<ul>${[...'abcde'].map((id) => `<li id="${id}" style="height: 50px">${id}</li>`).join('')}</ul>`,
  'items="li"',
);
const pickByKeys = async (id) => {
  $(`#${id}`).shadowRoot.querySelector('button').focus();
  await keyboard.press('Space');
};

describe('markup comes back at rest if it was saved', () => {
  it('in order-change, where it has no trace at all', async () => {
    await page(list(), '#L { overflow: auto }');
    let traces;
    $('#L').addEventListener('order-change', () => (traces = $$(`${TRACES}, drag-item[style]`)));
    await mouse.drag('#a', pointIn('c', 0.95, 0.7));
    expect([order(), traces]).to.eql(['bcade', []]);
  });

  const MOMENTS = {
    'while an item is held': [
      list(items('abcde', { a: 'width: 200px' })),
      () => mouse.carry('#a', toward('c', 'd', 0.25)),
    ],
    'while existing markup is held': [LI, () => mouse.carry('#a', toward('c', 'd', 0.25))],
    'while a clone is held': [list(items('abcde'), 'preview="clone"'), () => mouse.carry('#a', toward('c', 'd', 0.25))],
    'while an item is picked up': [list(), () => pickByKeys('a')],
  };
  for (const [name, [html, begin]] of Object.entries(MOMENTS)) {
    it(name, async () => {
      const wrapper = await page(html);
      const style = $('#a').getAttribute('style');
      await begin();
      const saved = wrapper.innerHTML;
      await keyboard.press('Escape');
      if (mouse.pressed.size) await mouse.drop();
      wrapper.innerHTML = saved;
      await frames();
      expect([$$(TRACES), order(), $('#a').style.cssText.replace(/;$/, '')]).to.eql([[], 'abcde', style ?? '']);
      await mouse.drag('#a', toward('c', 'd', 0.25));
      expect(order()).to.equal('bcade');
    });
  }
});

describe('a morph during a drag leaves the drag as it was', () => {
  for (const [name, html] of Object.entries({ 'of items': list(), 'of existing markup': LI })) {
    it(name, async () => {
      const wrapper = await page(html);
      await mouse.carry('#a', toward('c', 'd', 0.25));
      await settled();
      const before = [pointIn('a'), pointIn('d')];
      morphdom(wrapper, `<div>${html}</div>`);
      await until(() => findGap() && $('#a').matches('[dragging]:popover-open') && $('#L').matches('[over][active]'));
      await settled();
      expect([pointIn('a'), pointIn('d')]).to.eql(before);
      await mouse.drop();
      expect([order(), $$(TRACES)]).to.eql(['bcade', []]);
    });
  }
});

describe('a frame that is removed', () => {
  async function listInFrame() {
    await page('<iframe width="400" height="400"></iframe>');
    const holder = document.createElement('div');
    holder.innerHTML = list(
      [...'abc'].map((id) => `<drag-item id="${id}" style="height: 50px">${id}</drag-item>`).join(''),
      'style="--drag-duration: 9s"',
    );
    customElements.upgrade(holder);
    $('iframe').contentDocument.body.append(holder);
    await frames();
    return holder.querySelector('#a');
  }

  it('ends the drag in it', async () => {
    const item = await listInFrame();
    const log = logEvents(['drag-end'], item);
    await mouse.carry(item, offset(item, 20, 70));
    $('iframe').remove();
    expect([log.map(({ detail }) => detail.canceled), item.matches(TRACES)]).to.eql([[true], false]);
  });

  it('ends the settling in it', async () => {
    const item = await listInFrame();
    await mouse.carry(item, offset(item, 20, 70));
    await mouse.up();
    expect(item.hasAttribute('settling')).to.equal(true);
    $('iframe').remove();
    expect(item.matches(TRACES)).to.equal(false);
  });

  itInChromium('is collected', async () => {
    const reference = new WeakRef(await listInFrame());
    await mouse.carry(reference.deref(), offset(reference.deref(), 20, 70));
    $('iframe').remove();
    await mouse.up();
    await mouse.click({ x: 900, y: 650 });
    await until(async () => {
      await collectGarbage();
      return !reference.deref();
    });
  });
});

it('gives the focus to the list whose last item was removed', async () => {
  await page(`${list(items('a'))}<drop-zone effect="remove">Bin</drop-zone>`);
  await pickByKeys('a');
  await keyboard.press('Tab', 'Space');
  expect([order(), deepActiveElement().id]).to.eql(['', 'L']);
  $('#L').blur();
  expect($$('[tabindex], [drag-marks]')).to.eql([]);
});

it('moves by script under axis="none"', async () => {
  await page(board().replace('group=', 'axis="none" group='));
  expect([$('#L').move($('#a'), 2), $('#M').move($('#b'), 0), order(), order('M')]).to.eql([true, true, 'ca', 'bxyz']);
});

it('fires drag-move once in the frame of a release', async () => {
  await page('<drag-item id="a" style="width: 100px">a</drag-item>');
  await pickUp('a');
  let frame = 0;
  let isCounting = true;
  requestAnimationFrame(function count() {
    frame++;
    if (isCounting) requestAnimationFrame(count);
  });
  const framesOfMoves = [];
  $('#a').addEventListener('drag-move', () => framesOfMoves.push(frame));
  const moves = [10, 20, 30].map((by) => ({ type: 'move', ...offset(mouse.position, by, 0) }));
  await mouse.perform([...moves, { type: 'up', button: 'left' }]);
  isCounting = false;
  expect([$('#a').x, framesOfMoves]).to.eql([33, [...new Set(framesOfMoves)]]);
});
