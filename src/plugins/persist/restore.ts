// Brings the page in line with its records.
import { type Move, containerOf, isControlled, isDragUnderWay, itemsIn, locationOf, relocate } from '../../toolkit.js';
import { type Entry, entries } from './entries.js';
import { diffItems } from './item-diff.js';
import { containerAt } from './origins.js';
import { differsFrom } from './placements.js';
import { planRestore } from './plan.js';
import { type OrderRecord, isOrderRecord } from './records.js';
import { addStoredBranches, isTree } from './trees.js';

/** Whether the elements that an app controls are restored too. */
type Scope = 'all' | 'uncontrolled';

/** In a tree, one move may have to wait for another. */
const MOST_PASSES = 20;

/** An app's scripts may not be listening until the page has been parsed and they have run. */
function haveScriptsRun({ readyState, defaultView }: Document): boolean {
  if (readyState === 'complete') return true;
  const timings = (defaultView?.performance.getEntriesByType('navigation') ?? []) as PerformanceNavigationTiming[];
  return timings.some((timing) => timing.domContentLoadedEventStart > 0);
}

function canRestore({ element, record }: Entry, scope: Scope): boolean {
  if (!record) return false;
  if (!isControlled(element)) return true;
  return scope === 'all' && haveScriptsRun(element.ownerDocument);
}

function prepareTrees(): void {
  const trees = [...entries.values()].filter((entry) => entry.needsRestore && isTree(entry.element));
  if (trees.length === 0) return;
  addStoredBranches();
  // One with no record of its own was waiting only for that.
  for (const tree of trees) tree.needsRestore = tree.record !== undefined;
}

function restorePosition({ element, record }: Entry): void {
  if (!record || isOrderRecord(record)) return;
  const location = locationOf(element);
  if (!location || !('offset' in location)) return;
  const { x, y, placement } = record;
  if (location.offset.x === x && location.offset.y === y && !differsFrom(element, placement)) return;
  relocate([{ item: element, to: { ...location, offset: { x, y }, placement } }], 'restore');
}

/** The containers that a move takes its item from and to. */
const containersOf = ({ item, to }: Move): HTMLElement[] =>
  [containerOf(item), containerAt(to)].filter((container) => container !== undefined);

/** Splits moves into batches that share no container, so that each app hears only of its own. */
function splitByContainers(moves: Move[]): Move[][] {
  let batches: { containers: Set<HTMLElement>; moves: Move[] }[] = [];
  for (const move of moves) {
    const containers = containersOf(move);
    const related = batches.filter((batch) => containers.some((container) => batch.containers.has(container)));
    if (related.length === 0) {
      batches.push({ containers: new Set(containers), moves: [move] });
      continue;
    }
    // The move joins its batches into the first of them.
    const [first, ...others] = related;
    const joining = [...containers, ...others.flatMap((batch) => [...batch.containers])];
    for (const container of joining) first.containers.add(container);
    first.moves.push(...others.flatMap((batch) => batch.moves), move);
    batches = batches.filter((batch) => !others.includes(batch));
  }
  return batches.map((batch) => batch.moves);
}

function involvesApp({ item, to }: Move): boolean {
  const container = containerAt(to);
  return isControlled(item) || (container !== undefined && isControlled(container));
}

/** Plans with every record, since items move between containers, but makes only the moves that concern the outdated. */
function restoreOrders(restorable: Entry[], outdated: Set<HTMLElement>): void {
  const records = new Map<HTMLElement, OrderRecord>();
  for (const { element, record } of restorable) {
    if (isOrderRecord(record) && itemsIn(element)) records.set(element, record);
  }
  const removedItems = restorable.flatMap((entry) => [...entry.removedItems.values()]);
  const isWanted = (move: Move): boolean => !move.to || containersOf(move).some((container) => outdated.has(container));

  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const stillRemoved = removedItems.filter((item) => !item.isConnected);
    const batches = splitByContainers(planRestore(records, stillRemoved)).filter((moves) => moves.some(isWanted));
    if (batches.length === 0) return;
    const asksApp = batches.flat().some(involvesApp);
    for (const moves of batches) relocate(moves, 'restore');
    // An app is asked only once.
    if (asksApp) return;
  }
}

export function restore(scope: Scope): void {
  // The `end` hook asks again.
  if (isDragUnderWay()) return;
  prepareTrees();
  const restorable = [...entries.values()].filter((entry) => canRestore(entry, scope));
  const outdated = restorable.filter((entry) => entry.needsRestore);
  for (const entry of outdated) entry.needsRestore = false;

  const containers = outdated.map((entry) => entry.element).filter(itemsIn);
  // The items that are there now get restored, so the next update must not take them for arrivals.
  for (const container of containers) diffItems(container);
  for (const entry of outdated) {
    if (!itemsIn(entry.element)) restorePosition(entry);
  }
  if (containers.length > 0) restoreOrders(restorable, new Set(containers));
}
