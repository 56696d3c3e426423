// Keeps resting free items within bounds that shrink.
import { area, boxAt } from '../../geometry/box.js';
import { snapToGrid } from '../../geometry/constraints.js';
import { add, distance, rounded } from '../../geometry/vector.js';
import { correctionFor, findBounds } from '../core/bounds.js';
import { cellOf } from '../core/constrain.js';
import { loadOf } from '../core/drag.js';
import { reportPosition } from '../core/free-outcome.js';
import { askPlugins } from '../core/hooks.js';
import { boundsOf, boundsPaddingOf, isControlled } from '../core/item-options.js';
import { writeRest } from '../core/position.js';
import { controllers, dragOf } from '../core/registry.js';
import { boxOf, spaceOf } from '../core/space.js';
import { containerOf, windowOf } from '../core/tree.js';

/** Each bounded item, with the element that bounds it. */
const watched = new Map<HTMLElement, Element | undefined>();
/** The items that have been seen within their bounds, and so can be left outside by a change of size. */
const measured = new WeakSet<Element>();
/** Each item's bounds and padding when last seen. A change to those resizes no element. */
const settings = new WeakMap<Element, unknown[]>();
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

function keepInside(): void {
  const corrections = [...watched.keys()]
    .filter((item) => isResting(item) && area(boxOf(item)))
    .map((item) => {
      const { home, ownSize, rest } = loadOf(item);
      const correction = rounded(correctionFor(item, boxAt(home, ownSize), spaceOf(item), true));
      return { item, correction, offset: snapToGrid(rounded(add(rest, correction)), cellOf(item), correction) };
    });
  for (const { item, correction, offset } of corrections) {
    if (distance(correction) < 0.5) measured.add(item);
    else if (!isControlled(item) && (measured.has(item) || item.matches('[x],[y]'))) {
      writeRest(item, offset);
      reportPosition(item, 'bounds');
    }
    askPlugins((plugin) => plugin.resize?.(item));
  }
}

export function watchBounds(item: HTMLElement): void {
  const isBounded =
    item.isConnected && !containerOf(item) && controllers.get(item)?.isPlain === false && boundsOf(item);
  if (!isBounded && !watched.has(item)) return;
  const previous = watched.get(item);
  watched.delete(item);
  observer ??= new ResizeObserver(keepInside);
  if (isBounded) {
    // A selector's element may be further down in a page that is still being parsed.
    const found = item.ownerDocument.readyState === 'loading' ? undefined : findBounds(item);
    const bounds = typeof found === 'object' && found && 'nodeType' in found ? found : undefined;
    if (found === undefined)
      item.ownerDocument.addEventListener('DOMContentLoaded', () => watchBounds(item), { once: true });
    watched.set(item, bounds);
    const current = [isBounded, String(boundsPaddingOf(item))];
    if (settings.get(item)?.some((setting, i) => setting !== current[i])) keepInsideSoon();
    settings.set(item, current);
    for (const element of [item, bounds ?? item]) observer.observe(element);
    windowOf(item).addEventListener('resize', keepInside);
  } else observer.unobserve(item);
  if (previous && ![...watched.values()].includes(previous) && !watched.has(previous as HTMLElement))
    observer.unobserve(previous);
}
