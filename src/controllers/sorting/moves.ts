// Every change that the kit makes to a page's items is a set of moves.
import { reorder } from '../../geometry/order.js';
import type { DropDetail, Place, PositionDetail } from '../../types/events.js';
import type { FreeLocation, ItemLocation as Location, ListLocation, Move } from '../../types/plugin.js';
import { reportPosition } from '../core/free-outcome.js';
import { dataIndexOf, valueOf } from '../core/item.js';
import { emit } from '../core/listen.js';
import { equip, isEquipped } from '../core/move-control.js';
import { restOf, writeRest } from '../core/position.js';
import { containers, controllers } from '../core/registry.js';
import { containerOf } from '../core/tree.js';
import type { Container } from './container.js';
import { insertAt, spotBetween } from './insertion.js';
import { bringWords } from './rules.js';
import { endsRun } from './slots.js';

export type { FreeLocation, ListLocation, Location, Move };

export type Orders = Map<Container, HTMLElement[]>;

/** Told of the containers and moves of each change, just before it is made. */
export const changeWatchers: ((changing: Container[], moves: Move[]) => void)[] = [];

export const containerAt = (location: Location): Container | undefined =>
  containers.get((location as Place | null)?.container as Element);

/** Where an item is now, in a form that can be moved back to. */
export function locationOf(item: HTMLElement): Location {
  const container = containerOf(item);
  if (!container)
    return item.parentNode && { parent: item.parentNode, next: nextOwnSibling(item), offset: restOf(item) };
  const place = container.placeOf(item);
  const previous = container.at(place.index - 1);
  return { ...place, after: previous && valueOf(previous), leansBack: !!previous && !endsRun(container, previous) };
}

/** The next element that is not the kit's. */
function nextOwnSibling(item: Element): Element | null {
  let next = item.nextElementSibling;
  while (next?.matches('[drag-preview],[drag-placeholder]')) next = next.nextElementSibling;
  return next;
}

/** The new order of each container that the moves change. `leaving` are the nodes that stand for the moved items, if others do. */
export function planOrders(moves: Move[], leaving = new Set(moves.map(({ item }) => item))): Orders {
  const orders: Orders = new Map();
  for (const container of new Set(moves.flatMap(({ item, to }) => [containerOf(item), containerAt(to)]))) {
    if (!container) continue;
    const { members } = container;
    // A virtualised list's indices count rows that are not there, and the row that moves may be one of those.
    const positionOf = (item: HTMLElement, { index }: Place): number => {
      if (!container.isVirtual) return index;
      const isForward = containerOf(item) === container && dataIndexOf(item) < index;
      const passed = members.filter((member) => dataIndexOf(member) < index + Number(isForward)).length;
      return passed - Number(isForward && members.some((member) => leaving.has(member)));
    };
    const arriving = moves
      .filter(({ to }) => containerAt(to) === container)
      .map(({ item, to }): [HTMLElement, number] => [item, positionOf(item, to as Place)]);
    const order = reorder(members, leaving, arriving, container.pinned);
    if (order.length !== members.length || order.some((item, i) => item !== members[i])) orders.set(container, order);
  }
  return orders;
}

export const describeOrders = (orders: Orders): DropDetail['orders'] =>
  [...orders].map(([{ host }, order]) => ({ container: host, values: order.map(valueOf) }));

/** Moves as few nodes as it can: the named ones, and those that are out of sequence. */
function arrange(
  container: Container,
  before: HTMLElement[],
  order: HTMLElement[],
  moved: Map<HTMLElement, Location>,
  marks: Map<HTMLElement, Text>,
): void {
  const ranks = new Map<HTMLElement, number>();
  before.forEach((item, i) => moved.has(item) || ranks.set(item, i));
  let reached = -1;
  const stays = order.map((item, i) => {
    const rank = ranks.get(item) ?? -1;
    const nextRank = ranks.get(order[i + 1]) ?? Infinity;
    return rank > reached && !(nextRank < rank && nextRank > reached) && (reached = rank) >= 0;
  });
  order.forEach((item, i) => {
    if (stays[i]) return;
    const mark = marks.get(item);
    const leansBack = (moved.get(item) as ListLocation | undefined)?.leansBack ?? !moved.has(item);
    const next = order[stays.indexOf(true, i)];
    const first = !i && !next && before.find((old) => containerOf(old) === container);
    insertAt(
      item,
      mark
        ? { parent: mark.parentNode!, next: mark, slot: before[i].slot }
        : spotBetween(container, order[i - 1], next ?? (first || undefined), item, leansBack),
    );
  });
}

/** Changes the DOM, and returns a function that fires the events for it. */
export function applyMoves(moves: Move[], reason: PositionDetail['reason'], orders = planOrders(moves)): () => void {
  for (const watcher of changeWatchers) watcher([...orders.keys()], moves);
  const moved = new Map(moves.map(({ item, to }) => [item, to]));
  const befores = new Map([...orders.keys()].map((container) => [container, container.members]));
  // In a swap each takes the very spot of the other, whatever stands around it.
  const marks = new Map<HTMLElement, Text>();
  for (const [container, order] of moves.length === 2 ? orders : []) {
    const before = befores.get(container)!;
    if (!order.every((item, i) => item === before[i] || (moved.has(item) && moved.has(before[i])))) continue;
    order.forEach(
      (item, i) => item !== before[i] && marks.set(item, before[i].parentNode!.insertBefore(new Text(), before[i])),
    );
  }
  const freed: HTMLElement[] = [];
  for (const { item, to } of moves) {
    const [source, destination] = [containerOf(item), containerAt(to)];
    if (to && item.isConnected && source !== destination) bringWords(item, item, destination);
    if (destination && !source) writeRest(item, null);
    if (!to) item.remove();
    else if ('parent' in to) {
      if (source || item.parentNode !== to.parent)
        insertAt(item, {
          parent: to.parent,
          next: to.next?.parentNode === to.parent ? to.next : null,
          slot: item.slot,
        });
      writeRest(item, to.offset);
      freed.push(item);
    }
  }
  for (const [container, order] of orders) arrange(container, befores.get(container)!, order, moved, marks);
  for (const mark of marks.values()) mark.remove();
  for (const { item } of moves) if (isEquipped(item) && item.isConnected && !controllers.has(item)) equip(item);
  for (const container of orders.keys()) {
    container.wantedOrder = undefined;
    // Slotted items are in another tree, which its observer does not see.
    container.invalidate();
    container.flush();
  }
  return () => {
    for (const { host, members } of orders.keys()) emit(host, 'order-change', { values: members.map(valueOf), reason });
    for (const item of freed) reportPosition(item, reason);
  };
}

/** The order in which the named values come first; unknown ones are skipped. */
export function orderByValues(items: HTMLElement[], values: string[]): HTMLElement[] {
  const byValue = new Map<string, HTMLElement[]>();
  for (const item of items) byValue.set(valueOf(item), [...(byValue.get(valueOf(item)) ?? []), item]);
  return values.flatMap((value) => byValue.get(value)?.shift() ?? []);
}
