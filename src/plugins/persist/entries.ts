// What is known of each persisted element, and how its record follows the page.
import { type FreeLocation, containerOf, itemsIn, locationOf, valueOf, warn } from '../../toolkit.js';
import { type OrderRecord, type StoredRecord, readRecord, writeRecord } from './records.js';
import type { Traffic } from './traffic.js';

export interface Entry {
  key: string;
  /** The last that was read or written, also if storage failed. */
  record?: StoredRecord;
  /** Whether the page is yet to be brought in line with the record. */
  isDue: boolean;
  /** Who made the user's last change to it, if there was one since it was read. After an app's, that app's renders are what is saved. */
  changedBy?: 'kit' | 'app';
  /** The items that the kit took out of the page from here, by value. */
  discarded: Map<string, HTMLElement>;
}

export const entries = new Map<HTMLElement, Entry>();
/** The value of each copy's original. */
export const originals = new Map<string, string>();

function onChange({ target, currentTarget, detail }: CustomEvent): void {
  const entry = target === currentTarget && entries.get(target as HTMLElement);
  if (entry && !/restore|bounds/.test(detail.reason)) save(target as HTMLElement, entry);
}

export function enrol(element: HTMLElement, key: string): Entry {
  const entry: Entry = { key, isDue: true, discarded: new Map() };
  entries.set(element, entry);
  load(element, entry);
  element.addEventListener('order-change', onChange);
  element.addEventListener('position-change', onChange);
  return entry;
}

export function load(element: HTMLElement, entry: Entry): void {
  entry.record = readRecord(element, entry.key);
  entry.isDue = true;
  entry.changedBy = undefined;
  for (const [value, sourceValue] of entry.record?.copies ?? []) originals.set(value, sourceValue);
}

export function save(element: HTMLElement, entry: Entry): void {
  const values = itemsIn(element)?.map(valueOf);
  if (!element.isConnected || (!values && containerOf(element))) return;
  const isShared = [...entries].some(
    ([other, { key }]) =>
      other !== element && key === entry.key && other.isConnected && !other.closest('[drag-preview]'),
  );
  if (isShared) warn(element, `shares persist="${entry.key}" with another element. Each needs a key of its own.`);
  const gone = [...entry.discarded].flatMap(([value, item]) => (item.isConnected ? [] : value));
  entry.record = values
    ? {
        values,
        // A copy that is in no record is not made again.
        removed: [...new Set([...(entry.record?.removed ?? []), ...gone])].filter(
          (value) => !values.includes(value) && !originals.has(value),
        ),
        copies: values.flatMap((value): [string, string][] =>
          originals.has(value) ? [[value, originals.get(value)!]] : [],
        ),
      }
    : (locationOf(element) as FreeLocation).offset;
  entry.isDue = false;
  writeRecord(element, entry.key, entry.record);
}

/** A record must not bring back a copy that the page has deleted, nor remove an item that the page has added again. */
export function giveWay(container: HTMLElement, entry: Entry, { arrived, left }: Traffic): void {
  const { values, removed, copies } = entry.record as OrderRecord;
  const deleted = copies.map(([value]) => value).filter((value) => left.has(value));
  if (!deleted.length && !removed.some((value) => arrived.has(value))) return;
  for (const value of arrived) entry.discarded.delete(value);
  entry.record = {
    values: values.filter((value) => !deleted.includes(value)),
    removed: removed.filter((value) => !arrived.has(value)),
    copies: copies.filter(([value]) => !deleted.includes(value)),
  };
  writeRecord(container, entry.key, entry.record);
}
