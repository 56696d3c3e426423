// A second finger on an item, for a plug-in that resizes or turns it.
import { pointOf } from '../../dom/input-events.js';
import { listen } from '../../dom/listen.js';
import { windowOf } from '../../dom/tree.js';
import { type Point, add, distance, subtract, times } from '../../geometry/vector.js';
import type { Drag } from '../drag/drag.js';
import { askPlugins } from '../model/plugins.js';

type Fingers = [Point, Point];

const middleOf = ([first, second]: Fingers): Point => times(add(first, second), 0.5);

const degreesOf = ([first, second]: Fingers): number =>
  (Math.atan2(second.y - first.y, second.x - first.x) * 180) / Math.PI;

/** Follows two fingers. The item goes with the point between them, and plug-ins hear how they spread and turn. */
export class Pinch {
  readonly #drag: Drag;
  readonly #ids: number[];
  readonly #start: Fingers;
  readonly #fingers: Fingers;
  #angle = 0;

  /** `first` is the latest event of the finger that holds the item. */
  constructor(drag: Drag, first: PointerEvent, second: PointerEvent) {
    this.#drag = drag;
    this.#ids = [first.pointerId, second.pointerId];
    this.#start = [pointOf(first), pointOf(second)];
    this.#fingers = [...this.#start];
    const view = windowOf(drag.item);
    listen(view, 'pointermove', (event: PointerEvent) => this.#move(event), drag.signal);
    listen(view, 'pointerup pointercancel', (event: PointerEvent) => this.#end(event), drag.signal);
  }

  #move(event: PointerEvent): void {
    const drag = this.#drag;
    const finger = this.#ids.indexOf(event.pointerId);
    if (finger < 0 || drag.phase !== 'moving') return;
    const [start, now] = [this.#start, this.#fingers];
    now[finger] = pointOf(event);
    // The nearest equal turn, so that a twist can go on past half a circle.
    const turn = degreesOf(now) - degreesOf(start);
    this.#angle = turn + 360 * Math.round((this.#angle - turn) / 360);
    const scale = distance(...now) / Math.max(1, distance(...start));
    drag.moveTo(add(start[0], subtract(middleOf(now), middleOf(start))), event);
    askPlugins((plugin) => plugin.pinch?.(drag, { scale, angle: this.#angle }));
  }

  #end({ type, pointerId }: PointerEvent): void {
    if (pointerId !== this.#ids[1]) return;
    if (type === 'pointerup') this.#drag.drop();
    else this.#drag.cancel();
  }
}
