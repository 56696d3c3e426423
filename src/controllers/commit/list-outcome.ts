// What a drop on a list or zone does.
import type { Proposal } from '../../types/plugin.js';
import { isBeingDismissed } from '../drag/dismissal.js';
import type { Drag, Outcome } from '../drag/drag.js';
import { draggedIn } from '../drag/indices.js';
import { orderByValues, valueOf } from '../model/item.js';
import { locationOf } from '../model/locations.js';
import { applyMoves, keepOriginOptions } from '../model/moves.js';
import { type Orders, describeOrders, hasDestination, isAppOwned, planOrders } from '../model/orders.js';
import { changesPlacement, watchPlacements } from '../model/placement.js';
import { type Container, containerAt } from '../model/registry.js';
import { staysFree } from '../model/rules.js';
import { followFocus } from './app-focus.js';
import { freeOutcomeWithCopies, restOrCopy } from './copies.js';
import { type OnRename, type Plan, planDrop } from './drop-plan.js';
import { rememberHomes, rollBack } from './rollback.js';

function ordersFor(drag: Drag, { action, moves }: Plan): Orders {
  const { source, isRecyclable, target } = drag;
  if (!source || !isRecyclable || action === 'copy' || !moves.length) return planOrders(moves);
  // A virtualiser may have given the dragged rows other nodes.
  return planOrders(moves, new Set([...draggedIn(drag, source), ...(target ? [target] : [])]));
}

function changesNothing({ source, from, isRecyclable, items }: Drag, place: Proposal, orders: Orders): boolean {
  if (place.action || place.container !== source?.host) return false;
  return isRecyclable ? place.index === from?.index && items.length === 1 : !orders.size;
}

/** Tells whether an app has rendered a drop. Other items that come or go are no sign of it, unless it is a copy, whose value the app may choose. */
function watchForRender(container: Container | undefined, item: HTMLElement, movedValues?: string[]): () => boolean {
  if (!container) return () => !item.isConnected;
  const before = container.items.map(valueOf);
  return () => {
    const now = container.items.map(valueOf);
    if (!movedValues || !item.isConnected) return JSON.stringify(now) !== JSON.stringify(before);
    const sharedWith = (values: string[], others: string[]): string => {
      const known = new Set([...others, ...movedValues]);
      return JSON.stringify(values.filter((value) => known.has(value)));
    };
    return sharedWith(now, before) !== sharedWith(before, now);
  };
}

type Effects = Pick<Outcome, 'isRendered' | 'commit' | 'rollBack' | 'findLanded'>;

function effectsByKit(drag: Drag, container: Container, { action, moves, copies }: Plan): Effects {
  const movesBack = moves.map(({ item }) => ({ item, to: locationOf(item) }));
  return {
    commit(promise) {
      if (promise) rememberHomes(movesBack, promise);
      for (const [i, { element }] of copies.entries()) keepOriginOptions(element, drag.items[i], container);
      // A listener may have changed the page since the plan was made.
      const possible = moves.filter(
        (move) => (move.sourceValue !== undefined || move.item.isConnected) && hasDestination(move),
      );
      return applyMoves(possible, 'drop');
    },
    rollBack: () =>
      rollBack(movesBack.filter((move) => (action === 'remove' || move.item.isConnected) && hasDestination(move))),
    findLanded: () => (copies.length ? copies.map(({ element }) => element) : drag.items),
  };
}

function effectsByApp(drag: Drag, container: Container, plan: Plan): Effects {
  const { item, items, source } = drag;
  const { action, moves, copies } = plan;
  const isCopy = copies.length > 0;
  // A virtualiser may have given the held node to another row.
  const values = items.map((each) => (each === item ? drag.value : valueOf(each)));
  // A target that is only marked, such as a closed node of a tree, may never render what it receives.
  const isSeenAtSource = action === 'remove' || (!!drag.target && action !== 'swap');
  if (!isCopy && drag.input !== 'api') {
    followFocus(item.ownerDocument, drag.value, new WeakSet([container, source ?? container]));
  }
  const findLanded = (each: HTMLElement, i: number): HTMLElement | undefined => {
    const [rendered] = orderByValues(
      [...container.items, ...(source?.items ?? [])],
      [copies[i]?.entry.value ?? values[i]],
    );
    return rendered ?? (each.isConnected ? each : undefined);
  };
  const isReordered = watchForRender(isSeenAtSource ? source : container, item, isCopy ? undefined : values);
  const isReshaped = watchPlacements(moves.filter((move) => move.item.isConnected));
  return {
    ...effectsByKit(drag, container, plan),
    isRendered: () => isReordered() || isReshaped(),
    findLanded: () => items.map(findLanded),
  };
}

function outcomeAt(drag: Drag, container: Container, place: Proposal): Outcome | undefined {
  const renameInOrders: OnRename = (old, value) => {
    for (const { values } of detail.orders) if (values.includes(old)) values[values.indexOf(old)] = value;
  };
  const plan = planDrop(drag, container, place, renameInOrders);
  const { action, moves, copies } = plan;
  const orders = ordersFor(drag, plan);
  const isIdle = action !== 'remove' && changesNothing(drag, place, orders) && !moves.some(changesPlacement);
  if (isIdle) return undefined;

  const detail = { action, orders: describeOrders(orders), copies: copies.map(({ entry }) => entry) };
  const departures = drag.items.map((item) => ({ item, to: null }));
  const isByApp = moves.length > 0 && [...moves, ...departures].some(isAppOwned);
  const effects = isByApp ? effectsByApp(drag, container, plan) : effectsByKit(drag, container, plan);
  return { receiver: container.host, moves, detail, ...effects };
}

export function listOutcome(drag: Drag): Outcome | undefined {
  // Both are the business of the item's own container.
  const place = drag.gesture || isBeingDismissed(drag) ? drag.from : drag.placer?.place;
  const container = containerAt(place);
  if (!place || !container) return drag.placer && drag.from ? undefined : freeOutcomeWithCopies(drag);
  return staysFree(drag.item, container) ? restOrCopy(drag, container.host) : outcomeAt(drag, container, place);
}
