// A place's index is the one after the drop, so it counts only the items that stay.
import { clamp } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag } from '../core/drag.js';
import { containers } from '../core/registry.js';
import type { Container } from './container.js';
import { canSwap, hasRoom, refusalOf } from './rules.js';

/** The present indices of the carried items in a container, rising. A virtualised list's rows may be gone. */
export function leavingIndices({ loads, outlivesRow, from }: Drag, container: Container): number[] {
  const isRemembered = outlivesRow && container.host === from!.container;
  return loads
    .map(({ element, index }) => (isRemembered ? index : container.indexOf(element)))
    .filter((index) => index >= 0)
    .sort((a, b) => a - b);
}

export const carriedIn = (drag: Drag, container: Container): HTMLElement[] =>
  leavingIndices(drag, container).flatMap((index) => container.at(index) ?? []);

export const withoutLeaving = (drag: Drag, container: Container, index: number): number =>
  index - leavingIndices(drag, container).filter((each) => each < index).length;

export const indexBefore = (drag: Drag, container: Container, item: HTMLElement): number =>
  withoutLeaving(drag, container, container.indexOf(item));

/** The item that a place lies before. */
export const itemAfter = (drag: Drag, container: Container, index: number): HTMLElement | undefined =>
  container.at(leavingIndices(drag, container).reduce((at, leaving) => at + Number(leaving <= at), index));

export const lastIndex = (drag: Drag, container: Container): number => withoutLeaving(drag, container, container.count);

export const homeIndex = (drag: Drag, container: Container): number | undefined =>
  container.host === drag.from?.container ? withoutLeaving(drag, container, drag.from.index) : undefined;

/** Where an item goes in a container when no position is chosen. */
export const defaultPlace = (drag: Drag, container: Container): Proposal => ({
  container: container.host,
  index: homeIndex(drag, container) ?? lastIndex(drag, container),
});

export const isPinnedIndex = (container: Container, index: number): boolean =>
  container.pinned.some((item) => container.indexOf(item) === index);

export const isSwap = ({ container, target }: Proposal): boolean =>
  !!target && containers.get(container)!.indexOf(target) >= 0;

/** The place that a wish comes to under the container's rules; null if it is refused. */
export function resolvePlace(drag: Drag, wish: Proposal): Proposal | null {
  const container = containers.get(wish.container);
  const { items } = drag;
  if (!container?.host.isConnected || refusalOf(container, items)) return null;
  const home = homeIndex(drag, container);
  const last = lastIndex(drag, container);
  const fits = hasRoom(container, items);
  // The row that is aimed at in a virtualised list may be yet to render.
  let index = clamp(wish.index, 0, container.isVirtual ? Infinity : last);
  if (container.isList && container.sort === 'none') index = home ?? last;
  if ((container.sort === 'swap' && index !== home) || !fits) {
    const target = container.isList ? container.at(fits ? index : Math.min(index, last - 1)) : container.members.at(-1);
    if (target) return canSwap(items, target) ? { ...container.placeOf(target), target } : null;
  }
  const wished = index;
  while (isPinnedIndex(container, index)) index++;
  if (index > last && !container.isVirtual) for (index = wished; isPinnedIndex(container, index);) index--;
  return index < 0 ? null : { ...wish, index, target: wish.target && !isSwap(wish) ? wish.target : null };
}

export const isSamePlace = (a?: Proposal | null, b?: Proposal | null): boolean =>
  a?.container === b?.container && a?.index === b?.index && (a?.target ?? null) === (b?.target ?? null);
