// A screen reader's button for each item that takes a drop.
import {
  type ActionOffer,
  type ActiveDrag,
  accepts,
  announce,
  containerOf,
  itemsIn,
  labelOf,
  translate,
} from '../../toolkit.js';
import { type CarriedItems, hasTargets, isShown, isTarget, placeOnto } from './targets.js';

/** In each list, so many items before the held one, and after it, can get a button. */
const REACH = 50;

/** The lists and items that have `combine`. */
const setters = new Set<HTMLElement>();

export function noteSetter(element: HTMLElement, signal: AbortSignal): void {
  setters.add(element);
  signal.addEventListener('abort', () => setters.delete(element));
}

function targetsIn(drag: CarriedItems, list: HTMLElement): HTMLElement[] {
  if (!hasTargets(drag, list) || !drag.items.every((item) => accepts(list, item))) return [];
  const items = itemsIn(list) ?? [];
  const start = Math.max(0, items.indexOf(drag.item) - REACH);
  return items.slice(start, start + 2 * REACH).filter((item) => isTarget(drag, item) && isShown(item));
}

function offerFor(drag: ActiveDrag, target: HTMLElement): ActionOffer {
  const { item } = drag;
  return {
    text: translate(item, 'dropOnto', { label: labelOf(target) }),
    run(event) {
      const place = placeOnto(drag, target);
      if (place && drag.placeAt(place, event)) drag.drop();
      else announce(item, translate(item, 'refused', { label: labelOf(item), container: labelOf(target) }));
    },
  };
}

/** The items that take a drop of these, in their own list first. */
export function findTargets(drag: CarriedItems): HTMLElement[] {
  const hosts = [...setters].map((element) => (itemsIn(element) ? element : containerOf(element)));
  const lists = new Set([containerOf(drag.item), ...hosts].filter((list) => !!list));
  return [...lists].flatMap((list) => targetsIn(drag, list));
}

export const offerTargets = (drag: ActiveDrag): ActionOffer[] =>
  findTargets(drag).map((target) => offerFor(drag, target));
