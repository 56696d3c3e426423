// Small questions about events and the focus.
import type { Point } from '../../toolkit.js';

/** Innermost first. It also holds shadow roots, the document and the window, which lack an element's methods. */
export const pathOf = (event: Event): HTMLElement[] => event.composedPath() as HTMLElement[];

export const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

export const isOnEditable = (event: Event): boolean => pathOf(event)[0].matches?.(':read-write') ?? false;

/** The focused element, also inside shadow roots. */
export function focusedIn({ activeElement }: DocumentOrShadowRoot): Element | undefined {
  if (!activeElement) return undefined;
  if (!activeElement.shadowRoot) return activeElement;
  return focusedIn(activeElement.shadowRoot) ?? activeElement;
}
