// The stored format, which docs/plugins.md describes.
import { warn } from '../../toolkit.js';

export const PREFIX = 'dragwell:';
const VERSION = 1;

export interface OrderRecord {
  values: string[];
  /** The values of the items that were dropped out of the page from here. */
  removed: string[];
  /** Each copy's value, with its original's. */
  copies: [string, string][];
}

export interface PositionRecord {
  x: number;
  y: number;
}

export type StoredRecord = Partial<OrderRecord & PositionRecord>;

let hasWarned = false;

/** Blocked storage throws as soon as it is named, and full storage when it is written. */
function withStorage<T>(element: Element, action: (storage: Storage) => T): T | undefined {
  try {
    return action(element.ownerDocument.defaultView!.localStorage);
  } catch (error) {
    if (!hasWarned) warn(element, `cannot persist, as storage is blocked or full (${(error as Error).name}).`);
    hasWarned = true;
    return undefined;
  }
}

function parse(element: Element, key: string): (StoredRecord & { version?: number }) | undefined {
  const text = withStorage(element, (storage) => storage.getItem(PREFIX + key));
  try {
    return JSON.parse(text!) ?? undefined;
  } catch {
    return undefined;
  }
}

const isTexts = (list: unknown): list is string[] =>
  Array.isArray(list) && list.every((entry) => typeof entry === 'string');

/** Undefined if there is none, or it is damaged or of another version. */
export function readRecord(element: Element, key: string): StoredRecord | undefined {
  const { version, x, y, values, removed = [], copies = [] } = parse(element, key) ?? {};
  if (version !== VERSION) return undefined;
  if (Number.isFinite(x) && Number.isFinite(y)) return { x, y };
  const isSound =
    isTexts(values) &&
    isTexts(removed) &&
    Array.isArray(copies) &&
    copies.every((pair) => isTexts(pair) && pair.length === 2);
  return isSound ? { values, removed, copies } : undefined;
}

/** A newer kit's record is left as it is. */
export function writeRecord(element: Element, key: string, record: StoredRecord): void {
  if (Number(parse(element, key)?.version) > VERSION) return;
  withStorage(element, (storage) => storage.setItem(PREFIX + key, JSON.stringify({ version: VERSION, ...record })));
}
