// Real input that waits for no frame afterwards, so that the next step can come at any point of the kit's work.
import { cdp, command } from '../support/engine.js';

const inView = ({ x, y }) => ({ x: Math.max(1, Math.min(Math.round(x), innerWidth - 20)), y: Math.max(1, Math.min(Math.round(y), innerHeight - 20)) });

export class MouseHand {
  name = 'mouse';
  isDown = false;

  moveTo(point) {
    return command('act', [{ type: 'move', ...inView(point) }]);
  }

  press(point) {
    this.isDown = true;
    return command('act', [{ type: 'move', ...inView(point) }, { type: 'down', button: 'left' }]);
  }

  async release() {
    if (this.isDown) await command('act', [{ type: 'up', button: 'left' }]);
    this.isDown = false;
  }
}

/** Chromium only. `fingers` are all that share the screen. */
export class FingerHand {
  isDown = false;

  constructor(id, fingers) {
    this.id = id;
    this.name = `finger ${id}`;
    this.fingers = fingers;
  }

  #send(type, fingers = this.fingers.filter(({ isDown }) => isDown)) {
    return cdp('Input.dispatchTouchEvent', { type, touchPoints: fingers.map(({ id, point }) => ({ id, ...point })) });
  }

  async moveTo(point) {
    this.point = inView(point);
    if (this.isDown) await this.#send('touchMove');
  }

  press(point) {
    this.point = inView(point);
    this.isDown = true;
    return this.#send('touchStart');
  }

  async release() {
    if (this.isDown) await this.#send('touchEnd', [this]);
    this.isDown = false;
  }

  async cancel() {
    if (this.fingers.some(({ isDown }) => isDown)) await this.#send('touchCancel', []);
    for (const finger of this.fingers) finger.isDown = false;
  }
}

/** A key, or a chord such as `Shift+ArrowUp`. */
export function strike(chord) {
  const keys = chord.split('+');
  return command('act', [...keys.map((key) => ({ type: 'keyDown', key })), ...keys.toReversed().map((key) => ({ type: 'keyUp', key }))]);
}
