// Does the engine's work for elements at rest until that has come: in a simple way, or else later.
import type { Engine } from '../controllers/model/engine-link.js';
import { xOf, yOf } from '../controllers/model/item-options.js';
import { type Container, containerOf } from '../controllers/model/registry.js';
import { REST_MESSAGES } from '../controllers/model/rest-messages.js';
import { closest } from '../dom/lineage.js';
import type { Point } from '../geometry/vector.js';
import { requestEngine, requestWhenIdle } from './engine.js';

/** What the page has asked of the engine meanwhile. */
export const waitingCalls: ((engine: Engine) => void)[] = [];
/** The orders that a form's reset brings back, of the containers whose `value` has been set meanwhile. */
export const firstOrders = new Map<Container, HTMLElement[]>();
/** Each holds a free item at its offset, and leaves no trace in the markup. */
export const offsets = new Map<HTMLElement, Animation | undefined>();

function callLater(call: (engine: Engine) => void): true {
  waitingCalls.push(call);
  requestEngine();
  return true;
}

/** The engine knows the translations. */
const translate: Engine['translate'] = (element, name, values) => {
  if (closest(element, '[lang]')?.matches(':not([lang|=en i],[lang=""])')) requestEngine();
  return REST_MESSAGES[name].replace(/{(\w+)}/, (_placeholder, key: string) => String(values?.[key]));
};

/** Each item takes the spot of the one whose index it gets. The engine is gentler with focus and live state. */
function arrange(container: Container, order: HTMLElement[]): void {
  const { items } = container;
  if (!firstOrders.has(container)) firstOrders.set(container, items);
  const spots = items.map((item) => item.parentNode?.insertBefore(new Text(), item));
  for (const [i, spot] of spots.entries()) {
    if (order[i] === items[i]) spot?.remove();
    else spot?.replaceWith(order[i]);
  }
  container.flush();
}

function showRestingOffset(item: HTMLElement): void {
  offsets.get(item)?.cancel();
  const lengths = [xOf(item), yOf(item)];
  // Markup that was saved with its offset shows that already.
  if (containerOf(item) || !lengths.some(Boolean) || item.matches('[style*=--drag-offset]')) return;
  const translate = lengths.map((length) => (typeof length === 'number' ? `${length}px` : `calc(${length})`)).join(' ');
  offsets.set(item, item.animate?.({ translate: [translate, translate] }, { fill: 'both', composite: 'add' }));
}

/** Other lengths than pixels are measured as they are on screen. */
function restingOffsetOf(item: HTMLElement): Point {
  offsets.get(item)?.cancel();
  const without = item.getBoundingClientRect();
  showRestingOffset(item);
  const shown = item.getBoundingClientRect();
  const inPixels = (length: number | string, axis: 'x' | 'y'): number =>
    typeof length === 'number' ? length : shown[axis] - without[axis];
  return { x: inPixels(xOf(item), 'x'), y: inPixels(yOf(item), 'y') };
}

export const STAND_IN: Engine = {
  listenAround: requestWhenIdle,
  translate,
  arrange,
  showRestingOffset,
  restingOffsetOf,
  move: (...move) => callLater((engine) => engine.move?.(...move)),
  resetForm: (form) => callLater((engine) => engine.resetForm?.(form)),
  restoreForm: (...restore) => callLater((engine) => engine.restoreForm?.(...restore)),
};
