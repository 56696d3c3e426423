// Every change that the kit makes to a page's items is a set of moves.
import { moveToSpot, slotOf } from '../../dom/move-node.js';
import { distance } from '../../geometry/vector.js';
import type { PositionDetail } from '../../types/events.js';
import type { FreeLocation, Move } from '../../types/plugin.js';
import { prepareArranging } from './arrange.js';
import { emit } from './events.js';
import { rememberDefaults } from './form-defaults.js';
import { groupOf, typeOf } from './item-options.js';
import { valueOf } from './item.js';
import { hasMoveControl, updateMoveControl } from './move-control.js';
import { reportPosition, restingOffsetOf, setRestingOffset } from './offset.js';
import { type Orders, isSameOrder, planOrders } from './orders.js';
import { applyPlacements, changesPlacement } from './placement.js';
import { askPlugins } from './plugins.js';
import { type Container, containerAt, containerOf, controllers, originOptions } from './registry.js';
import { wantedOrders } from './wanted-order.js';

/** In a zone an item keeps its `group` and `type`. Call it before `item`, which is `original` or its copy, goes there. */
export function keepOriginOptions(item: Element, original: Element, destination: Container | undefined): void {
  if (destination && !destination.isList) originOptions.set(item, { group: groupOf(original), type: typeOf(original) });
  else originOptions.delete(item);
}

function setFree(item: HTMLElement, { parent, next, offset }: FreeLocation): void {
  if (containerOf(item) || item.parentNode !== parent) {
    moveToSpot(item, { parent, next: next?.parentNode === parent ? next : null, slot: slotOf(item) });
  }
  setRestingOffset(item, offset);
}

/** Does all of a move but for the item's position in a container. */
function leaveSource({ item, to }: Move): void {
  if (!to) {
    item.parentNode?.removeChild(item);
    return;
  }
  const source = containerOf(item);
  const destination = containerAt(to);
  if (item.isConnected && source !== destination) keepOriginOptions(item, item, destination);
  if ('parent' in to) setFree(item, to);
  else if (!source) setRestingOffset(item, null);
}

/** Whether a move is a free item's, and more than a change of shape. */
function changesPosition(move: Move): boolean {
  const { item, to } = move;
  if (!to || !('parent' in to)) return false;
  return !changesPlacement(move) || !!containerOf(item) || distance(restingOffsetOf(item), to.offset) > 0;
}

function catchUp(moves: Move[], orders: Orders): void {
  for (const { item } of moves) {
    // An item with a controller sees to its own control.
    if (hasMoveControl(item) && item.isConnected && !controllers.has(item)) updateMoveControl(item);
  }
  for (const container of orders.keys()) {
    wantedOrders.delete(container);
    // Slotted items are in another tree, which its observer does not see.
    container.invalidate();
    container.flush();
  }
}

/** Lets plug-ins arrange their containers, and returns the orders that are left to the kit. One that they refuse is given up. */
function arrangeByPlugins(orders: Orders, reason: PositionDetail['reason']): Orders {
  const left: Orders = new Map();
  for (const [container, order] of orders) {
    const isDealtWith = askPlugins((plugin) => plugin.arrange?.(container.host, order, reason)).includes(true);
    if (!isDealtWith) left.set(container, order);
    else if (!isSameOrder(container.items, order)) orders.delete(container);
  }
  return left;
}

/** Changes the DOM, and returns a function that fires the events for it. */
export function applyMoves(moves: Move[], reason: PositionDetail['reason'], orders = planOrders(moves)): () => void {
  rememberDefaults([...orders.keys()], moves);
  const concerned = new Set(moves.flatMap(({ item, to }) => [containerOf(item), containerAt(to)]));
  const displaced = moves.filter(changesPosition);
  const arrange = prepareArranging(arrangeByPlugins(orders, reason), new Map(moves.map(({ item, to }) => [item, to])));
  moves.forEach(leaveSource);
  arrange();
  const reportPlacements = applyPlacements(moves, reason);
  catchUp(moves, orders);
  return () => {
    for (const { host, items } of orders.keys()) emit(host, 'order-change', { values: items.map(valueOf), reason });
    for (const { item } of displaced) reportPosition(item, reason);
    reportPlacements();
    const hosts = [...concerned].flatMap((container) => container?.host ?? []);
    askPlugins((plugin) => plugin.moved?.(hosts, reason));
  };
}

/** Puts a container's items in an order, with no event. */
export function putInOrder(container: Container, order: HTMLElement[]): void {
  applyMoves([], 'restore', new Map([[container, order]]));
}
