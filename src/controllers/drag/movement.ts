import { attempt } from '../../dom/attempt.js';
import { boxAt } from '../../geometry/box.js';
import {
  type Linear,
  type Point,
  ORIGIN,
  add,
  distance,
  extent,
  rounded,
  subtract,
  transform,
  untransform,
} from '../../geometry/vector.js';
import { passThroughPlugins, pluginsWith } from '../model/plugins.js';
import { constrain, keepToAxis } from './constraints.js';
import type { Aim, Drag } from './drag.js';
import { linearSpaceOf } from './dragged-items.js';
import { Grab } from './grab.js';

/** Layout is measured in 64ths of a pixel, and less than this is no move. */
const LEAST_MOVE = 0.05;
/** When cards fold at the start, others slide under the pointer. They count once it has gone this far. */
const AFTER_FOLD = 24;

/** The offset that would put the held item's centre at a viewport point. */
export const offsetAt = ({ held, space }: Drag, centre: Point): Point =>
  add(held.startOffset, untransform(space, subtract(centre, held.home)));

export const centreAt = ({ held, space }: Drag, offset: Point): Point =>
  add(held.home, transform(space, subtract(offset, held.startOffset)));

/** Where the held item is, and what it follows. */
export class Movement {
  readonly #drag: Drag;
  readonly #grab: Grab;
  #follows: Drag['follows'];
  #offset: Point;
  #pointer: Point;
  #space: Linear;
  #isBehindPointer = false;
  #pressure?: number;
  /** Where the pointer was when the item changed size at the start. */
  #foldedAt?: Point;

  /** `seen` is where the item's centre appeared to be when `point` grabbed it. */
  constructor(drag: Drag, point: Point | undefined, seen: Point) {
    this.#drag = drag;
    this.#offset = drag.held.startOffset;
    this.#pointer = point ?? drag.held.home;
    this.#space = linearSpaceOf(drag.item);
    this.#grab = new Grab(drag, this.#space, point, seen);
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

  get isBehindPointer(): boolean {
    return this.#isBehindPointer;
  }

  followPointer(point: Point): void {
    this.#isBehindPointer ||= distance(point, this.#pointer) > 0;
    this.#pointer = point;
    this.#follows = 'pointer';
  }

  follow(leader: 'offset' | 'place'): void {
    this.#follows = leader;
  }

  /** For a change of shape that displaces a free item. It is no move, so nothing corrects it and no event tells of it. */
  displaceTo(offset: Point): void {
    this.#offset = rounded(offset);
  }

  /** The transforms around a free item may change under it. */
  measureSpace(): void {
    const { held, item } = this.#drag;
    if (held.preview.findHome) this.#space = linearSpaceOf(held.preview.placeholder ?? item);
  }

  /** Keeps the same part of the item under the pointer. Returns how far that moves its centre, in the viewport. */
  followSize(before: Point, now: Point): Point {
    if (!this.#drag.hasPointer) return ORIGIN;
    if (distance(this.#offset, this.#drag.held.startOffset) < AFTER_FOLD) this.#foldedAt = this.#pointer;
    const grabbed = this.#grab.fromCentre;
    this.#grab.followSize(before, now, this.#space);
    return transform(this.#space, subtract(grabbed, this.#grab.fromCentre));
  }

  /** Catches up with what the item follows, or goes to `offset`. Returns what to find a place by, unless it follows one. */
  advance(offset?: Point): Aim | undefined {
    const drag = this.#drag;
    this.#isBehindPointer = false;
    if (drag.gesture) {
      if (this.#follows === 'pointer') attempt(() => drag.gesture?.follow(drag));
      return undefined;
    }
    if (this.#follows === 'pointer') {
      const wanted = subtract(offsetAt(drag, this.#pointer), this.#grab.fromCentre);
      const hasMoved = this.#moveTo(this.#correct(wanted));
      if (this.#foldedAt && distance(this.#pointer, this.#foldedAt) < AFTER_FOLD) return undefined;
      this.#foldedAt = undefined;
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
    const movers = drag.cached(pluginsWith, 'move');
    return passThroughPlugins(constrain(drag, wanted), (plugin, offset) => plugin.move?.(drag, offset), movers);
  }

  /** False if a listener prevented the move. */
  #moveTo(offset: Point): boolean {
    const drag = this.#drag;
    const previous = this.#offset;
    const isMove = distance(offset, previous) > LEAST_MOVE;
    const hasNewPressure = this.#notePressure();
    if (!(isMove || hasNewPressure) || drag.hasEnded) return true;
    const delta = rounded(subtract(offset, previous));
    this.#offset = rounded(offset);
    const isAllowed = drag.fire(drag.eventTarget, 'drag-move', { deltaX: delta.x, deltaY: delta.y });
    if (!isAllowed) this.#offset = previous;
    return isAllowed;
  }

  /** True if a pen that is down presses harder or softer than at the last look. */
  #notePressure(): boolean {
    const { input, sourceEvent } = this.#drag;
    const pressure = input === 'pen' ? (sourceEvent as Partial<PointerEvent> | null)?.pressure : undefined;
    const before = this.#pressure;
    this.#pressure = pressure;
    return !!pressure && !!before && pressure !== before;
  }

  #grabbedPointAt(offset: Point): Point {
    return centreAt(this.#drag, add(offset, this.#grab.fromCentre));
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
