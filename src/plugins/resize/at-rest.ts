// Gives items the handles and the size that their options ask for.
import { containerOf, isLocked, isOutOfSight, itemsIn, keepStyles, showHandles } from '../../toolkit.js';
import { edgesOf, resizableOf } from './edges.js';
import { HANDLES } from './handles.js';
import { watchPointersAround } from './hover.js';
import { NO_STYLES, lengthsOf, sizingOf, stylesFor } from './size.js';

const DATA_OPTIONS = ['data-resizable', 'data-width', 'data-height'];
const OWN_OPTIONS = '[resizable],[data-resizable],[width],[height]';

/** The items of each list or zone that were last given handles or a size. */
const servedItems = new WeakMap<Element, HTMLElement[]>();
/** The items whose handles wait until they are seen. Each handle adds to the cost of every frame that is painted. */
const unseenItems = new WeakSet<Element>();
let dataObserver: MutationObserver | undefined;

/** On existing markup `data-width` may well be some other script's. */
const takesSize = (item: HTMLElement): boolean => 'resizable' in item || !!resizableOf(item);

function sizeStylesOf(item: HTMLElement): Record<string, string> {
  if (!takesSize(item)) return {};
  const lengths = lengthsOf(item);
  return lengths.x || lengths.y ? stylesFor(lengths, sizingOf(item)) : {};
}

function isInLockedContainer(item: HTMLElement): boolean {
  const container = containerOf(item);
  return !!container && isLocked(container);
}

/** All are read before any is written, so that the browser works their styles out once. */
function showHandlesOf(items: readonly HTMLElement[]): void {
  const edges = items.map((item) => (isInLockedContainer(item) ? [] : edgesOf(item)));
  for (const [i, item] of items.entries()) {
    unseenItems.delete(item);
    showHandles(item, HANDLES, edges[i]);
    if (edges[i].length) watchPointersAround(item);
  }
}

export function revealItems(items: HTMLElement[]): void {
  showHandlesOf(items.filter((item) => unseenItems.has(item)));
}

export function showItems(items: readonly HTMLElement[]): void {
  for (const item of items) unseenItems.add(item);
  showHandlesOf(items.filter((item) => !isOutOfSight(item)));
  const styles = items.map(sizeStylesOf);
  for (const [i, item] of items.entries()) keepStyles(item, { ...NO_STYLES, ...styles[i] });
}

function showChanged(records: MutationRecord[]): void {
  const elements = records.map(({ target }) => target as HTMLElement);
  showItems(elements.filter((element) => !!containerOf(element)));
}

function itemsToServe(container: HTMLElement): HTMLElement[] {
  const isResizable = !!resizableOf(container);
  // One query spares a long list with none of these options a look at each item.
  if (!isResizable && !container.querySelector(OWN_OPTIONS)) return [];
  return itemsIn(container)?.filter((item) => isResizable || item.matches(OWN_OPTIONS)) ?? [];
}

export function showContainer(container: HTMLElement): void {
  const items = itemsToServe(container);
  const former = servedItems.get(container)?.filter((item) => item.isConnected) ?? [];
  servedItems.set(container, items);
  showItems([...new Set([...items, ...former])]);
  if (!items.length) return;
  // Existing markup has no controller to say that an option has changed.
  dataObserver ??= new MutationObserver(showChanged);
  dataObserver.observe(container, { subtree: true, attributeFilter: DATA_OPTIONS });
}

export function setUp(element: HTMLElement, signal: AbortSignal): void {
  const show = (): void => {
    if (itemsIn(element)) showContainer(element);
    else showItems([element]);
  };
  show();
  // The last option may have been taken away, and then no other setup follows.
  signal.addEventListener('abort', () => {
    if (element.isConnected) show();
  });
}
