// The order that a list's or zone's `value` was set to.
import { engine } from './engine-link.js';
import { isControlled } from './item-options.js';
import { orderByValues } from './item.js';
import type { Container } from './registry.js';

/** Values that were set before all their items had come, and the items that have been put in order. */
export const wantedOrders = new WeakMap<Container, { values: string[]; placed: WeakSet<Element> }>();

/** Puts the items in the order that `value` was given, and goes on waiting if some of them have not come. */
export function applyWantedOrder(container: Container): void {
  const wanted = wantedOrders.get(container);
  if (!wanted || isControlled(container.host)) return;
  const { items } = container;
  const named = orderByValues(items, wanted.values);
  // Any change but a new arrival is the page's own.
  if (named.length && named.every((item) => wanted.placed.has(item))) return;
  wantedOrders.delete(container);
  const order = [...new Set([...named, ...items])];
  if (order.some((item, i) => item !== items[i])) engine?.arrange?.(container, order);
  if (named.length < wanted.values.length) wantedOrders.set(container, { ...wanted, placed: new WeakSet(named) });
}

export function setWantedOrder(container: Container, values: string[] | undefined): void {
  if (values && !isControlled(container.host)) wantedOrders.set(container, { values, placed: new WeakSet() });
  else wantedOrders.delete(container);
  applyWantedOrder(container);
}
