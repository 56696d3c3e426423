import { listen } from './listen.js';

const doNothing = (): void => {};
const cancelsTouches = new WeakSet<Element>();

/**
 * A browser lets a touch be kept from scrolling only if it knew of some listener there before the touch began.
 * Scrolling from there then waits for script, so this is only for where a touch can start a drag.
 */
export function keepTouchesCancelable(element: Element): void {
  if (!cancelsTouches.has(element)) listen(element, 'touchmove', doNothing);
  cancelsTouches.add(element);
}

export function letTouchesPass(element: Element): void {
  if (cancelsTouches.delete(element)) element.removeEventListener('touchmove', doNothing, true);
}
