// A step is the way back from one drop. It is kept in terms that outlast later changes to the page.
import {
  type Change,
  type ItemLocation,
  type ListLocation,
  type Move,
  containerOf,
  groupsOf,
  isControlled,
  itemOf,
  itemsIn,
  lineage,
  locationOf,
  valueOf,
} from '../../toolkit.js';

/** The list, zone or parent that a location lies in. */
export const holderOf = (location: ItemLocation): HTMLElement | undefined =>
  location ? (('container' in location ? location.container : location.parent) as HTMLElement) : undefined;

export const holdersOf = (changes: Change[]): HTMLElement[] => [
  ...new Set(changes.flatMap(({ from, to }) => [holderOf(from) ?? [], holderOf(to) ?? []].flat())),
];

/** What ties a holder to others: itself, its groups, and the containers around it. */
export function tiesOf(holder: HTMLElement): unknown[] {
  const containers = lineage(holder).filter(itemsIn);
  return [holder, ...containers, ...containers.flatMap(groupsOf)];
}

/** An app may have rebuilt the holder too. Undefined if it has gone. */
export const presentHolder = (holder: HTMLElement): HTMLElement | undefined =>
  holder.isConnected ? holder : (holder.ownerDocument.getElementById(holder.id) ?? undefined);

/** The node that now stands for a changed item; undefined if it has gone. */
function findItem({ item, value, to }: Change): HTMLElement | undefined {
  if (!to) return item.isConnected ? undefined : item;
  if (item.isConnected && (valueOf(item) === value || !isControlled(item))) return item;
  const holder = presentHolder(holderOf(to)!);
  const candidates = holder
    ? (itemsIn(holder) ?? ([...holder.children] as HTMLElement[]).filter((child) => itemOf(child) === child))
    : [];
  return candidates.find((candidate) => valueOf(candidate) === value);
}

/** Items may have come or gone since, so each index is taken from the item that used to be before it. */
function followNeighbours(container: HTMLElement, moves: Move[]): void {
  const items = itemsIn(container);
  // There, an index is not a matter of neighbours.
  if (!items || items.some((item) => item.matches('[pinned],[data-pinned],[data-index]'))) return;
  const moving = new Set(moves.map(({ item }) => item));
  const order = items.filter((item) => !moving.has(item));
  const arriving = moves.filter(({ to }) => holderOf(to) === container) as { item: HTMLElement; to: ListLocation }[];
  for (const {
    item,
    to: { index, after },
  } of arriving.sort((a, b) => a.to.index - b.to.index)) {
    const isAfter = (other?: HTMLElement): boolean => !!other && valueOf(other) === after;
    order.splice(isAfter(order[index - 1]) ? index : order.findIndex(isAfter) + 1 || index, 0, item);
  }
  for (const { item, to } of arriving) to.index = order.indexOf(item);
}

export function isThere({ item, to }: Move): boolean {
  const now = locationOf(item);
  if (!now || !to || holderOf(now) !== holderOf(to)) return false;
  if ('index' in now) return now.index === (to as ListLocation).index;
  return 'offset' in to && now.offset.x === to.offset.x && now.offset.y === to.offset.y;
}

/** The moves that take changes back, as far as their items and places still exist. */
export function movesBack(changes: Change[]): Move[] {
  const moves = changes.flatMap((change): Move[] => {
    const { from, to, sourceValue } = change;
    const item = findItem(change);
    if (!item) return [];
    if (!from) return [{ item, to: null }];
    const holder = presentHolder(holderOf(from)!);
    if (!holder || lineage(holder).includes(item)) return [];
    // An app may have brought a removed item back by itself.
    if (!to && itemsIn(holder)?.some((other) => isControlled(other) && valueOf(other) === change.value)) return [];
    return [
      {
        item,
        sourceValue: to ? undefined : sourceValue,
        to: 'container' in from ? { ...from, container: holder } : { ...from, parent: holder },
      },
    ];
  });
  for (const holder of new Set(moves.map(({ to }) => holderOf(to)))) if (holder) followNeighbours(holder, moves);
  return moves;
}

/** Where an item is for the history's purposes. */
export const holderAround = (item: HTMLElement): HTMLElement => containerOf(item) ?? (item.parentNode as HTMLElement);
