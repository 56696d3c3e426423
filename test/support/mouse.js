import { command } from './engine.js';
import { Pointer } from './pointer.js';

class Mouse extends Pointer {
  async doubleClick(target) {
    await this.move(target);
    await this.perform([{ type: 'doubleClick' }]);
  }

  /** Turns the wheel where the mouse is. The scroll may come later: wait for it with `until`. */
  wheel(deltaY, deltaX = 0) {
    return this.perform([{ type: 'wheel', deltaX, deltaY }]);
  }
}

export const mouse = new Mouse((actions) => command('act', actions));

const PEN_EVENTS = { move: 'mouseMoved', down: 'mousePressed', up: 'mouseReleased' };
let isPenDown = false;

function toPenCall({ type, x, y }) {
  if (type !== 'move') isPenDown = type === 'down';
  return ['Input.dispatchMouseEvent', {
    type: PEN_EVENTS[type],
    pointerType: 'pen',
    x,
    y,
    button: isPenDown || type === 'up' ? 'left' : 'none',
    buttons: Number(isPenDown),
    clickCount: Number(type !== 'move'),
    force: isPenDown ? pen.pressure : 0,
  }];
}

/** Chromium only. Set `pen.pressure` to press harder. */
export const pen = Object.assign(new Pointer((actions) => command('cdp', actions.map(toPenCall))), { pressure: 0.5 });
