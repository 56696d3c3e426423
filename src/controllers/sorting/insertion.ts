// Where in the DOM an item goes, and how it gets there with its live state.
import { kitNodes } from '../core/registry.js';
import { isWithin, rootOf } from '../core/tree.js';
import { isInline, isSpace } from '../preview/gap.js';
import { keepScroll } from '../preview/keep-scroll.js';
import type { Container } from './container.js';
import { itemsOf } from './container-options.js';

export interface Spot {
  parent: ParentNode;
  next: Node | null;
  slot: string;
}

/** In an empty container: where its items used to be, or else where an item would match `items`, or else its slot's host. */
function emptySpot({ host, itemParent, isList }: Container, item: Element): Spot {
  const slot = host.querySelector('slot');
  const outer = slot && (rootOf(slot) as ShadowRoot).host;
  if (outer) return { parent: outer, next: null, slot: slot.name };
  const wrapper =
    isList &&
    itemsOf(host) &&
    item.parentElement &&
    host.querySelector(item.localName === 'li' ? 'ul,ol,menu' : CSS.escape(item.parentElement.localName));
  const parent = itemParent && isWithin(itemParent as Element, host) ? itemParent : wrapper || host;
  return { parent, next: null, slot: '' };
}

/** Other children may stand between two items: a place is just before the next item, unless it `leansBack`. */
export function spotBetween(
  container: Container,
  previous: HTMLElement | undefined,
  next: HTMLElement | undefined,
  item: Element,
  leansBack?: boolean,
): Spot {
  const neighbour = (leansBack ? previous : next) ?? previous ?? next;
  if (!neighbour) return emptySpot(container, item);
  let after = neighbour.nextSibling;
  while (after && kitNodes.has(after)) after = after.nextSibling;
  return { parent: neighbour.parentNode!, next: neighbour === next ? next : after, slot: neighbour.slot };
}

type Mover = ParentNode & { moveBefore?(node: Node, next: Node | null): void };

/** Without `moveBefore` a move resets the focus, so it is put back. */
function moveNode(item: HTMLElement, parent: Mover, next: Node | null): void {
  if (parent.moveBefore && item.isConnected && parent.isConnected && item.ownerDocument === parent.ownerDocument)
    return parent.moveBefore(item, next);
  let focused = item.isConnected && item.contains(rootOf(item).activeElement) ? rootOf(item).activeElement : null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  parent.insertBefore(item, next);
  (focused as HTMLElement | null)?.focus({ preventScroll: true });
}

export function insertAt(item: HTMLElement, { parent, next, slot }: Spot): void {
  // Inline items need their white space between them.
  const space = [item.nextSibling, item.previousSibling].find(isSpace);
  const takesSpace = space && space !== next && isInline(item);
  const restoreScroll = keepScroll(item);
  if (next !== item) moveNode(item, parent, next);
  if (slot !== item.slot) {
    if (slot) item.slot = slot;
    else item.removeAttribute('slot');
  }
  if (takesSpace) item[isSpace(item.previousSibling) || !item.previousSibling ? 'after' : 'before'](space);
  restoreScroll();
}
