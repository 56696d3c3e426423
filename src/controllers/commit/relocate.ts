// Changes that come from no drag: an undo, a rollback, a reset or a restored order.
import { glide } from '../../dom/glide.js';
import { ORIGIN } from '../../geometry/vector.js';
import type { DropAction, DropDetail, Place, PositionDetail } from '../../types/events.js';
import type { Move } from '../../types/plugin.js';
import { prepareChangeNotice } from '../drag/change-notice.js';
import { prepareFormEvents } from '../drag/form-events.js';
import { itemsInView } from '../drag/slots.js';
import { CANCELABLE, emit } from '../model/events.js';
import { valueOf } from '../model/item.js';
import { applyMoves } from '../model/moves.js';
import { type Orders, describeOrders, isAppOwned, planOrders } from '../model/orders.js';
import { changesPlacement, extraDetailFor } from '../model/placement.js';
import { containerAt, containerOf } from '../model/registry.js';
import { keepFocusIn } from './app-focus.js';

type Reason = PositionDetail['reason'];

const placeOf = ({ to }: Move): Place | null =>
  to && 'container' in to ? { container: to.container, index: to.index } : null;

function takesPlaceOf(move: Move, other: Move): boolean {
  const place = placeOf(move);
  return !!place && containerAt(place)?.at(place.index) === other.item;
}

const isSwap = (moves: Move[]): boolean =>
  moves.length === 2 && takesPlaceOf(moves[0], moves[1]) && takesPlaceOf(moves[1], moves[0]);

function actionOf(moves: Move[]): DropAction {
  if (isSwap(moves)) return 'swap';
  if (moves.some(({ sourceValue }) => sourceValue !== undefined)) return 'copy';
  return moves[0].to ? 'move' : 'remove';
}

/** What a drag would have said, about the first move. */
function dropDetailFor(moves: Move[], orders: Orders): DropDetail {
  const [{ item, to }] = moves;
  const action = actionOf(moves);
  const { x, y } = to && 'offset' in to ? to.offset : ORIGIN;
  return {
    item,
    items: action === 'swap' ? [item] : moves.map((move) => move.item),
    value: valueOf(item),
    input: 'api',
    from: containerOf(item)?.placeOf(item) ?? null,
    to: placeOf(moves[0]),
    target: action === 'swap' ? moves[1].item : null,
    hovered: null,
    preview: null,
    placeholder: null,
    x,
    y,
    deltaX: 0,
    deltaY: 0,
    clientX: 0,
    clientY: 0,
    pressure: 0,
    sourceEvent: null,
    action,
    orders: describeOrders(orders),
    copies: moves.flatMap(({ item: copy, sourceValue }) =>
      sourceValue === undefined ? [] : { sourceValue, value: valueOf(copy) },
    ),
    ...extraDetailFor(moves),
    // There is nothing to roll back: the app renders what it has.
    waitUntil(promise) {
      promise.then(undefined, () => {});
    },
  };
}

/** False if the app prevents it. */
function askApp(moves: Move[], orders: Orders): boolean {
  const detail = dropDetailFor(moves, orders);
  keepFocusIn([...orders.keys()]);
  return emit((detail.to ?? detail.from)?.container ?? detail.item, 'drag-drop', detail, CANCELABLE);
}

function makeMoves(moves: Move[], orders: Orders, reason: Reason): void {
  // What is restored was never seen anywhere else.
  const reshaped = moves.filter(changesPlacement).flatMap(({ to }) => containerAt(to) ?? []);
  const inView = reason === 'restore' ? [] : [...new Set([...orders.keys(), ...reshaped])].flatMap(itemsInView);
  let reportChange: (() => void) | undefined;
  glide(
    inView.map(({ element }) => element),
    () => {
      reportChange = applyMoves(moves, reason, orders);
    },
  );
  reportChange?.();
}

function prepareNotice(moves: Move[], reason: Reason): () => void {
  // A rollback is told by the drop that it takes back, and keeping to bounds is nobody's change.
  if (reason === 'rollback' || reason === 'bounds') return () => {};
  const tellPlugins = prepareChangeNotice(moves);
  return () => tellPlugins(reason);
}

/**
 * Moves items outside a drag, with no regard to `group`, `accept` or `max`, and fires `order-change` or `position-change`.
 * If an app controls them, it gets a `drag-drop` about the first move instead, and the result is false if it prevents that.
 */
export function relocate(moves: Move[], reason: PositionDetail['reason']): boolean {
  const orders = planOrders(moves);
  const changesOnlyOrders = moves.every(({ item, to }) => (to ? 'container' in to : !item.isConnected));
  if (changesOnlyOrders && !orders.size && !moves.some(changesPlacement)) return true;
  const tellPlugins = prepareNotice(moves, reason);
  const tellForms = prepareFormEvents(orders, reason);
  if (moves.some(isAppOwned)) {
    if (!askApp(moves, orders)) return false;
    tellPlugins();
  } else {
    tellPlugins();
    makeMoves(moves, orders, reason);
  }
  tellForms();
  return true;
}
