// Where an item is, in terms that it can be moved back to, and what that comes to in the DOM.
import { endOfEmptyLoop } from '../../dom/empty-loop.js';
import { kitNodes } from '../../dom/kit-nodes.js';
import { type Spot, slotOf } from '../../dom/move-node.js';
import { tagSelectorOf } from '../../dom/tag-selector.js';
import { isElement, isShadowRoot, isWithin, rootOf } from '../../dom/tree.js';
import type { ItemLocation } from '../../types/plugin.js';
import { itemsOf } from './container-options.js';
import { valueOf } from './item.js';
import { restingOffsetOf } from './offset.js';
import { placementOf } from './placement.js';
import { type Container, containerOf, originParentTags } from './registry.js';

/** The items on either side of a place. Other children may stand between them. */
export interface Neighbours {
  previous?: HTMLElement;
  next?: HTMLElement;
  /** A place is just before the next item, unless it leans back to the previous one. */
  leansBack?: boolean;
}

/** The next element that is neither the kit's nor one of `skipped`. */
function nextOwnSibling(item: Element, skipped: Element[] = []): Element | null {
  let next = item.nextElementSibling;
  while (next && (kitNodes.has(next) || skipped.includes(next))) next = next.nextElementSibling;
  return next;
}

/** Whether something other than an item, such as a heading, comes next. */
export function endsRun(container: Container, item: Element, skipped?: Element[]): boolean {
  const next = nextOwnSibling(item, skipped);
  return !next || !container.isItem(next);
}

/** Where an item is now, whatever its placement. */
export function positionOf(item: HTMLElement): ItemLocation {
  const container = containerOf(item);
  if (container) {
    const place = container.placeOf(item);
    const previous = container.at(place.index - 1);
    if (!previous) return { ...place, after: undefined, leansBack: false };
    return { ...place, after: valueOf(previous), leansBack: !endsRun(container, previous) };
  }
  if (!item.parentNode) return null;
  return { parent: item.parentNode, next: nextOwnSibling(item), offset: restingOffsetOf(item) };
}

/** Where an item is now, in a form that can be moved back to. */
export function locationOf(item: HTMLElement): ItemLocation {
  const position = positionOf(item);
  const placement = placementOf(item);
  return position && Object.keys(placement).length ? { ...position, placement } : position;
}

/** The element in a list of existing markup that is like the item's own parent. */
function findWrapper({ host, isList }: Container, item: Element): Element | null {
  if (!isList || !itemsOf(host)) return null;
  if (item.localName === 'li') return host.querySelector('ul,ol,menu');
  const parentTag = item.parentElement ? tagSelectorOf(item.parentElement) : originParentTags.get(item);
  return parentTag ? host.querySelector(parentTag) : null;
}

/** In an empty container: its slot's host, or else where its items used to be, or else where an item would match `items`. */
function emptySpot(container: Container, item: Element): Spot {
  const { host, itemParent, itemsEnd } = container;
  const slot = host.querySelector('slot');
  const root = slot && rootOf(slot);
  if (slot && isShadowRoot(root)) return { parent: root.host, next: null, slot: slot.name };
  const isKnown = isElement(itemParent) && isWithin(itemParent, host);
  const parent = isKnown ? itemParent : (findWrapper(container, item) ?? host);
  const next = itemsEnd?.parentNode === parent ? itemsEnd : endOfEmptyLoop(parent);
  return { parent, next: next ?? null, slot: '' };
}

/** Where in the DOM `item` goes to stand between two others. */
export function spotBetween(container: Container, item: Element, { previous, next, leansBack }: Neighbours): Spot {
  const neighbour = leansBack ? (previous ?? next) : (next ?? previous);
  if (!neighbour?.parentNode) return emptySpot(container, item);
  const parent = neighbour.parentNode;
  const slot = slotOf(neighbour);
  if (neighbour === next) return { parent, next, slot };
  let following = neighbour.nextSibling;
  while (following && kitNodes.has(following)) following = following.nextSibling;
  return { parent, next: following, slot };
}
