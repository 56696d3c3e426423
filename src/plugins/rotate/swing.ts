// A pointer, or two clicks, on the handle.
import { angleBetween, snapAngle } from '../../geometry/turn.js';
import { type Linear, type Point, ORIGIN, add, subtract, untransform } from '../../geometry/vector.js';
import { type ActiveDrag, type Gesture, borrowStyle, frameOf } from '../../toolkit.js';
import { spaceAround } from './angle.js';
import { STEP, turnings } from './turning.js';

const HANDLES = '[rotate-handle],[data-rotate-handle]';

export function isOnHandle(item: HTMLElement, event: Event): boolean {
  const path = event.composedPath() as Partial<Element>[];
  return path.slice(0, path.indexOf(item)).some((node) => node.matches?.(HANDLES));
}

export class Swing implements Gesture {
  readonly action = 'rotate';
  /** Angles are taken here, so that a mirror or a stretch around the item does not bend them. */
  readonly #space: Linear;
  /** The way from the centre to the point that was grabbed. */
  readonly #arm: Point;
  /** From where the item is seen to the centre that it turns about. Its bounds may have pushed it away from there. */
  #toPivot = ORIGIN;

  constructor(item: HTMLElement, { clientX, clientY }: MouseEvent) {
    this.#space = spaceAround(item);
    this.#arm = untransform(this.#space, subtract({ x: clientX, y: clientY }, frameOf(item).centre));
  }

  start(drag: ActiveDrag): boolean {
    if (!turnings.get(drag)?.start()) return false;
    const loan = borrowStyle(drag.item, { cursor: 'grabbing' });
    drag.signal.addEventListener('abort', () => loan.giveBack());
    return true;
  }

  follow(drag: ActiveDrag): void {
    const turning = turnings.get(drag);
    if (!turning) return;
    const pivot = add(frameOf(drag.item).centre, this.#toPivot);
    const arm = untransform(this.#space, subtract(drag.pointer, pivot));
    const angle = turning.startAngle + angleBetween(this.#arm, arm);
    const snaps = (drag.sourceEvent as Partial<MouseEvent> | null)?.shiftKey;
    turning.turnTo(snaps ? snapAngle(angle, STEP) : angle, pivot);
    this.#toPivot = subtract(pivot, frameOf(drag.item).centre);
  }
}
