// Keeps a container's items, or a free item's position, in localStorage.
import {
  type Change,
  type ChangeReason,
  containerOf,
  defineOption,
  isControlled,
  itemsIn,
  text,
  use,
  warn,
} from '../toolkit.js';
import { type Entry, acceptPageEdits, addEntry, entries, save, sourceValues } from './persist/entries.js';
import { diffItems, markSeen } from './persist/item-diff.js';
import { containerAt, rememberOrigin } from './persist/origins.js';
import { attributesOf } from './persist/placements.js';
import { onStorage, scheduleForArrivals, scheduleForUnchanged, scheduleRestore } from './persist/schedule.js';
import { trackBranch } from './persist/trees.js';

declare module '../types/options.js' {
  interface SharedOptions {
    /** The key under which a container's items, or a free item's position, survive a reload. Items do not inherit it. */
    persist: string | null;
  }
}

const keyOf = defineOption('persist', text);

let renderObserver: MutationObserver | undefined;

function persistElement(element: HTMLElement, signal: AbortSignal): void {
  const key = keyOf(element);
  if (!key) {
    if (element.getAttribute('persist') === '') {
      warn(element, 'cannot read persist="". It takes a key, such as persist="todo".');
    }
    return;
  }
  const entry = addEntry(element, key);
  // A controlling app sets the position itself.
  const observer = new MutationObserver(() => {
    if (entry.changedBy === 'app') save(entry);
  });
  observer.observe(element, { attributeFilter: ['x', 'y'] });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    entries.delete(element);
  });
  // The same listener is added only once, however many elements there are.
  element.ownerDocument.defaultView?.addEventListener('storage', onStorage);
  element.ownerDocument.addEventListener('DOMContentLoaded', scheduleForUnchanged);
  scheduleRestore();
}

/** A container's items may have changed, whoever changed them. */
function onUpdate(container: HTMLElement): void {
  if (entries.size > 0 && !keyOf(container)) trackBranch(container);
  if (entries.size === 0 || !container.isConnected) return;
  const entry = entries.get(container);
  if (entry?.changedBy === 'app') save(entry);
  // An item that is being parsed may not have its text, and so its value, yet.
  if (container.ownerDocument.readyState === 'loading') {
    scheduleForUnchanged();
    return;
  }
  const diff = diffItems(container);
  scheduleForArrivals(diff.arrived);
  if (entry && !entry.needsRestore) acceptPageEdits(entry, diff);
}

/** Keeps what a later save or restore has to know of a move. */
function rememberChange({ item, value, from, to, sourceValue }: Change): void {
  rememberOrigin(item, from);
  if (sourceValue !== undefined) sourceValues.set(value, sourceValue);
  const source = containerAt(from);
  if (source && !to) entries.get(source)?.removedItems.set(value, item);
  markSeen(item);
}

/** After the user's change the page is ahead of the records, which must not be restored over it. */
function markChanged(changes: Change[]): void {
  const elements = changes
    .flatMap(({ item, from, to }) => [item, containerAt(from), containerAt(to)])
    .filter((element) => element !== undefined);
  const changedBy = elements.some(isControlled) ? 'app' : 'kit';
  for (const element of elements) {
    // A branch that was made for this very drop has had no update yet.
    if (entries.size > 0 && itemsIn(element) && !keyOf(element)) trackBranch(element);
    const entry = entries.get(element);
    if (!entry) continue;
    entry.changedBy = changedBy;
    entry.needsRestore = false;
  }
}

function onChange(changes: Change[], reason: ChangeReason): void {
  for (const change of changes) rememberChange(change);
  if (reason === 'restore') return;
  markChanged(changes);
  for (const change of changes) if (isControlled(change.item)) saveWhenRendered(change);
}

/** An item's size or cell is in its own record, or else in its container's. */
const entryFor = (item: HTMLElement): Entry | undefined => entries.get(containerOf(item) ?? item);

function saveEntriesOf(items: HTMLElement[]): void {
  for (const entry of new Set(items.map(entryFor))) if (entry) save(entry);
}

/** A controlling app writes a new placement itself, and its container hears nothing of that. */
function saveWhenRendered(change: Change): void {
  const attributeFilter = attributesOf(change);
  if (attributeFilter.length === 0) return;
  renderObserver ??= new MutationObserver(onRender);
  renderObserver.observe(change.item, { attributeFilter });
}

function onRender(records: MutationRecord[]): void {
  const items = records.map(({ target }) => target as HTMLElement);
  saveEntriesOf(items.filter((item) => entryFor(item)?.changedBy === 'app'));
}

use({
  name: 'persist',
  options: [keyOf],
  setup: persistElement,
  update: onUpdate,
  change: onChange,
  report(changes, reason) {
    if (reason !== 'restore' && reason !== 'bounds') saveEntriesOf(changes.map(({ item }) => item));
  },
  joined(plugin) {
    // What was stored for it could not be restored before.
    if (plugin.placement) scheduleForUnchanged();
  },
  end: scheduleRestore,
});
