// Scrolling waits for script only where a touch can start a drag.
import { DragController } from 'dragwell';
import { LOOKS, items, list, zone } from '../access/support.js';
import { $, at, cdp, describeInChromium, expect, fixture, frames, offset, touch } from '../support/index.js';

async function blocksScrolling(expression) {
  const { result } = await cdp('Runtime.evaluate', { expression });
  const { listeners } = await cdp('DOMDebugger.getEventListeners', { objectId: result.objectId });
  return listeners.some(({ type, passive }) => /^(touch(start|move)|wheel)$/.test(type) && !passive);
}

const TALL = `${LOOKS} body { height: 3000px }`;

describeInChromium('a listener that can hold up scrolling', () => {
  it('is only on containers with items to drag, and on free items', async () => {
    await fixture(list('L', '', items('a')) + list('R', 'readonly', items('r')) + zone('Z', '') + items('f'));
    const blocking = [];
    for (const name of ['window', 'document', 'document.body', 'L', 'a', 'R', 'Z', 'f']) {
      if (await blocksScrolling(name)) blocking.push(name);
    }
    expect(blocking).to.eql(['L', 'f']);
    $('#Z').append($('#f'));
    await frames();
    expect([await blocksScrolling('Z'), await blocksScrolling('f')]).to.eql([true, false]);
  });

  for (const display of ['block', 'contents']) {
    it(`lets a hold drag in a list with display: ${display}`, async () => {
      await fixture(list('L', `style="display: ${display}"`, items('abc')), TALL);
      await touch.hold('#c');
      await touch.glide(at('#a', 0.5, 0.2));
      await touch.drop();
      expect([$('#L').value.join(''), scrollY]).to.eql(['cab', 0]);
    });
  }

  it('lets a touch drag a plain host, and goes with its controller', async () => {
    await fixture('<div id="plain" style="margin-top: 200px; height: 50px">Plain</div>', TALL);
    const controller = new DragController($('#plain'), { preview: 'move' });
    await frames(2);
    await touch.drag('#plain', offset('#plain', 0, -100));
    expect([controller.options.y, scrollY]).to.eql([-100, 0]);
    controller.destroy();
    expect(await blocksScrolling('plain')).to.equal(false);
  });
});
