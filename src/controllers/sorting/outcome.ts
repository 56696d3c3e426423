import type { Proposal } from '../../types/plugin.js';
import type { Drag } from '../core/drag.js';
import { restingOutcome } from '../core/free-outcome.js';
import { isCopied } from '../core/item-options.js';
import { valueOf } from '../core/item.js';
import type { Outcome } from '../core/parts.js';
import { containers } from '../core/registry.js';
import { makeCopy } from '../preview/copies.js';
import type { Container } from './container.js';
import { followFocus } from './follow-focus.js';
import { carriedIn, isSwap } from './indices.js';
import { type Move, applyMoves, containerAt, describeOrders, locationOf, orderByValues, planOrders } from './moves.js';
import { isAppOwned } from './relocate.js';
import { goHome, rememberHomes } from './rollback.js';
import { bringWords, staysFree } from './rules.js';

/** Tells whether an app has rendered a drop. Other items that come or go are no sign of it, unless it is a copy, whose value the app may choose. */
function watchForRender(container: Container | undefined, item: HTMLElement, moved?: string[]): () => boolean {
  if (!container) return () => !item.isConnected;
  const before = container.members.map(valueOf);
  return () => {
    const now = container.members.map(valueOf);
    const shared = (values: string[], others: string[]): string => {
      const known = moved && item.isConnected && new Set([...others, ...moved]);
      return JSON.stringify(values.filter((value) => !known || known.has(value)));
    };
    return shared(now, before) !== shared(before, now);
  };
}

/** What a drop at a place does; null if it changes nothing. */
export function outcomeAt(drag: Drag, place: Proposal): Outcome | null {
  const { items, item, from } = drag;
  const receiver = place.container;
  const container = containers.get(receiver)!;
  const source = containers.get(from?.container as Element);
  const effect = container === source ? 'append' : container.effect;
  if (staysFree(item, container)) return restingOutcome(drag, receiver);

  const isCopy = isCopied(item) && container !== source;
  const rename = (old: string, value: string): void =>
    facts.orders.forEach(({ values }) => values.includes(old) && (values[values.indexOf(old)] = value));
  const copies = isCopy && effect === 'append' ? items.map((original) => makeCopy(original, rename)) : [];
  const travellers = isCopy ? copies.map(({ element }) => element) : items;
  const { index, leansBack, target } = place;
  let moves: Move[] = [];
  if (isSwap(place))
    moves = [
      { item, to: locationOf(target!) },
      { item: target!, to: drag.outlivesRow ? from : locationOf(item) },
    ];
  else if (effect === 'append')
    moves = travellers.map((each, i) => ({
      item: each,
      sourceValue: copies[i]?.fact.sourceValue,
      to: { container: receiver, index, leansBack: !!leansBack || i > 0 },
    }));
  else if (effect === 'remove') moves = travellers.map((each) => ({ item: each, to: null }));

  const leaving = (): Set<HTMLElement> =>
    new Set(
      drag.outlivesRow && !isCopy && moves.length
        ? [...carriedIn(drag, source!), ...(target ? [target] : [])]
        : moves.map((move) => move.item),
    );
  const orders = planOrders(moves, leaving());
  if (container === source && (drag.outlivesRow ? index === from!.index && items.length === 1 : !orders.size))
    return null;
  const facts: Outcome['facts'] = {
    action: isSwap(place) ? 'swap' : effect === 'remove' && !isCopy ? 'remove' : isCopy ? 'copy' : 'move',
    orders: describeOrders(orders),
    copies: copies.map(({ fact }) => fact),
  };

  const back = moves.map((move) => ({ item: move.item, to: locationOf(move.item) }));
  const isOwned = !!moves.length && (isAppOwned(moves) || isAppOwned(items.map((each) => ({ item: each, to: null }))));
  const watched = effect === 'remove' || (target && !isSwap(place)) ? source : container;
  // A virtualiser may have given the held node to another row.
  const values = items.map((each) => (each === item ? drag.value : valueOf(each)));
  if (isOwned && !isCopy && drag.input !== 'api')
    followFocus(item.ownerDocument, drag.value, new WeakSet([container, source ?? container]));
  const findByValue = (value: string): HTMLElement | undefined =>
    orderByValues([...container.members, ...(source?.members ?? [])], [value])[0];
  return {
    receiver,
    moves,
    facts,
    isRendered: isOwned ? watchForRender(watched, item, isCopy ? undefined : values) : undefined,
    commit(promise) {
      if (promise) rememberHomes(back, promise);
      copies.forEach(({ element }, i) => bringWords(element, items[i], container));
      // A listener may have changed the page since the plan was made.
      const valid = moves.filter(
        (move) => (isCopy || move.item.isConnected) && containerAt(move.to)?.host.isConnected !== false,
      );
      return applyMoves(valid, 'drop');
    },
    rollBack: () =>
      goHome(
        back.filter(
          (move) => (effect === 'remove' || move.item.isConnected) && containerAt(move.to)?.host.isConnected !== false,
        ),
      ),
    findLanded() {
      if (!isOwned) return moves.length ? travellers : items;
      return items.map(
        (each, i) => findByValue(copies[i]?.fact.value ?? values[i]) ?? (each.isConnected ? each : undefined),
      );
    },
  };
}
