// A place's index is the one after the drop, so it counts only the items that stay.
import { clamp } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import { isSamePlacement } from '../model/placement.js';
import { type Container, containerAt } from '../model/registry.js';
import { canSwap, hasRoom, refusalOf, sortModeOf } from '../model/rules.js';
import type { Drag } from './drag.js';

/** The present indices of the dragged items in a container, rising. */
export function leavingIndices({ dragged, isRecyclable, source }: Drag, container: Container): number[] {
  // A virtualised list's rows may be gone.
  const isRemembered = isRecyclable && container === source;
  return dragged
    .map(({ element, index }) => (isRemembered ? index : container.indexOf(element)))
    .filter((index) => index >= 0)
    .sort((a, b) => a - b);
}

/** The elements that now stand for the dragged items in a container. */
export const draggedIn = (drag: Drag, container: Container): HTMLElement[] =>
  leavingIndices(drag, container).flatMap((index) => container.at(index) ?? []);

const withoutLeaving = (drag: Drag, container: Container, index: number): number =>
  index - leavingIndices(drag, container).filter((leaving) => leaving < index).length;

/** The index of the place just before an item. */
export const indexBefore = (drag: Drag, container: Container, item: HTMLElement): number =>
  withoutLeaving(drag, container, container.indexOf(item));

/** The item that a place lies before. */
export function itemAfter(drag: Drag, container: Container, index: number): HTMLElement | undefined {
  let presentIndex = index;
  for (const leaving of leavingIndices(drag, container)) if (leaving <= presentIndex) presentIndex++;
  return container.at(presentIndex);
}

export const lastIndex = (drag: Drag, container: Container): number => withoutLeaving(drag, container, container.count);

/** Undefined unless the drag comes from this container. */
export const homeIndex = (drag: Drag, container: Container): number | undefined =>
  drag.from && container === drag.source ? withoutLeaving(drag, container, drag.from.index) : undefined;

/** Where an item goes in a container when no position is chosen. */
export const defaultPlace = (drag: Drag, container: Container): Proposal => ({
  container: container.host,
  index: homeIndex(drag, container) ?? lastIndex(drag, container),
});

export const isPinnedIndex = (container: Container, index: number): boolean =>
  container.pinned.some((item) => container.indexOf(item) === index);

/** The item that a place trades with. A target from outside the container is only marked. */
export function swapTargetOf(place: Proposal): HTMLElement | undefined {
  const { target } = place;
  return target && !place.action && containerAt(place)?.items.includes(target) ? target : undefined;
}

export function isSamePlace(a?: Proposal | null, b?: Proposal | null): boolean {
  if (!a || !b) return !a && !b;
  return (
    a.container === b.container &&
    a.index === b.index &&
    (a.target ?? null) === (b.target ?? null) &&
    a.action === b.action &&
    isSamePlacement(a.placement, b.placement)
  );
}

function allowedIndex(drag: Drag, container: Container, wished: number): number {
  if (container.isList && sortModeOf(container) === 'none') return defaultPlace(drag, container).index;
  // The row that is aimed at in a virtualised list may be yet to render.
  return clamp(wished, 0, container.isVirtual ? Infinity : lastIndex(drag, container));
}

/** The item that has to make way for a drop at an index, if any. */
function findSwapTarget(drag: Drag, container: Container, index: number): HTMLElement | undefined {
  if (!hasRoom(container, drag.items)) {
    return container.isList ? container.at(Math.min(index, lastIndex(drag, container) - 1)) : container.items.at(-1);
  }
  return sortModeOf(container) === 'swap' && index !== homeIndex(drag, container) ? container.at(index) : undefined;
}

/** The next index that no pinned item holds, or else the last one before; -1 if there is none. */
function avoidPinned(drag: Drag, container: Container, wished: number): number {
  let index = wished;
  while (isPinnedIndex(container, index)) index++;
  if (container.isVirtual || index <= lastIndex(drag, container)) return index;
  index = wished;
  while (isPinnedIndex(container, index)) index--;
  return index;
}

/** The place that a wish comes to under the container's rules; null if it is refused. */
export function resolvePlace(drag: Drag, wish: Proposal | null): Proposal | null {
  const container = containerAt(wish);
  if (!wish || !container?.host.isConnected || refusalOf(container, drag.items)) return null;
  if (wish.action && wish.target) return wish;
  const wished = allowedIndex(drag, container, wish.index);
  const target = findSwapTarget(drag, container, wished);
  if (target) return canSwap(drag.items, target) ? { ...container.placeOf(target), target } : null;
  const index = avoidPinned(drag, container, wished);
  if (index < 0) return null;
  return { ...wish, index, target: swapTargetOf(wish) ? null : wish.target };
}
