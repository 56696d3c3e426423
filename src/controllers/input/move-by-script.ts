import { isElement } from '../../dom/tree.js';
import { checkIndex } from '../../geometry/order.js';
import type { StartDrag } from '../drag/drag.js';
import { isSamePlace } from '../drag/indices.js';
import { type Container, containerOf, itemOn } from '../model/registry.js';
import { refusalOf } from '../model/rules.js';

function checkItem(item: unknown): void {
  if (isElement(item) && item.isConnected && itemOn([item]) === item) return;
  const name = isElement(item) ? `this <${item.localName}>` : String(item);
  throw new TypeError(`move(): ${name} is not an item in the page`);
}

/** A whole drag in one call. False if it is refused. */
export function moveByScript(
  container: Container,
  item: HTMLElement,
  index: number | undefined,
  startDrag: StartDrag,
): boolean {
  checkItem(item);
  const last = containerOf(item) === container ? container.count - 1 : container.count;
  const wish = { container: container.host, index: index ?? last };
  checkIndex('move', wish.index, container.isVirtual ? Infinity : last);
  if (refusalOf(container, [item])) return false;
  const drag = startDrag(item, { namesPlace: true });
  if (!drag) return false;
  const isTaken = drag.choosePlace(wish);
  // The rules may have turned the wish into the item's own place, which is a refusal too.
  const isSentHome = isSamePlace(drag.to, drag.from) && !isSamePlace(wish, drag.from);
  if (isTaken && !isSentHome) drag.drop();
  else drag.cancel();
  return !drag.canceled;
}
