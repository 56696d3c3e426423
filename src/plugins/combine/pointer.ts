// The middle half of an item means onto it, and the quarters at its ends before and after it.
import { type Box, cheapest, distanceTo } from '../../geometry/box.js';
import type { Point } from '../../geometry/vector.js';
import {
  type ActiveDrag,
  type Proposal,
  containerOf,
  findInView,
  isList,
  itemOf,
  itemsIn,
  measure,
  offsetAt,
} from '../../toolkit.js';
import { flowThrough } from './flow.js';
import { hasPlaceAt, hasTargets, othersIn, placeOnto } from './targets.js';

/** The share of an item, on either side of its centre, that takes a drop. */
const MIDDLE = 0.25;
/** How far the gutter around an item reaches, as a share of its shorter side. */
const GUTTER = 0.25;

/** How far the pointer is past an item's centre, as a share of its length. */
function progressOver(drag: ActiveDrag, list: HTMLElement, item: HTMLElement): number {
  const { axis, sign } = flowThrough(drag, list, item);
  const box = measure(drag, item);
  return ((offsetAt(drag, drag.pointer)[axis] - box[axis]) * sign) / box.size[axis];
}

/** How far a point is outside a box; Infinity beyond the gutter around it. */
function distanceInGutter(box: Box, point: Point): number {
  const distance = distanceTo(box, point);
  return distance <= GUTTER * Math.min(box.size.x, box.size.y) ? distance : Infinity;
}

/** A gutter belongs to the nearest item. The kit would give that item's slot away before the pointer has reached it. */
function itemAtPointer(drag: ActiveDrag, list: HTMLElement): HTMLElement | undefined {
  const pointer = offsetAt(drag, drag.pointer);
  // The box on screen is quick to test, but too large for an item that is turned.
  const near = findInView(list, othersIn(drag, list))
    .filter(({ box }) => distanceInGutter(box, drag.pointer) < Infinity)
    .map(({ element }) => element);
  const gaps = drag.placeholder ? [drag.placeholder] : [];
  const nearest = cheapest([...near.reverse(), ...gaps], (each) => distanceInGutter(measure(drag, each), pointer));
  return nearest === drag.placeholder ? undefined : nearest;
}

/** A zone or an empty list in an item has no places to choose from, and so is only a part of that item. */
function placeOntoOwner(drag: ActiveDrag, { container }: Proposal): Proposal | undefined {
  if (isList(container) && itemsIn(container)?.length) return undefined;
  const owner = itemOf(container);
  const list = owner && containerOf(owner);
  const place = list && hasTargets(drag, list) ? placeOnto(drag, owner) : undefined;
  const isInMiddle = (): boolean => !!list && Math.abs(progressOver(drag, list, owner)) <= MIDDLE;
  return place?.container === container && isInMiddle() ? place : undefined;
}

/** A screen reader's click names an item, and no point in it. */
const hasPoint = ({ sourceEvent }: ActiveDrag): boolean =>
  sourceEvent?.type !== 'click' || (sourceEvent as MouseEvent).detail > 0;

export function placeByPointer(drag: ActiveDrag, proposed: Proposal): Proposal {
  if (!hasPoint(drag)) return proposed;
  const { container } = proposed;
  const ontoOwner = placeOntoOwner(drag, proposed);
  if (ontoOwner || !hasTargets(drag, container)) return ontoOwner ?? proposed;
  const item = itemAtPointer(drag, container);
  const onto = item && placeOnto(drag, item);
  if (!item || !onto) return proposed;
  const progress = progressOver(drag, container, item);
  if (Math.abs(progress) <= MIDDLE) return onto;
  // In another row of a grid the kit would give the item's slot away at once, before its middle could be reached.
  const before = othersIn(drag, container).indexOf(item);
  const index = progress > 0 ? before + 1 : before;
  return index !== proposed.index && hasPlaceAt(drag, container, index) ? { container, index } : proposed;
}
