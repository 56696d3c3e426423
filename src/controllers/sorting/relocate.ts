import { ORIGIN } from '../../geometry/vector.js';
import type { ChangeReason, DropDetail, Place, PositionDetail } from '../../types/events.js';
import { holdUntil } from '../core/hold.js';
import { isControlled } from '../core/item-options.js';
import { valueOf } from '../core/item.js';
import { emit } from '../core/listen.js';
import { equip } from '../core/move-control.js';
import { extensions } from '../core/registry.js';
import { containerOf, rootOf } from '../core/tree.js';
import { glide } from '../preview/glide.js';
import { itemsInView } from './in-view.js';
import {
  type FreeLocation,
  type Move,
  type Orders,
  applyMoves,
  containerAt,
  describeOrders,
  orderByValues,
  planOrders,
} from './moves.js';

export const isAppOwned = (moves: Move[]): boolean =>
  moves.some(({ item, to }) =>
    [item, containerOf(item)?.host, containerAt(to)?.host].some((element) => element && isControlled(element)),
  );

/** Gives the focus back to the item that has it now, should the app rebuild or move its node. */
function keepFocus(orders: Orders): void {
  const members = (): HTMLElement[] => [...orders.keys()].flatMap((container) => container.members);
  const item = members().find((member) => member.contains(rootOf(member).activeElement));
  if (!item) return;
  const value = valueOf(item);
  const page = item.ownerDocument;
  const isLost = (): boolean => page.activeElement === page.body;
  holdUntil(
    [item],
    isLost,
    undefined,
    () => {},
    () => {
      const [heir] = orderByValues(members(), [value]);
      if (heir && isLost()) equip(heir).focus({ preventScroll: true });
    },
  );
}

/**
 * Moves items outside a drag, with no regard to `group`, `accept` or `max`, and fires `order-change` or `position-change`.
 * If an app controls them, it gets a `drag-drop` about the first move instead, and the result is false if it prevents that.
 */
export function relocate(moves: Move[], reason: PositionDetail['reason']): boolean {
  const orders = planOrders(moves);
  if (!orders.size && moves.every(({ item, to }) => (to ? containerAt(to) : !item.isConnected))) return true;
  // A rollback is told by the drop that it takes back, and keeping to bounds is nobody's change.
  const notify = reason === 'rollback' || reason === 'bounds' ? undefined : extensions.prepareNotice?.(moves);
  if (!isAppOwned(moves)) {
    notify?.(reason as ChangeReason);
    let report!: () => void;
    const change = (): void => void (report = applyMoves(moves, reason, orders));
    // What is restored was never seen anywhere else.
    if (reason === 'restore') change();
    else
      glide(
        [...orders.keys()].flatMap(itemsInView).map(({ element }) => element),
        change,
      );
    report();
    return true;
  }
  const [{ item, to }] = moves;
  const source = containerOf(item);
  const receiver = containerAt(to)?.host;
  const copies = moves.flatMap(({ item: copy, sourceValue }) =>
    sourceValue === undefined ? [] : { sourceValue, value: valueOf(copy) },
  );
  const isAt = (move: Move, { item: other }: Move): boolean =>
    !!containerAt(move.to) && containerAt(move.to)!.at((move.to as Place).index) === other;
  const target = moves.length === 2 && isAt(moves[0], moves[1]) && isAt(moves[1], moves[0]) ? moves[1].item : null;
  const detail: DropDetail = {
    item,
    ...((to as FreeLocation | null)?.offset ?? ORIGIN),
    items: target ? [item] : moves.map((move) => move.item),
    value: valueOf(item),
    input: 'api',
    from: source?.placeOf(item) ?? null,
    to: receiver ? { container: receiver, index: (to as Place).index } : null,
    target,
    sourceEvent: null,
    deltaX: 0,
    deltaY: 0,
    clientX: 0,
    clientY: 0,
    pressure: 0,
    action: target ? 'swap' : copies.length ? 'copy' : to ? 'move' : 'remove',
    orders: describeOrders(orders),
    copies,
    // There is nothing to roll back: the app renders what it has.
    waitUntil: (promise) => void promise.then(undefined, () => {}),
  };
  keepFocus(orders);
  const isAllowed = emit(receiver ?? source?.host ?? item, 'drag-drop', detail, true);
  if (isAllowed) notify?.(reason as ChangeReason);
  return isAllowed;
}
