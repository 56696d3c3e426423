// The stored format, which docs/plugins/persist.md describes.
import { warn } from '../../toolkit.js';
import { type StoredPlacement, isStoredPlacement } from './placements.js';

export const PREFIX = 'dragwell:';
const VERSION = 1;

export interface OrderRecord {
  values: string[];
  /** The values of the items that were dropped out of the page from here. */
  removed: string[];
  /** Each copy's value, with its original's. */
  copies: [string, string][];
  /** The values of the items that have a size or a cell, each with its numbers. */
  placements?: [string, StoredPlacement][];
}

export interface PositionRecord {
  x: number;
  y: number;
  placement?: StoredPlacement;
}

export type StoredRecord = OrderRecord | PositionRecord;

export const isOrderRecord = (record: StoredRecord | undefined): record is OrderRecord =>
  record !== undefined && 'values' in record;

let hasWarned = false;

/** Blocked storage throws as soon as it is named, and full storage when it is written. */
function withStorage<T>(element: Element, action: (storage: Storage) => T): T | undefined {
  try {
    // A document with no window has no storage either, and gets the same warning.
    const view = element.ownerDocument.defaultView as Window;
    return action(view.localStorage);
  } catch (error) {
    if (!hasWarned) warn(element, `cannot persist, as storage is blocked or full (${(error as Error).name}).`);
    hasWarned = true;
    return undefined;
  }
}

/** The stored fields, unchecked; none if there is no JSON under the key. */
function readFields(element: Element, key: string): Record<string, unknown> {
  const json = withStorage(element, (storage) => storage.getItem(PREFIX + key));
  if (!json) return {};
  try {
    return (JSON.parse(json) ?? {}) as Record<string, unknown>;
  } catch {
    return {};
  }
}

const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((entry) => typeof entry === 'string');

const isStringPairs = (value: unknown): value is [string, string][] =>
  Array.isArray(value) && value.every((entry) => isStrings(entry) && entry.length === 2);

const isPlacementPair = (entry: unknown): entry is [string, StoredPlacement] =>
  Array.isArray(entry) && typeof entry[0] === 'string' && isStoredPlacement(entry[1]);

/** Undefined if there is none, or it is damaged or of another version. */
export function readRecord(element: Element, key: string): StoredRecord | undefined {
  const { version, x, y, values, removed = [], copies = [], placement, placements } = readFields(element, key);
  if (version !== VERSION) return undefined;
  if (isFiniteNumber(x) && isFiniteNumber(y)) {
    return { x, y, placement: isStoredPlacement(placement) ? placement : undefined };
  }
  if (!isStrings(values) || !isStrings(removed) || !isStringPairs(copies)) return undefined;
  return {
    values,
    removed,
    copies,
    placements: Array.isArray(placements) ? placements.filter(isPlacementPair) : undefined,
  };
}

/** A newer kit's record is left as it is. */
export function writeRecord(element: Element, key: string, record: StoredRecord): void {
  const storedVersion = Number(readFields(element, key).version);
  if (storedVersion > VERSION) return;
  withStorage(element, (storage) => storage.setItem(PREFIX + key, JSON.stringify({ version: VERSION, ...record })));
}
