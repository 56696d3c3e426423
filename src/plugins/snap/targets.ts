// `snap-to`: the nearest target pulls the item's centre onto its own.
import { type Box, cheapest } from '../../geometry/box.js';
import { type Point, AXES, distance } from '../../geometry/vector.js';
import {
  type ActiveDrag,
  cellOf,
  defineOption,
  itemOf,
  labelOf,
  length,
  measureAll,
  selector,
  translate,
} from '../../toolkit.js';

export interface Target extends Box {
  element: HTMLElement;
}

export const snapToOf = defineOption('snapTo', selector);
export const snapDistanceOf = defineOption('snapDistance', length, 20);

export function isKeyStep({ input, sourceEvent }: ActiveDrag): boolean {
  const isPickedUp = input === 'keyboard' || input === 'click';
  return isPickedUp && sourceEvent?.type === 'keydown';
}

/** The nearest target that is within `snap-distance` of the wanted offset. */
function findTarget(drag: ActiveDrag, wanted: Point, targets: Target[]): Target | undefined {
  const reach = snapDistanceOf(drag.item);
  return cheapest(targets, (target) => {
    const gap = distance(target, wanted);
    if (gap > reach) return Infinity;
    // A key's step may be shorter than the reach, and must still get the item away.
    if (isKeyStep(drag) && gap > distance(target, drag.offset)) return Infinity;
    return gap;
  });
}

/** How near the item can come to a target, which wins over the grid, but not over the axis or the bounds. */
export function offsetOn(drag: ActiveDrag, target: Point): Point {
  const allowed = drag.constrain(target);
  const cell = cellOf(drag.item);
  for (const axis of AXES) {
    if (!cell[axis]) continue;
    const nextLine = allowed[axis] + Math.sign(target[axis] - allowed[axis]) * cell[axis];
    const reached = drag.constrain({ ...allowed, [axis]: nextLine })[axis];
    // Between two lines of the grid that are both allowed, so is every point.
    if (Math.abs(reached - nextLine) < 0.1) allowed[axis] = target[axis];
  }
  return allowed;
}

/** Sets `snappedTo` as a getter, since an obstacle or a listener may still keep the item from the target. */
export function reportSnappedTo({ detail }: ActiveDrag, find: () => HTMLElement | undefined): void {
  Object.defineProperty(detail, 'snappedTo', { configurable: true, enumerable: true, get: () => find() ?? null });
}

export function snapToTarget(drag: ActiveDrag, wanted: Point): Point {
  const snapTo = snapToOf(drag.item);
  // If the option goes during the drag, the last target still has to be cleared.
  if (!snapTo && !drag.detail.snappedTo) return wanted;
  const target = findTarget(drag, wanted, snapTo ? measureAll(drag, snapTo) : []);
  const offset = target ? offsetOn(drag, target) : wanted;
  reportSnappedTo(drag, () => (distance(drag.offset, offset) < 0.5 ? target?.element : undefined));
  return offset;
}

export function nameOfTarget(item: HTMLElement, target: HTMLElement): string {
  if (itemOf(target) === target) return labelOf(target);
  // The text of a page around the item is that of all that lies on it.
  const text = target.contains(item) ? '' : target.textContent.trim();
  return [target.ariaLabel, target.title, text].find(Boolean) ?? translate(item, 'snapTarget');
}

export function describeSnap({ item, detail }: ActiveDrag, place: string): string | undefined {
  const { snappedTo } = detail;
  if (!snappedTo) return undefined;
  return translate(item, 'snapped', { place, target: nameOfTarget(item, snappedTo) });
}
