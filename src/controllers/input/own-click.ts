let depth = 0;

/** Whether the click that is being dispatched comes from `clickDuringDrag`. */
export const isOwnClick = (): boolean => depth > 0;

/** Clicks an element for the page alone: no item is picked up or put down by it. */
export function clickDuringDrag(element: Element): void {
  depth++;
  try {
    element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
  } finally {
    depth--;
  }
}
