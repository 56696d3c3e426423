// While a drop waits for its promise, others may land or be refused. So its way back is kept as neighbours, not as an index.
import type { Move } from '../../types/plugin.js';
import { isLaidOutByPlugin } from '../model/plugins.js';
import { type Container, containerAt } from '../model/registry.js';
import { relocate } from './relocate.js';

/** For each item of a drop that waits: the container that it left, and the items that were before it there. */
const homes = new Map<HTMLElement, { container: Container; before: HTMLElement[] }>();

const awayFrom = (container: Container): HTMLElement[] =>
  [...homes.keys()].filter((item) => homes.get(item)?.container === container);

/** A container's order if some of those that are away came back. */
function orderWith(container: Container, returning: HTMLElement[]): HTMLElement[] {
  const away = awayFrom(container);
  const order = container.items.filter((item) => !returning.includes(item));
  const isAtHome = (item: HTMLElement): boolean =>
    order.includes(item) && (returning.includes(item) || !away.includes(item));
  for (const item of away.filter((each) => returning.includes(each))) {
    const neighbour = homes.get(item)?.before.findLast(isAtHome);
    order.splice(neighbour ? order.indexOf(neighbour) + 1 : 0, 0, item);
  }
  return order;
}

/** `movesBack` would undo a drop which is about to be made. */
export function rememberHomes(movesBack: Move[], promise: Promise<unknown>): void {
  for (const { item, to } of movesBack) {
    const container = containerAt(to);
    if (!container || isLaidOutByPlugin(container)) continue;
    const order = orderWith(container, awayFrom(container));
    homes.set(item, { container, before: order.slice(0, order.indexOf(item)) });
  }
  const forget = (): void => movesBack.forEach(({ item }) => homes.delete(item));
  promise.then(forget, forget);
}

export function rollBack(movesBack: Move[]): void {
  const returning = movesBack.map(({ item }) => item);
  const moves = movesBack.map((move): Move => {
    const { item, to } = move;
    const container = containerAt(to);
    if (!to || !container || container.isVirtual || isLaidOutByPlugin(container)) return move;
    const index = orderWith(container, returning).indexOf(item);
    return { item, to: index < 0 ? to : { ...to, index } };
  });
  relocate(moves, 'rollback');
}
