// Keeps a container's items, or a free item's position, in localStorage.
import {
  type FreeLocation,
  type ListLocation,
  type Move,
  containerOf,
  defineOption,
  isControlled,
  isDragUnderWay,
  itemsIn,
  locationOf,
  relocate,
  text,
  use,
  warn,
} from '../toolkit.js';
import { enrol, entries, giveWay, load, originals, save } from './persist/entries.js';
import { homes, planRestore, separate } from './persist/plan.js';
import { type OrderRecord, type StoredRecord, PREFIX } from './persist/records.js';
import { markSeen, trafficIn } from './persist/traffic.js';
import { findStoredBranches, followBranch, isTree } from './persist/trees.js';

declare module '../types/options.js' {
  interface SharedOptions {
    /** The key under which a container's items, or a free item's position, survive a reload. Items do not inherit it. */
    persist: string | null;
  }
}

/** A move between two lists is two writes, which another tab hears of one by one. */
const SECOND_WRITE_MS = 30;
/** In a tree, one move may have to wait for another. */
const MOST_PASSES = 20;

const keyOf = defineOption('persist', text);
let isQueued = false;
let frame = 0;
let timer = 0;

function positionMove(item: HTMLElement, { x, y }: StoredRecord): Move[] {
  const location = locationOf(item) as FreeLocation;
  const { offset } = location;
  return x === undefined || !offset || (offset.x === x && offset.y === y)
    ? []
    : [{ item, to: { ...location, offset: { x, y: y! } } }];
}

/** An app's scripts may not be listening until the page has been parsed and they have run. */
function hasScriptsRun({ readyState, defaultView }: Document): boolean {
  const [navigation] = defaultView!.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return readyState === 'complete' || navigation?.domContentLoadedEventStart > 0;
}

/** `includesApps` is for the frame's pass: by then a framework has added its listeners. */
function restore(includesApps: boolean): void {
  // The `end` hook asks again.
  if (isDragUnderWay()) return;
  const trees = [...entries].filter(([element, { isDue }]) => isDue && isTree(element));
  if (trees.length) findStoredBranches();
  for (const [, entry] of trees) entry.isDue = !!entry.record;
  const ready = [...entries].filter(
    ([element, { record }]) =>
      record && (!isControlled(element) || (includesApps && hasScriptsRun(element.ownerDocument))),
  );
  const due = ready.filter(([, { isDue }]) => isDue);
  for (const [element, entry] of due) {
    entry.isDue = false;
    if (itemsIn(element)) trafficIn(element);
  }
  const isDue = (element?: HTMLElement): boolean => due.some(([each]) => each === element);
  for (const [element, { record }] of due)
    if (!itemsIn(element)) for (const move of positionMove(element, record!)) relocate([move], 'restore');
  if (!due.some(([element]) => itemsIn(element))) return;
  const orders = new Map(
    ready.flatMap(([element, { record }]) =>
      record!.values && itemsIn(element) ? [[element, record as OrderRecord] as const] : [],
    ),
  );
  const discarded = ready.flatMap(([, entry]) => [...entry.discarded.values()]);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const sets = separate(
      planRestore(
        orders,
        discarded.filter((item) => !item.isConnected),
      ),
    ).filter((moves) =>
      moves.some(({ item, to }) => !to || isDue(containerOf(item)) || isDue((to as ListLocation).container)),
    );
    // An app is asked only once.
    const isAppAsked = sets
      .flat()
      .some(({ item, to }) =>
        [item, (to as ListLocation | null)?.container].some((each) => each && isControlled(each)),
      );
    for (const moves of sets) relocate(moves, 'restore');
    if (!sets.length || isAppAsked) break;
  }
}

/** Restores before the next paint. While the page is parsed, its items come one by one, so once a frame is enough. */
function schedule(): void {
  const waiting = [...entries].filter(([element, { isDue, record }]) => isDue && (record || isTree(element)));
  if (!waiting.length) return;
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    restore(true);
  });
  if (isQueued || waiting[0][0].ownerDocument.readyState === 'loading') return;
  isQueued = true;
  queueMicrotask(() => {
    isQueued = false;
    restore(false);
  });
}

/** An item may come after its container, or into another one, so each record that names it is due again. */
function expect(arrived: Set<string>): void {
  for (const entry of arrived.size ? entries.values() : []) {
    const { values = [], copies = [] } = entry.record ?? {};
    if (entry.changedBy !== 'app') entry.isDue ||= [...values, ...copies.flat()].some((value) => arrived.has(value));
  }
  schedule();
}

function onStorage({ key }: StorageEvent): void {
  for (const [element, entry] of entries) {
    if (key === null || key === PREFIX + entry.key) load(element, entry);
    else if (key.startsWith(`${PREFIX}${entry.key}/`)) entry.isDue = true;
  }
  clearTimeout(timer);
  if (key?.startsWith(PREFIX)) timer = setTimeout(() => restore(true), SECOND_WRITE_MS);
}

function expectAll(): void {
  for (const entry of entries.values()) entry.isDue ||= !entry.changedBy;
  schedule();
}

use({
  name: 'persist',
  options: [keyOf],
  setup(element, signal) {
    const key = keyOf(element);
    if (!key)
      return void (
        element.getAttribute('persist') === '' &&
        warn(element, 'cannot read persist="". It takes a key, such as persist="todo".')
      );
    const entry = enrol(element, key);
    // A controlling app sets the position itself.
    const observer = new MutationObserver(() => entry.changedBy === 'app' && save(element, entry));
    observer.observe(element, { attributeFilter: ['x', 'y'] });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      entries.delete(element);
    });
    element.ownerDocument.defaultView?.addEventListener('storage', onStorage);
    element.ownerDocument.addEventListener('DOMContentLoaded', expectAll);
    schedule();
  },
  update(container) {
    if (entries.size && !keyOf(container)) followBranch(container);
    const entry = entries.get(container);
    if (!entries.size || !container.isConnected) return;
    if (entry?.changedBy === 'app') save(container, entry);
    // An item that is being parsed may not have its text, and so its value, yet.
    if (container.ownerDocument.readyState === 'loading') return expectAll();
    const traffic = trafficIn(container);
    expect(traffic.arrived);
    if (entry?.record?.values && !entry.isDue) giveWay(container, entry, traffic);
  },
  change(changes, reason) {
    const places = changes.flatMap(({ item, from, to }) => [
      item,
      (from as ListLocation | null)?.container,
      (to as ListLocation | null)?.container,
    ]);
    const isAppMade = places.some((element) => element && isControlled(element));
    for (const { item, value, from, to, sourceValue } of changes) {
      if (!homes.has(item)) homes.set(item, from);
      if (sourceValue !== undefined) originals.set(value, sourceValue);
      if (!to) entries.get((from as ListLocation | null)?.container as HTMLElement)?.discarded.set(value, item);
      markSeen(item);
    }
    for (const element of reason === 'restore' ? [] : places) {
      // A branch that was made for this very drop has had no update yet.
      if (element && entries.size && itemsIn(element) && !keyOf(element)) followBranch(element);
      const entry = entries.get(element!);
      if (!entry) continue;
      entry.changedBy = isAppMade ? 'app' : 'kit';
      entry.isDue = false;
    }
  },
  end: schedule,
});
