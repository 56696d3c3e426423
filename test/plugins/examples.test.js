// The examples of docs/plugins.md.
import { $, expect, itIn, keyboard, logEvents, mouse, settled } from '../support/index.js';
import { before, controlClick, controlOf, orders, pair, show } from './board/index.js';
import './examples/leash.js';
import './examples/sticky.js';
import './examples/text-size.js';
import { buttonOf } from './shapes/index.js';

describe('the example plug-in', () => {
  it('holds an item on its leash, by pointer and by key', async () => {
    await show('<div class="stage"><drag-item id="a" leash="100px">a</drag-item></div>');
    const log = logEvents(['drag-end']);
    await mouse.dragBy('#a', 300, 400);
    expect([$('#a').x, $('#a').y, log[0].detail.taut]).to.eql([60, 80, true]);
    Object.assign($('#a'), { x: 0, y: 0, leash: 30 });
    controlOf('#a').focus();
    await keyboard.press('Space', 'ArrowRight', 'ArrowRight', 'Space');
    expect([$('#a').x, $('#a').getAttribute('leash')]).to.eql([30, '30']);
  });
});

describe('the example gesture', () => {
  it('sizes the text by its handle and by a button, and is undone', async () => {
    await show('<div class="stage"><drag-item id="a" text-size="16" undoable><b class="sizer">a</b></drag-item></div>');
    const shown = () => [$('#a').getAttribute('text-size'), getComputedStyle($('#a')).fontSize, $('#a').x];
    await mouse.dragBy('.sizer', 40, 0);
    expect(shown()).to.eql(['26', '26px', 0]);
    controlOf('#a').click();
    buttonOf('Larger text').click();
    controlOf('#a').click();
    await settled();
    expect(shown()).to.eql(['28', '28px', 0]);
    await keyboard.press('Control+z', 'Control+z');
    expect(shown()).to.eql(['16', '16px', 0]);
  });
});

// WebKit's driver cannot release the right button.
describe('the example input', () => {
  itIn('chromium', 'firefox')('carries the selection with no button held', async () => {
    await show(pair('multiple'));
    await controlClick('#a', '#c');
    const place = before('#y');
    await mouse.click('#a', { button: 'right' });
    await mouse.glide(place);
    await mouse.click(place);
    await settled();
    expect(orders()).to.equal('bde xacyz');
  });

  itIn('chromium', 'firefox')('is cancelled by Escape, and then no longer listens', async () => {
    await show(pair(''));
    const log = logEvents(['drag-end']);
    await mouse.click('#a', { button: 'right' });
    await mouse.glide('#y');
    await keyboard.press('Escape');
    await mouse.click('#z');
    expect([orders(), log.map(({ detail }) => detail.canceled)]).to.eql(['abcde xyz', [true]]);
  });
});
