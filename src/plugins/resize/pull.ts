// A pointer, or two clicks, on an edge.
import type { Frame } from '../../geometry/frame.js';
import { pulledSize } from '../../geometry/resize.js';
import { type Point, ORIGIN, add, distance, subtract, untransform } from '../../geometry/vector.js';
import { type ActiveDrag, type Gesture, borrowStyle } from '../../toolkit.js';
import { type Edge, SIDES } from './edges.js';
import { cursorFor } from './handles.js';
import { clearCursor } from './hover.js';
import { type Resizing, resizings } from './resizing.js';

/** A turned item's size is read in whole pixels, so less than this is no shift. */
const LEAST_SHIFT = 0.75;

interface Hold {
  resizing: Resizing;
  from: Frame;
  /** Where the anchor was last seen. */
  anchor: Point;
}

export class Pull implements Gesture {
  readonly action = 'resize';
  readonly scrolls = true;
  readonly #edge: Edge;
  #grabbed: Point;
  #hold?: Hold;

  constructor(edge: Edge, { clientX, clientY }: MouseEvent) {
    this.#edge = edge;
    this.#grabbed = { x: clientX, y: clientY };
  }

  start(drag: ActiveDrag): boolean {
    const resizing = resizings.get(drag);
    clearCursor();
    if (!resizing?.start(this.#edge)) return false;
    this.#hold = { resizing, from: resizing.frame, anchor: resizing.anchorPoint(this.#edge) };
    const loan = borrowStyle(drag.item, { cursor: cursorFor(drag.item, this.#edge) });
    drag.signal.addEventListener('abort', () => loan.giveBack());
    return true;
  }

  follow(drag: ActiveDrag): void {
    const hold = this.#hold;
    if (!hold) return;
    const { resizing } = hold;
    const edge = this.#edge;
    this.#followPage(hold);
    const { from } = hold;
    const pull = untransform(from.space, subtract(drag.pointer, this.#grabbed));
    // Until it is pulled, an item that is off its grid stays so.
    const size = distance(pull, ORIGIN) ? pulledSize(from.size, SIDES[edge], pull) : from.size;
    const keepsRatio = !!(drag.sourceEvent as Partial<MouseEvent> | null)?.shiftKey && size !== from.size;
    const scrolled = resizing.resize({ from, size, edge, keepsRatio });
    // That scroll is no pull, or an item at the end of the page would shrink by itself.
    hold.from = { ...from, centre: add(from.centre, scrolled) };
    hold.anchor = resizing.anchorPoint(edge);
  }

  /** If the page has scrolled or shifted since the last frame, the point that was grabbed has gone with it. */
  #followPage(hold: Hold): void {
    const shift = subtract(hold.resizing.anchorPoint(this.#edge), hold.anchor);
    if (distance(shift) < LEAST_SHIFT) return;
    hold.from = { ...hold.from, centre: add(hold.from.centre, shift) };
    this.#grabbed = add(this.#grabbed, shift);
  }
}
