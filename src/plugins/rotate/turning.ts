// The angle of the held item during one drag, whichever input changes it.
import { centreWithin } from '../../geometry/frame.js';
import { normalAngle } from '../../geometry/turn.js';
import type { Point } from '../../geometry/vector.js';
import { type ActiveDrag, boundsFrameOf, frameOf, holdCentreAt, removeMark, setMark } from '../../toolkit.js';
import { angleOf, shownAngleOf } from './angle.js';

/** For keys, and for a pointer with Shift. */
export const STEP = 15;

export class Turning {
  readonly startAngle: number;
  readonly #drag: ActiveDrag;
  /** The option as it was, which is null if the page's CSS gave the angle. */
  readonly #written: number | null;
  #angle: number;
  #state: 'idle' | 'refused' | 'started' = 'idle';

  constructor(drag: ActiveDrag) {
    this.#drag = drag;
    this.#written = angleOf(drag.item);
    this.startAngle = normalAngle(shownAngleOf(drag.item));
    this.#angle = this.startAngle;
  }

  get angle(): number {
    return this.#angle;
  }

  get hasStarted(): boolean {
    return this.#state === 'started';
  }

  /** Fires `rotate-start` the first time. False if that was prevented. */
  start(): boolean {
    const drag = this.#drag;
    if (this.#state !== 'idle') return this.hasStarted;
    const isAllowed = drag.emit('rotate-start', { angle: this.#angle });
    this.#state = isAllowed ? 'started' : 'refused';
    if (!isAllowed) return false;
    drag.detail.angle = this.#angle;
    // A listener may have ended the drag, before there was a start to end.
    if (drag.signal.aborted) this.end();
    else setMark(drag.item, 'rotating');
    return !drag.signal.aborted;
  }

  /** Turns it about a viewport point that is its centre, or as near to that as its bounds let it. */
  turnTo(wanted: number, centre: Point = frameOf(this.#drag.previewElement).centre): void {
    const drag = this.#drag;
    const angle = normalAngle(wanted);
    if (angle === this.#angle || !this.start()) return;
    if (!drag.emit('rotate-move', { angle }) || drag.signal.aborted) return;
    this.#angle = angle;
    drag.detail.angle = angle;
    drag.reshape({ angle: angle === this.startAngle ? this.#written : angle });
    drag.restyle({ rotate: `${angle}deg` });
    const bounds = boundsFrameOf(drag.item);
    holdCentreAt(drag, bounds ? centreWithin({ ...frameOf(drag.previewElement), centre }, bounds) : centre);
  }

  end(): void {
    const drag = this.#drag;
    if (!this.hasStarted) return;
    this.#state = 'refused';
    removeMark(drag.item, 'rotating');
    drag.emit('rotate-end', { canceled: drag.canceled, angle: drag.canceled ? this.startAngle : this.#angle });
  }
}

export const turnings = new WeakMap<ActiveDrag, Turning>();
