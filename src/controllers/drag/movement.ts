import { spaceOf } from '../../dom/space.js';
import { boxAt } from '../../geometry/box.js';
import {
  type Linear,
  type Point,
  add,
  distance,
  extent,
  rounded,
  subtract,
  transform,
  untransform,
} from '../../geometry/vector.js';
import { passThroughPlugins } from '../model/plugins.js';
import { constrain, keepToAxis } from './constraints.js';
import type { Aim, Drag } from './drag.js';

/** Layout is measured in 64ths of a pixel, and less than this is no move. */
const LEAST_MOVE = 0.05;

/** The offset that would put the held item's centre at a viewport point. */
export const offsetAt = ({ held, space }: Drag, centre: Point): Point =>
  add(held.startOffset, untransform(space, subtract(centre, held.home)));

const centreAt = ({ held, space }: Drag, offset: Point): Point =>
  add(held.home, transform(space, subtract(offset, held.startOffset)));

/** Where the held item is, and what it follows. */
export class Movement {
  readonly #drag: Drag;
  /** From the item's centre to the grabbed point, in its own pixels. */
  readonly #grab: Point;
  #follows: Drag['follows'];
  #offset: Point;
  #pointer: Point;
  #space: Linear;

  /** `seen` is where the item's centre appeared to be when `point` grabbed it. */
  constructor(drag: Drag, point: Point | undefined, seen: Point) {
    this.#drag = drag;
    this.#offset = drag.held.startOffset;
    this.#pointer = point ?? drag.held.home;
    this.#space = spaceOf(drag.item);
    this.#grab = untransform(this.#space, subtract(point ?? seen, seen));
    this.#follows = point ? 'pointer' : 'offset';
  }

  get follows(): Drag['follows'] {
    return this.#follows;
  }

  get offset(): Point {
    return this.#offset;
  }

  get pointer(): Point {
    return this.#pointer;
  }

  get space(): Linear {
    return this.#space;
  }

  followPointer(point: Point): void {
    this.#pointer = point;
    this.#follows = 'pointer';
  }

  follow(leader: 'offset' | 'place'): void {
    this.#follows = leader;
  }

  /** The transforms around a free item may change under it. */
  measureSpace(): void {
    const { held, item } = this.#drag;
    if (held.preview.findHome) this.#space = spaceOf(held.preview.placeholder ?? item);
  }

  /** Catches up with what the item follows, or goes to `offset`. Returns what to find a place by, unless it follows one. */
  advance(offset?: Point): Aim | undefined {
    const drag = this.#drag;
    if (this.#follows === 'pointer') {
      const wanted = subtract(offsetAt(drag, this.#pointer), this.#grab);
      const hasMoved = this.#moveTo(this.#correct(wanted));
      return this.#aim(hasMoved ? keepToAxis(drag, wanted) : this.#offset);
    }
    const followsPlace = this.#follows === 'place';
    if (followsPlace) this.#moveToPlace();
    else if (offset) this.#moveTo(this.#correct(offset));
    this.#pointer = this.#grabbedPointAt(this.#offset);
    return followsPlace ? undefined : this.#aim(this.#offset);
  }

  #moveToPlace(): void {
    const drag = this.#drag;
    const anchor = drag.placer?.findAnchor();
    if (!anchor) return;
    // A list's item goes wherever its place is.
    const wanted = offsetAt(drag, anchor);
    this.#moveTo(drag.from ? wanted : this.#correct(wanted));
  }

  #correct(wanted: Point): Point {
    const drag = this.#drag;
    return passThroughPlugins(constrain(drag, wanted), (plugin, offset) => plugin.move?.(drag, offset));
  }

  /** False if a listener prevented the move. */
  #moveTo(offset: Point): boolean {
    const drag = this.#drag;
    const previous = this.#offset;
    const isMove = distance(offset, previous) > LEAST_MOVE;
    if (!isMove || drag.hasEnded) return true;
    const delta = rounded(subtract(offset, previous));
    this.#offset = rounded(offset);
    const isAllowed = drag.fire(drag.eventTarget, 'drag-move', { deltaX: delta.x, deltaY: delta.y });
    if (!isAllowed) this.#offset = previous;
    return isAllowed;
  }

  #grabbedPointAt(offset: Point): Point {
    return centreAt(this.#drag, add(offset, this.#grab));
  }

  #aim(pointerOffset: Point): Aim {
    const drag = this.#drag;
    return {
      box: boxAt(centreAt(drag, this.#offset), extent(this.#space, drag.held.size)),
      grabbed: this.#grabbedPointAt(this.#offset),
      pointer: this.#grabbedPointAt(pointerOffset),
    };
  }
}
