// The way back from a step, in a page that may have changed since.
import {
  type Change,
  type ListLocation,
  type Move,
  isControlled,
  itemOf,
  itemsIn,
  lineage,
  locationOf,
  valueOf,
} from '../../toolkit.js';
import { findInPage, parentAt } from './parents.js';

interface ListMove extends Move {
  to: ListLocation;
}

/** Among such items, an index is not a matter of neighbours. */
const FIXED_INDEX = '[pinned],[data-pinned],[data-index]';

function itemsUnder(parent: HTMLElement): readonly HTMLElement[] {
  return itemsIn(parent) ?? [...parent.children].filter((child): child is HTMLElement => itemOf(child) === child);
}

/** The node that now stands for a changed item; undefined if it has gone. */
function findItem({ item, value, to }: Change): HTMLElement | undefined {
  const wasRemoved = !to;
  if (wasRemoved) return item.isConnected ? undefined : item;
  // A controlling app may have rebuilt the node, or given it to another value.
  if (item.isConnected && (valueOf(item) === value || !isControlled(item))) return item;
  const parent = findInPage(parentAt(to));
  if (!parent) return undefined;
  return itemsUnder(parent).find((candidate) => valueOf(candidate) === value);
}

function hasAppRendered(parent: HTMLElement, value: string): boolean {
  const items = itemsIn(parent) ?? [];
  return items.some((item) => isControlled(item) && valueOf(item) === value);
}

/** Undefined if the item, or the place that it came from, has gone. */
function moveBack(change: Change): Move | undefined {
  const { from, to, value, sourceValue, isIncidental } = change;
  const item = findItem(change);
  if (!item) return undefined;
  if (!from) return { item, to: null };

  const parent = findInPage(parentAt(from));
  if (!parent || lineage(parent).includes(item)) return undefined;
  const wasRemoved = !to;
  // An app may have brought a removed item back by itself.
  if (wasRemoved && hasAppRendered(parent, value)) return undefined;
  return {
    item,
    isIncidental,
    sourceValue: wasRemoved ? sourceValue : undefined,
    to: 'container' in from ? { ...from, container: parent } : { ...from, parent },
  };
}

/** The index after the item that used to be before the location, or its old index if that item has gone. */
function indexAfterNeighbour(order: HTMLElement[], { index, after }: ListLocation): number {
  const isNeighbour = (item: HTMLElement | undefined): boolean => item !== undefined && valueOf(item) === after;
  // Several items may have the neighbour's value.
  if (isNeighbour(order[index - 1])) return index;
  const neighbourIndex = order.findIndex(isNeighbour);
  return neighbourIndex < 0 ? index : neighbourIndex + 1;
}

const isListMove = (move: Move): move is ListMove => move.to !== null && 'container' in move.to;

/** Items may have come or gone since, so each index in the container is taken from the old neighbour. */
function correctIndices(container: HTMLElement, moves: Move[]): void {
  const items = itemsIn(container);
  if (!items || items.some((item) => item.matches(FIXED_INDEX))) return;
  const moving = new Set(moves.map((move) => move.item));
  const order = items.filter((item) => !moving.has(item));
  const arriving = moves.filter(isListMove).filter((move) => move.to.container === container);
  arriving.sort((a, b) => a.to.index - b.to.index);
  for (const { item, to } of arriving) order.splice(indexAfterNeighbour(order, to), 0, item);
  for (const { item, to } of arriving) to.index = order.indexOf(item);
}

/** The moves that take changes back, as far as their items and places still exist. */
export function movesBack(changes: Change[]): Move[] {
  const moves = changes.map(moveBack).filter((move) => move !== undefined);
  const containers = new Set(moves.filter(isListMove).map((move) => move.to.container));
  for (const container of containers) correctIndices(container, moves);
  return moves;
}

/** Whether the item is where the move would put it. */
export function changesNothing({ item, to }: Move): boolean {
  const now = locationOf(item);
  if (!now || !to || parentAt(now) !== parentAt(to)) return false;
  const isReshaped = Object.entries(to.placement ?? {}).some(([name, value]) => now.placement?.[name] !== value);
  if (isReshaped) return false;
  if ('index' in now) return 'index' in to && now.index === to.index;
  return 'offset' in to && now.offset.x === to.offset.x && now.offset.y === to.offset.y;
}
