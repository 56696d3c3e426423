import type { Point } from '../geometry/vector.js';
import { isElement } from './tree.js';

/** Listens in the capture phase, so that no listener of the page can hide an event from the kit. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => unknown,
  signal?: AbortSignal,
): void {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener as EventListener, { capture: true, passive: false, signal });
  }
}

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

export function preventDefault(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

/** Keeps an event from both the browser and the page. */
export function swallow(event: Event): void {
  preventDefault(event);
  event.stopPropagation();
}

/** The elements on an event's path, from its target outwards. */
export const pathOf = (event: Event): HTMLElement[] => event.composedPath().filter(isElement);

/** The part of a path from its start up to and including `last`. */
export const pathUpTo = (path: HTMLElement[], last: HTMLElement): HTMLElement[] =>
  path.slice(0, path.indexOf(last) + 1);

export const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });
