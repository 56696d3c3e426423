// `input` and `change`, which a form control fires after a change by the user.
import type { DropDetail, PositionDetail } from '../../types/events.js';
import { nameOf } from '../model/container-options.js';
import { valueOf } from '../model/item.js';
import { type Orders, describeOrders } from '../model/orders.js';
import { containerAt } from '../model/registry.js';
import { waitForRender } from './app-render.js';
import type { Drag, Outcome } from './drag.js';

type Order = DropDetail['orders'][number];

/** Tells a list's or zone's form that the user has changed it. One with no name is no part of a form. */
export function fireFormEvents(container: HTMLElement): void {
  if (!nameOf(container)) return;
  const { Event } = container.ownerDocument.defaultView ?? window;
  container.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  container.dispatchEvent(new Event('change', { bubbles: true }));
}

/** `move()` is a script's change, and what an app has not rendered is no change at all. */
export function reportDropToForms({ input }: Drag, { detail, isRendered }: Outcome): void {
  if (input === 'api' || (isRendered && !isRendered())) return;
  for (const { container } of detail.orders) fireFormEvents(container);
}

const isInPlace = (order: Order): boolean =>
  JSON.stringify(containerAt(order)?.items.map(valueOf)) === JSON.stringify(order.values);

/** Of the changes that come from no drag, only undo and redo are the user's. Call the result once the change is under way. */
export function prepareFormEvents(orders: Orders, reason: PositionDetail['reason']): () => void {
  if (reason !== 'undo' && reason !== 'redo') return () => {};
  const named = describeOrders(orders).filter(({ container }) => nameOf(container));
  const isRendered = (): boolean => named.every(isInPlace);
  const done = (): void => {
    for (const { container } of named.filter(isInPlace)) fireFormEvents(container);
  };
  return () => {
    if (isRendered()) done();
    else waitForRender({ items: [named[0].container], isRendered, done });
  };
}
