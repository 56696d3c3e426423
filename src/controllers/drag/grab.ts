import { pathOf } from '../../dom/listen.js';
import { boxOf, isRendered } from '../../dom/space.js';
import { isWithin } from '../../dom/tree.js';
import {
  type Linear,
  type Point,
  ORIGIN,
  add,
  byAxis,
  clamp,
  subtract,
  times,
  untransform,
} from '../../geometry/vector.js';
import type { Drag } from './drag.js';

/** A grabbed point that its item has shrunk away from comes this far inside. */
const INSET = 8;

const cornerOf = (element: Element): Point => {
  const box = boxOf(element);
  return subtract(box, times(box.size, 0.5));
};

/** The point at which an item is held. When the item changes size, it stays on the part that was pressed. */
export class Grab {
  readonly #item: HTMLElement;
  /** The pressed part, and the way from its corner to the point, in the viewport's pixels. */
  readonly #pressed?: { part: HTMLElement; way: Point };
  #fromCentre: Point;

  /** `seen` is where the item's centre appeared to be when `point` grabbed it. */
  constructor({ item, sourceEvent }: Drag, space: Linear, point: Point | undefined, seen: Point) {
    this.#item = item;
    this.#fromCentre = point ? untransform(space, subtract(point, seen)) : ORIGIN;
    const part = sourceEvent?.target ? (pathOf(sourceEvent)[0] ?? (sourceEvent.target as HTMLElement)) : undefined;
    if (point && part?.nodeType && part !== item && isWithin(part, item)) {
      this.#pressed = { part, way: subtract(add(boxOf(item), subtract(point, seen)), cornerOf(part)) };
    }
  }

  /** In the item's own pixels. */
  get fromCentre(): Point {
    return this.#fromCentre;
  }

  followSize(before: Point, now: Point, space: Linear): void {
    const pressed = this.#pressed;
    const wanted =
      pressed && isRendered(pressed.part)
        ? untransform(space, subtract(add(cornerOf(pressed.part), pressed.way), boxOf(this.#item)))
        : subtract(this.#fromCentre, times(subtract(now, before), 0.5));
    this.#fromCentre = byAxis((axis) => {
      const isOutside = Math.abs(wanted[axis]) > now[axis] / 2;
      const reach = Math.max(0, now[axis] / 2 - INSET);
      return isOutside ? clamp(wanted[axis], -reach, reach) : wanted[axis];
    });
  }
}
