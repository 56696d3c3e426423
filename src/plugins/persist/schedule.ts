// When to restore.
import { type Entry, entries, load } from './entries.js';
import { PREFIX, isOrderRecord } from './records.js';
import { restore } from './restore.js';
import { isTree } from './trees.js';

/** A move between two lists is two writes, which another tab hears of one by one. */
const SECOND_WRITE_MS = 30;

let isFrameRequested = false;
let isMicrotaskQueued = false;
let storageTimer = 0;

/** Controlling apps wait for the frame: by then a framework has added its listeners. */
function restoreInFrame(): void {
  if (isFrameRequested) return;
  isFrameRequested = true;
  requestAnimationFrame(() => {
    isFrameRequested = false;
    restore('all');
  });
}

function restoreInMicrotask(): void {
  if (isMicrotaskQueued) return;
  isMicrotaskQueued = true;
  queueMicrotask(() => {
    isMicrotaskQueued = false;
    restore('uncontrolled');
  });
}

/** A tree with no record of its own may still have some for its branches. */
const isWaiting = ({ element, record, needsRestore }: Entry): boolean =>
  needsRestore && (record !== undefined || isTree(element));

/** Restores what needs it, before the next paint. */
export function scheduleRestore(): void {
  const waiting = [...entries.values()].find(isWaiting);
  if (!waiting) return;
  restoreInFrame();
  // While the page is parsed, its items come one by one, so once a frame is enough.
  if (waiting.element.ownerDocument.readyState !== 'loading') restoreInMicrotask();
}

function namesAny({ record }: Entry, values: Set<string>): boolean {
  if (!isOrderRecord(record)) return false;
  return [...record.values, ...record.copies.flat()].some((value) => values.has(value));
}

/** An item may come after its container, or into another one, so each record that names it is restored again. */
export function scheduleForArrivals(arrived: Set<string>): void {
  if (arrived.size > 0) {
    for (const entry of entries.values()) {
      if (entry.needsRestore || entry.changedBy === 'app') continue;
      entry.needsRestore = namesAny(entry, arrived);
    }
  }
  scheduleRestore();
}

/** Restores again all that the user has not changed since it was read. */
export function scheduleForUnchanged(): void {
  for (const entry of entries.values()) {
    if (!entry.changedBy) entry.needsRestore = true;
  }
  scheduleRestore();
}

/** Follows another tab. A null key means that the storage was cleared. */
export function onStorage({ key }: StorageEvent): void {
  for (const entry of entries.values()) {
    const ownKey = PREFIX + entry.key;
    if (key === null || key === ownKey) load(entry);
    // The key of a tree's branch, which this tab may not have yet.
    else if (key.startsWith(`${ownKey}/`)) entry.needsRestore = true;
  }
  clearTimeout(storageTimer);
  if (key?.startsWith(PREFIX)) storageTimer = setTimeout(() => restore('all'), SECOND_WRITE_MS);
}
