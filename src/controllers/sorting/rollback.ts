// While a drop waits for its promise, others may land or be refused. So its way back is kept as neighbours, not as an index.
import type { Container } from './container.js';
import { type Move, containerAt } from './moves.js';
import { relocate } from './relocate.js';

/** For each item of a drop that waits: the container that it left, and the items that were before it there. */
const homes = new Map<HTMLElement, { container: Container; before: HTMLElement[] }>();

const awayFrom = (container: Container): HTMLElement[] =>
  [...homes.keys()].filter((item) => homes.get(item)!.container === container);

/** A container's order if some of those that are away came back. */
function orderWith(container: Container, returning: HTMLElement[]): HTMLElement[] {
  const away = awayFrom(container);
  const order = container.members.filter((item) => !returning.includes(item));
  for (const item of away.filter((each) => returning.includes(each))) {
    const neighbour = homes
      .get(item)!
      .before.findLast((other) => order.includes(other) && (returning.includes(other) || !away.includes(other)));
    order.splice(order.indexOf(neighbour!) + 1, 0, item);
  }
  return order;
}

/** `back` are the moves that would undo a drop which is about to be made. */
export function rememberHomes(back: Move[], promise: Promise<unknown>): void {
  for (const { item, to } of back) {
    const container = containerAt(to);
    if (!container) continue;
    const order = orderWith(container, awayFrom(container));
    homes.set(item, { container, before: order.slice(0, order.indexOf(item)) });
  }
  const forget = (): void => back.forEach(({ item }) => homes.delete(item));
  promise.then(forget, forget);
}

export function goHome(back: Move[]): void {
  const items = back.map(({ item }) => item);
  relocate(
    back.map(({ item, to }) => {
      const container = containerAt(to);
      const index = container && !container.isVirtual ? orderWith(container, items).indexOf(item) : -1;
      return { item, to: index < 0 ? to : { ...to!, index } };
    }),
    'rollback',
  );
}
