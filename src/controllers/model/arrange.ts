// Puts containers' items in new orders in the DOM, and moves as few nodes as it can.
import { type Spot, moveToSpot, slotOf } from '../../dom/move-node.js';
import { longestInSequence } from '../../geometry/order.js';
import type { ItemLocation } from '../../types/plugin.js';
import { spotBetween } from './locations.js';
import type { Orders } from './orders.js';
import { isLaidOutByPlugin } from './plugins.js';
import { type Container, containerOf } from './registry.js';

/** Where each item that a move names is going. */
export type Destinations = Map<HTMLElement, ItemLocation>;

/** For each item of `order`, whether it is in sequence already and can be left alone. */
function findStaying(before: HTMLElement[], order: HTMLElement[], moved: Destinations): boolean[] {
  const ranks = new Map<HTMLElement, number>();
  for (const [rank, item] of before.entries()) if (!moved.has(item)) ranks.set(item, rank);
  let reached = -1;
  return order.map((item, i) => {
    const rank = ranks.get(item) ?? -1;
    const nextRank = ranks.get(order[i + 1]) ?? Infinity;
    // To leave this one would put the next out of sequence, and perhaps many more.
    const hasJumpedAhead = nextRank < rank && nextRank > reached;
    if (rank <= reached || hasJumpedAhead) return false;
    reached = rank;
    return true;
  });
}

/** Where the order shows nothing, it does not matter which nodes move. So the most that can be are left alone. */
function findMostStaying(before: HTMLElement[], order: HTMLElement[]): boolean[] {
  const staying = new Set(longestInSequence(before, order));
  return order.map((item) => staying.has(item));
}

/** In a swap each takes the very spot of the other, whatever stands around it. Empty text nodes hold those spots. */
function markSwappedSpots(orders: Orders, moved: Destinations): Map<HTMLElement, Spot & { next: Text }> {
  const spots = new Map<HTMLElement, Spot & { next: Text }>();
  if (moved.size !== 2) return spots;
  for (const [{ items: before }, order] of orders) {
    const isSwap = order.every((item, i) => item === before[i] || (moved.has(item) && moved.has(before[i])));
    if (!isSwap) continue;
    for (const [i, item] of order.entries()) {
      const parent = before[i].parentNode;
      const slot = slotOf(before[i]);
      if (item !== before[i] && parent) {
        spots.set(item, { parent, next: parent.insertBefore(new Text(), before[i]), slot });
      }
    }
  }
  return spots;
}

function leansBack(item: HTMLElement, moved: Destinations): boolean {
  const to = moved.get(item);
  return to && 'container' in to ? !!to.leansBack : true;
}

/** Notes how the containers stand now, and returns a function that rearranges them. */
export function prepareArranging(orders: Orders, moved: Destinations): () => void {
  const itemsBefore = new Map([...orders.keys()].map((container) => [container, container.items]));
  const swappedSpots = markSwappedSpots(orders, moved);

  function arrange(container: Container, order: HTMLElement[]): void {
    const before = itemsBefore.get(container) ?? [];
    const staying = isLaidOutByPlugin(container) ? findMostStaying(before, order) : findStaying(before, order, moved);
    for (const [i, item] of order.entries()) {
      if (staying[i]) continue;
      const previous: HTMLElement | undefined = order[i - 1];
      let next: HTMLElement | undefined = order[staying.indexOf(true, i)];
      if (!previous) next ??= before.find((old) => containerOf(old) === container);
      const neighbours = { previous, next, leansBack: leansBack(item, moved) };
      moveToSpot(item, swappedSpots.get(item) ?? spotBetween(container, item, neighbours));
    }
  }

  return () => {
    for (const [container, order] of orders) arrange(container, order);
    for (const { next: mark } of swappedSpots.values()) mark.remove();
  };
}
