// Moves an element in the DOM with its live state: focus, scroll positions and, where the browser can, all the rest.
import { saveScrollPositions } from './scroll-positions.js';
import { styleOf } from './space.js';
import { hasFocusWithin, isWhiteSpace, rootOf } from './tree.js';

/** A position in the DOM. */
export interface Spot {
  parent: ParentNode;
  next: Node | null;
  slot: string;
}

type Mover = ParentNode & { moveBefore?(node: Node, next: Node | null): void };

export const isInline = (element: Element): boolean => styleOf(element).display.startsWith('inline');

export const slotOf = (element: Element): string => element.getAttribute('slot') ?? '';

function focusedIn(element: HTMLElement): HTMLElement | undefined {
  if (!element.isConnected || !hasFocusWithin(element)) return undefined;
  let focused = rootOf(element).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement;
}

function moveKeepingFocus(element: HTMLElement, parent: Mover, next: Node | null): void {
  const staysInPage = element.isConnected && parent.isConnected && element.ownerDocument === parent.ownerDocument;
  if (parent.moveBefore && staysInPage) {
    parent.moveBefore(element, next);
    return;
  }
  const focused = focusedIn(element);
  parent.insertBefore(element, next);
  focused?.focus({ preventScroll: true });
}

function setSlot(element: HTMLElement, slot: string): void {
  if (slot === slotOf(element)) return;
  if (slot) element.setAttribute('slot', slot);
  else element.removeAttribute('slot');
}

export function moveToSpot(element: HTMLElement, { parent, next, slot }: Spot): void {
  // Inline elements need their white space between them.
  const space = [element.nextSibling, element.previousSibling].find(isWhiteSpace);
  const takesSpace = space && space !== next && isInline(element);
  const restoreScroll = saveScrollPositions(element);
  if (next !== element) moveKeepingFocus(element, parent, next);
  setSlot(element, slot);
  if (takesSpace) {
    const previous = element.previousSibling;
    parent.insertBefore(space, !previous || isWhiteSpace(previous) ? element.nextSibling : element);
  }
  restoreScroll();
}
