// Where each item was before the kit first moved it, which is where the markup has it.
import type { ItemLocation } from '../../toolkit.js';

const origins = new WeakMap<Element, ItemLocation>();

export function rememberOrigin(item: Element, location: ItemLocation): void {
  if (!origins.has(item)) origins.set(item, location);
}

/** Null for a copy, and undefined for an item that has never moved. */
export const originOf = (item: Element): ItemLocation | undefined => origins.get(item);

/** The list or zone of a location, if it lies in one. */
export function containerAt(location: ItemLocation | undefined): HTMLElement | undefined {
  if (!location || !('container' in location)) return undefined;
  return location.container;
}
