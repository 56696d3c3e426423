import type { DragwellEventMap } from '../../types/events.js';

/** Listens in the capture phase, so that no listener of the page can hide an event from the kit. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => unknown,
  signal?: AbortSignal,
): void {
  for (const type of types.split(' '))
    target.addEventListener(type, listener as EventListener, { capture: true, passive: false, signal });
}

export function preventDefault(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

export function swallow(event: Event): void {
  preventDefault(event);
  event.stopPropagation();
}

/** False if a listener prevented the event. */
export const emit = (target: Element, type: keyof DragwellEventMap, detail: object, cancelable = false): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));

/** Runs code of the user's: if it throws, that is reported and the kit goes on. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}
