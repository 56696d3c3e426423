// The places that are offered to a screen reader, in the order in which it comes to them.
import { announce } from '../../dom/live-region.js';
import { isRendered } from '../../dom/space.js';
import type { ActionOffer, Offer, Proposal } from '../../types/plugin.js';
import { dismiss } from '../drag/dismissal.js';
import type { Drag } from '../drag/drag.js';
import { draggedIn, indexBefore, isSamePlace, lastIndex, resolvePlace } from '../drag/indices.js';
import { labelOf } from '../model/item.js';
import { translate } from '../model/messages.js';
import type { Container } from '../model/registry.js';
import { sortModeOf } from '../model/rules.js';
import { containerName } from './list-speech.js';

/** The page may change while the item is picked up, so a place is worked out when it is chosen. */
export interface WordedOffer extends Offer {
  words: string;
}

export const placeIn = (drag: Drag, offer: Offer): WordedOffer => ({
  label: offer.label,
  findPlace: () => offer.findPlace(),
  words: translate(drag.item, 'placeIn', { label: offer.label }),
});

/** The place before another item, or its own in a list that swaps. Undefined if the rules refuse that. */
export function offerAtItem(drag: Drag, container: Container, other: HTMLElement): WordedOffer | undefined {
  const sort = sortModeOf(container);
  const findPlace = (): Proposal =>
    sort === 'swap'
      ? { ...container.placeOf(other), target: other }
      : { container: container.host, index: indexBefore(drag, container, other) };
  const place = findPlace();
  if (sort === 'none' || !isSamePlace(place, resolvePlace(drag, place))) return undefined;
  const words = translate(drag.item, sort === 'swap' ? 'swapWith' : 'placeBefore', { label: labelOf(other) });
  return { label: drag.cached(containerName, container), findPlace, words };
}

/**
 * The places at the items within `reach` of the held one, or of the start, and the place at the end.
 * Those after the held item come first, so that reading on moves it down.
 */
export function offersIn(drag: Drag, container: Container, reach: number): WordedOffer[] {
  const { host, items } = container;
  const dragged = draggedIn(drag, container);
  const atItems = (start: number, end: number): WordedOffer[] =>
    items
      .slice(start, end)
      .filter((other) => !dragged.includes(other) && isRendered(other))
      .flatMap((other) => offerAtItem(drag, container, other) ?? []);
  const findEnd = (): Proposal => ({ container: host, index: lastIndex(drag, container) });
  const atEnd = placeIn(drag, { label: containerName(container), findPlace: findEnd });
  const held = Math.max(0, items.indexOf(drag.item));
  const first = Math.max(0, held - reach);
  return [...atItems(held, first + 2 * reach), atEnd, ...atItems(first, held)];
}

export const removalOffer = (drag: Drag): ActionOffer => ({
  text: translate(drag.item, 'remove', { label: labelOf(drag.item) }),
  run: () => dismiss(drag),
});

/** Drops the item there, or says that the place refuses. */
export function takeOffer(drag: Drag, offer: Offer, event: Event): void {
  const { item } = drag;
  const place = offer.findPlace();
  if (place && place.index >= 0 && drag.placeAt(place, event)) drag.drop();
  else announce(item, translate(item, 'refused', { label: labelOf(item), container: offer.label }));
}
