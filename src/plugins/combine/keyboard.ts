// Along a list, the arrow keys stop on each item that takes a drop, between the places before and after it.
import { flowAlong } from '../../geometry/flow.js';
import { type Point, add, subtract } from '../../geometry/vector.js';
import { type ActiveDrag, type Proposal, containerOf, offsetAt, stepForKey } from '../../toolkit.js';
import { flowThrough } from './flow.js';
import { hasPlaceAt, hasTargets, isShown, othersIn, placeOnto, targetOf } from './targets.js';

/** Where each drag was before the keys took it onto an item. */
const lastPlaces = new WeakMap<ActiveDrag, Proposal>();

const isShortcut = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

/** 1 if a direction on screen leads on through the list, -1 if it leads back, and 0 if it leads across. */
function wayOf(drag: ActiveDrag, list: HTMLElement, item: HTMLElement, direction: Point): number {
  const { pointer } = drag;
  const heading = flowAlong(subtract(offsetAt(drag, add(pointer, direction)), offsetAt(drag, pointer)));
  const flow = flowThrough(drag, list, item);
  return heading.axis === flow.axis ? heading.sign * flow.sign : 0;
}

/** The stops beyond one. Whole numbers count the places between the items, and halves are the items. */
function* stopsFrom(drag: ActiveDrag, container: HTMLElement, start: number, way: number): Generator<Proposal> {
  const others = othersIn(drag, container);
  for (let stop = start + way / 2; stop >= 0 && stop <= others.length; stop += way / 2) {
    const passed = others[Math.floor(Number.isInteger(stop) ? stop - way / 2 : stop)];
    if (!isShown(passed)) continue;
    const onto = Number.isInteger(stop) ? undefined : placeOnto(drag, passed);
    if (onto) yield onto;
    if (Number.isInteger(stop) && hasPlaceAt(drag, container, stop)) yield { container, index: stop };
  }
}

/** False if there is no stop that way. */
function stepAlong(drag: ActiveDrag, list: HTMLElement, direction: Point, event: KeyboardEvent): boolean {
  const others = othersIn(drag, list);
  const target = targetOf(drag);
  const start = target ? others.indexOf(target) + 0.5 : (drag.to?.index ?? 0);
  const near = others.slice(Math.floor(start)).find(isShown) ?? others.findLast(isShown);
  const way = near ? wayOf(drag, list, near, direction) : 0;
  if (!way) return false;
  for (const place of stopsFrom(drag, list, start, way)) if (drag.placeAt(place, event)) return true;
  // There is nothing beyond the last target, and the item stays on it.
  return !!target;
}

export function placeByKey(drag: ActiveDrag, event: KeyboardEvent): boolean {
  const step = isShortcut(event) ? undefined : stepForKey(event);
  const target = targetOf(drag);
  const list = target ? containerOf(target) : drag.to?.container;
  if (!step || !drag.from || !list || !hasTargets(drag, list)) return false;
  if (!target && drag.to) lastPlaces.set(drag, drag.to);
  // Shift with an arrow resizes.
  if (typeof step === 'object' && !event.shiftKey && stepAlong(drag, list, step, event)) return true;
  // The kit's own steps start from a place in the list.
  if (target) drag.placeAt(lastPlaces.get(drag) ?? drag.from, event);
  return false;
}
