// What is known of each persisted element, and how its record follows the page.
import { type OrderDetail, type PositionDetail, itemsIn, locationOf, valueOf, warn } from '../../toolkit.js';
import type { ItemDiff } from './item-diff.js';
import { placementToStore } from './placements.js';
import { type OrderRecord, type StoredRecord, isOrderRecord, readRecord, writeRecord } from './records.js';

export interface Entry {
  /** A container or a free item. */
  element: HTMLElement;
  key: string;
  /** The last that was read or written, also if storage failed. */
  record?: StoredRecord;
  /** Whether the page is yet to be brought in line with the record. */
  needsRestore: boolean;
  /**
   * Who made the user's last change to it, if there was one since it was read.
   * After an app's, that app's renders are what is saved.
   */
  changedBy?: 'kit' | 'app';
  /** The items that the kit took out of the page from here, by value. */
  removedItems: Map<string, HTMLElement>;
}

export const entries = new Map<HTMLElement, Entry>();
/** For each copy's value, that of its original. */
export const sourceValues = new Map<string, string>();

export function addEntry(element: HTMLElement, key: string): Entry {
  const entry: Entry = { element, key, needsRestore: true, removedItems: new Map() };
  entries.set(element, entry);
  load(entry);
  element.addEventListener('order-change', saveAfterChange);
  element.addEventListener('position-change', saveAfterChange);
  return entry;
}

export function load(entry: Entry): void {
  entry.record = readRecord(entry.element, entry.key);
  entry.needsRestore = true;
  entry.changedBy = undefined;
  if (!isOrderRecord(entry.record)) return;
  for (const [value, sourceValue] of entry.record.copies) sourceValues.set(value, sourceValue);
}

function saveAfterChange(event: CustomEvent<OrderDetail | PositionDetail>): void {
  if (event.target !== event.currentTarget) return;
  const entry = entries.get(event.target as HTMLElement);
  if (!entry) return;
  const { reason } = event.detail;
  // Neither is the user's change.
  if (reason === 'restore' || reason === 'bounds') return;
  save(entry);
}

function placementsFor({ record }: Entry, items: readonly HTMLElement[]): OrderRecord['placements'] {
  const stored = new Map(isOrderRecord(record) ? record.placements : []);
  const placements: OrderRecord['placements'] = [];
  for (const item of items) {
    const placement = placementToStore(item, stored.get(valueOf(item)));
    if (placement) placements.push([valueOf(item), placement]);
  }
  return placements.length > 0 ? placements : undefined;
}

function orderRecordFor({ record, removedItems }: Entry, values: string[]): OrderRecord {
  const everRemoved = new Set(isOrderRecord(record) ? record.removed : []);
  for (const [value, item] of removedItems) {
    if (!item.isConnected) everRemoved.add(value);
  }
  // A removed copy needs no mention: one that is in no record is not made again.
  const removed = [...everRemoved].filter((value) => !values.includes(value) && !sourceValues.has(value));

  const copies: OrderRecord['copies'] = [];
  for (const value of values) {
    const sourceValue = sourceValues.get(value);
    if (sourceValue !== undefined) copies.push([value, sourceValue]);
  }
  return { values, removed, copies };
}

/** The record for the element as it is now. An item in a container has none of its own. */
function currentRecord(entry: Entry): StoredRecord | undefined {
  const items = itemsIn(entry.element);
  if (items) return { ...orderRecordFor(entry, items.map(valueOf)), placements: placementsFor(entry, items) };
  const location = locationOf(entry.element);
  if (!location || !('offset' in location)) return undefined;
  const stored = isOrderRecord(entry.record) ? undefined : entry.record?.placement;
  return { ...location.offset, placement: placementToStore(entry.element, stored) };
}

function warnIfKeyIsShared({ element, key }: Entry): void {
  const others = [...entries.values()].filter((other) => other.key === key && other.element !== element);
  // A preview that is a clone has its original's key.
  const isShared = others.some((other) => other.element.isConnected && !other.element.closest('[drag-preview]'));
  if (isShared) warn(element, `shares persist="${key}" with another element. Each needs a key of its own.`);
}

export function save(entry: Entry): void {
  if (!entry.element.isConnected) return;
  const record = currentRecord(entry);
  if (!record) return;
  warnIfKeyIsShared(entry);
  entry.record = record;
  entry.needsRestore = false;
  writeRecord(entry.element, entry.key, record);
}

/** A record must not bring back a copy that the page has deleted, nor remove an item that the page has added again. */
export function acceptPageEdits(entry: Entry, { arrived, left }: ItemDiff): void {
  if (!isOrderRecord(entry.record)) return;
  const { values, removed, copies } = entry.record;
  const deletedCopies = copies.map(([value]) => value).filter((value) => left.has(value));
  const hasAddedAgain = removed.some((value) => arrived.has(value));
  if (deletedCopies.length === 0 && !hasAddedAgain) return;

  for (const value of arrived) entry.removedItems.delete(value);
  entry.record = {
    ...entry.record,
    values: values.filter((value) => !deletedCopies.includes(value)),
    removed: removed.filter((value) => !arrived.has(value)),
    copies: copies.filter(([value]) => !deletedCopies.includes(value)),
  };
  writeRecord(entry.element, entry.key, entry.record);
}
