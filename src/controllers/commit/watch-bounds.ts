// Keeps resting free items within bounds that shrink.
import { boxOf, spaceOf, viewportOf } from '../../dom/space.js';
import { isElement, whenParsed, windowOf } from '../../dom/tree.js';
import { area, boxAt } from '../../geometry/box.js';
import { snapToGrid } from '../../geometry/constraints.js';
import { type Point, add, distance, rounded } from '../../geometry/vector.js';
import { dragOf } from '../drag/active-drags.js';
import { findBounds, wayIntoRestingBounds } from '../drag/bounds.js';
import { cellOf } from '../drag/constraints.js';
import { measureItem } from '../drag/dragged-items.js';
import { boundsOf, boundsPaddingOf, isControlled } from '../model/item-options.js';
import { reportPosition, setRestingOffset } from '../model/offset.js';
import { askPlugins } from '../model/plugins.js';
import { containerOf, controllers } from '../model/registry.js';

interface Watch {
  /** The element that bounds the item, if one does. */
  element?: HTMLElement;
  /** Its `bounds` and padding. A change to those resizes no element. */
  settings: unknown[];
}

const watches = new Map<HTMLElement, Watch>();
/** The items that have been seen within their bounds, and so can be left outside by a change of size. */
const seenInside = new WeakSet<Element>();
let observer: ResizeObserver | undefined;
let frame = 0;

function keepInsideSoon(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(keepInside);
}

/** An item that is on its way has its turn when it has arrived. */
function isResting(item: HTMLElement): boolean {
  const drag = dragOf(item);
  const isSettling = item.hasAttribute('settling');
  drag?.signal.addEventListener('abort', keepInsideSoon);
  if (isSettling) keepInsideSoon();
  return !drag && !isSettling;
}

/** Undefined if it is inside. */
function offsetWithinBounds(item: HTMLElement): Point | undefined {
  const { home, size, startOffset } = measureItem(item);
  const way = wayIntoRestingBounds(item, { box: boxAt(home, size), offset: startOffset, space: spaceOf(item) });
  return distance(way) < 0.5 ? undefined : snapToGrid(rounded(add(startOffset, way)), cellOf(item), way);
}

/** A frame may have no size yet, and then no bounds in it are the real ones. */
const isLaidOut = (item: HTMLElement): boolean => area(boxOf(item)) > 0 && area(viewportOf(item)) > 0;

function keepInside(): void {
  const items = [...watches.keys()].filter((item) => isResting(item) && isLaidOut(item));
  const offsets = items.map(offsetWithinBounds);
  for (const [i, item] of items.entries()) {
    const offset = offsets[i];
    if (!offset) seenInside.add(item);
    else if (!isControlled(item) && (seenInside.has(item) || item.matches('[x],[y]'))) {
      setRestingOffset(item, offset);
      reportPosition(item, 'bounds');
    }
    askPlugins((plugin) => plugin.resize?.(item));
  }
}

function findBoundingElement(item: HTMLElement): HTMLElement | undefined {
  const bounds = findBounds(item);
  return isElement(bounds) ? bounds : undefined;
}

function startWatching(item: HTMLElement): void {
  // In a page that is still being parsed, a selector's element and the styles that size it may be further down.
  if (item.ownerDocument.readyState === 'loading') {
    whenParsed(item, () => watchBounds(item));
    return;
  }
  const watch = { element: findBoundingElement(item), settings: [boundsOf(item), String(boundsPaddingOf(item))] };
  if (watches.get(item)?.settings.some((setting, i) => setting !== watch.settings[i])) keepInsideSoon();
  watches.set(item, watch);
  observer ??= new ResizeObserver(keepInside);
  observer.observe(item);
  if (watch.element) observer.observe(watch.element);
  windowOf(item).addEventListener('resize', keepInside);
}

function unobserveIfUnused(element: HTMLElement | undefined): void {
  if (!element || watches.has(element) || [...watches.values()].some((watch) => watch.element === element)) return;
  observer?.unobserve(element);
}

/** Starts, renews or ends the watch, as the item's options and place call for. */
export function watchBounds(item: HTMLElement): void {
  const previous = watches.get(item);
  const isFreeElement = item.isConnected && !containerOf(item) && controllers.get(item)?.isPlain === false;
  // jsdom has no sizes to watch.
  if (isFreeElement && boundsOf(item) && globalThis.ResizeObserver) startWatching(item);
  else watches.delete(item);
  if (!previous) return;
  unobserveIfUnused(item);
  unobserveIfUnused(previous.element);
}
