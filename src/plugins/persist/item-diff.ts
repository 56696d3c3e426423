// Tells a render that brings items from one that only keeps them.
import { isControlled, itemsIn, valueOf } from '../../toolkit.js';

/** The values that have come to a container, and gone from it. */
export interface ItemDiff {
  arrived: Set<string>;
  left: Set<string>;
}

const lastValues = new WeakMap<Element, Set<string>>();
const seenItems = new WeakSet<Element>();

/** What the kit itself brings is no arrival. */
export function markSeen(item: Element): void {
  seenItems.add(item);
}

const difference = (values: Set<string>, without: Set<string>): Set<string> =>
  new Set([...values].filter((value) => !without.has(value)));

/** What has changed since the last call. A new node counts as having come, unless an app owns the nodes. */
export function diffItems(container: HTMLElement): ItemDiff {
  const items = itemsIn(container) ?? [];
  const before = lastValues.get(container) ?? new Set();
  const now = new Set(items.map(valueOf));
  const newItems = items.filter((item) => !seenItems.has(item));
  for (const item of newItems) markSeen(item);
  lastValues.set(container, now);
  return {
    arrived: isControlled(container) ? difference(now, before) : new Set(newItems.map(valueOf)),
    left: difference(before, now),
  };
}
