// The order that a set of moves gives each container.
import { reorder } from '../../geometry/order.js';
import type { DropDetail } from '../../types/events.js';
import type { Move } from '../../types/plugin.js';
import { isControlled } from './item-options.js';
import { dataIndexOf, valueOf } from './item.js';
import { type Container, containerAt, containerOf } from './registry.js';

export type Orders = Map<Container, HTMLElement[]>;

export const isSameOrder = (a: HTMLElement[], b: HTMLElement[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** A virtualised list's indices count rows that are not there, and the row that moves may be one of those. */
function renderedPosition(container: Container, item: HTMLElement, index: number, leaving: Set<HTMLElement>): number {
  const { items } = container;
  const movesForward = containerOf(item) === container && dataIndexOf(item) < index;
  if (!movesForward) return items.filter((other) => dataIndexOf(other) < index).length;
  const passed = items.filter((other) => dataIndexOf(other) <= index).length;
  return items.some((other) => leaving.has(other)) ? passed - 1 : passed;
}

function arrivalsIn(container: Container, moves: Move[], leaving: Set<HTMLElement>): [HTMLElement, number][] {
  const arrivals: [HTMLElement, number][] = [];
  for (const { item, to } of moves) {
    if (!to || !('container' in to) || to.container !== container.host) continue;
    arrivals.push([item, container.isVirtual ? renderedPosition(container, item, to.index, leaving) : to.index]);
  }
  return arrivals;
}

/** The new order of each container that the moves change. `leaving` are the nodes that stand for the moved items, if others do. */
export function planOrders(moves: Move[], leaving = new Set(moves.map(({ item }) => item))): Orders {
  const orders: Orders = new Map();
  for (const container of new Set(moves.flatMap(({ item, to }) => [containerOf(item), containerAt(to)]))) {
    if (!container) continue;
    const order = reorder(container.items, leaving, arrivalsIn(container, moves, leaving), container.pinned);
    if (!isSameOrder(order, container.items)) orders.set(container, order);
  }
  return orders;
}

export const describeOrders = (orders: Orders): DropDetail['orders'] =>
  [...orders].map(([{ host }, order]) => ({ container: host, values: order.map(valueOf) }));

/** Whether an app, and not the kit, has to make a move. */
export const isAppOwned = ({ item, to }: Move): boolean =>
  [item, containerOf(item)?.host, containerAt(to)?.host].some((element) => element && isControlled(element));

/** False for a move to a container that has left the page. */
export const hasDestination = ({ to }: Move): boolean => containerAt(to)?.host.isConnected !== false;
