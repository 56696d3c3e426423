// Works out the fewest moves that make containers agree with their records.
import { type Move, copyItem, itemsIn, lineage, valueOf } from '../../toolkit.js';
import { ItemPool } from './item-pool.js';
import { containerAt, originOf } from './origins.js';
import { differsFrom } from './placements.js';
import type { OrderRecord } from './records.js';

/** What all the steps of planning share. */
interface Plan {
  pool: ItemPool;
  records: Map<HTMLElement, OrderRecord>;
  /** The values of all the records. */
  storedValues: Set<string>;
  /** The copies that were made for this plan, each with the value of its original. */
  newCopies: Map<HTMLElement, string>;
}

/** Items that are in sequence, given by the last of them. */
interface Run {
  item: HTMLElement;
  /** The item's present index. */
  index: number;
  previous?: Run;
}

/**
 * The longest run of `order` that is in sequence in `present` already.
 * Those items are left alone, with whatever stands between them.
 */
function longestRun(order: HTMLElement[], present: readonly HTMLElement[]): Set<HTMLElement> {
  const indices = new Map(present.map((item, index) => [item, index]));
  // For each length, the run that ends earliest.
  const runs: Run[] = [];
  for (const item of order) {
    const index = indices.get(item);
    if (index === undefined) continue;
    let length = runs.length;
    while (length > 0 && runs[length - 1].index > index) length--;
    runs[length] = { item, index, previous: runs[length - 1] };
  }
  const items = new Set<HTMLElement>();
  for (let run = runs.at(-1); run; run = run.previous) items.add(run.item);
  return items;
}

function copyAgain(plan: Plan, container: HTMLElement, value: string, sourceValue?: string): HTMLElement | undefined {
  if (sourceValue === undefined) return undefined;
  const original = plan.pool.findOriginal(container, sourceValue);
  if (!original) return undefined;
  const copy = copyItem(original, value);
  plan.newCopies.set(copy, sourceValue);
  return copy;
}

/** For each container, the items that its record names, in order. A value that has no item is skipped. */
function findStoredItems(plan: Plan, records: Map<HTMLElement, OrderRecord>): Map<HTMLElement, HTMLElement[]> {
  // Every container claims its own items first, since another list may use the same values.
  const claims = [...records].map(([container, record]) => {
    return { container, record, ownItems: plan.pool.claimOwn(container, record.values) };
  });
  const found = new Map<HTMLElement, HTMLElement[]>();
  for (const { container, record, ownItems } of claims) {
    const sourceValues = new Map(record.copies);
    const items: HTMLElement[] = [];
    for (const [index, value] of record.values.entries()) {
      const existing = ownItems[index] ?? plan.pool.claimFromAnywhere(container, value);
      const item = existing ?? copyAgain(plan, container, value, sourceValues.get(value));
      if (item) items.push(item);
    }
    found.set(container, items);
  }
  return found;
}

function planRemovals(plan: Plan, container: HTMLElement, removed: string[]): Move[] {
  const moves: Move[] = [];
  for (const value of removed) {
    const item = plan.pool.claimForRemoval(container, value);
    if (item?.isConnected) moves.push({ item, to: null });
  }
  return moves;
}

/** An item that came here and is now in no record was moved, in another tab, to where there is none. It goes back. */
function planReturn(plan: Plan, container: HTMLElement, item: HTMLElement): Move | undefined {
  const origin = originOf(item);
  if (origin === undefined || plan.storedValues.has(valueOf(item))) return undefined;
  const originContainer = containerAt(origin);
  if (originContainer === container) return undefined;
  if (originContainer && (!originContainer.isConnected || lineage(originContainer).includes(item))) return undefined;
  return { item, to: origin };
}

/** The moves that give a container an order. Its pinned items keep their indices. */
function planOrder(plan: Plan, container: HTMLElement, order: HTMLElement[]): Move[] {
  const present = itemsIn(container) ?? [];
  const pinned = present.filter((item) => item.matches('[pinned],[data-pinned]'));
  const finalOrder = order.filter((item) => !pinned.includes(item));
  const staying = longestRun(finalOrder, present);
  for (const item of pinned) {
    finalOrder.splice(present.indexOf(item), 0, item);
    staying.add(item);
  }
  const moves: Move[] = [];
  const placements = new Map(plan.records.get(container)?.placements);
  for (const [index, item] of finalOrder.entries()) {
    const placement = placements.get(valueOf(item));
    if (staying.has(item) && !differsFrom(item, placement)) continue;
    moves.push({ item, to: { container, index, placement }, sourceValue: plan.newCopies.get(item) });
  }
  return moves;
}

/** Items that no record names follow the stored ones, unless they go back to where they came from. */
function planContainer(plan: Plan, container: HTMLElement, storedItems: HTMLElement[]): Move[] {
  const order = [...storedItems];
  const returns: Move[] = [];
  for (const item of itemsIn(container) ?? []) {
    if (plan.pool.isClaimed(item)) continue;
    const move = planReturn(plan, container, item);
    if (move) returns.push(move);
    else order.push(item);
  }
  return [...returns, ...planOrder(plan, container, order)];
}

/** `removedItems` are those that the kit took out of the page, and may bring back. */
export function planRestore(records: Map<HTMLElement, OrderRecord>, removedItems: HTMLElement[]): Move[] {
  const plan: Plan = {
    pool: new ItemPool(removedItems),
    records,
    storedValues: new Set([...records.values()].flatMap((record) => record.values)),
    newCopies: new Map(),
  };
  // In this order, since each step takes only the items that those before it have not claimed.
  const storedItems = findStoredItems(plan, records);
  const removals = [...records].flatMap(([container, record]) => planRemovals(plan, container, record.removed));
  const moves = [...storedItems].flatMap(([container, items]) => planContainer(plan, container, items));
  return [...removals, ...moves];
}
