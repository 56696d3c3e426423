import { isElement } from './lineage.js';

export interface Listener {
  target: EventTarget;
  type: string;
  listener: EventListener;
  options: AddEventListenerOptions;
}

/** Each is told of every listener that is added here. The loader passes early input on to those. */
export const listenerWatchers = new Set<(added: Listener) => void>();

function addListeners(
  target: EventTarget,
  types: string,
  listener: EventListener,
  options: AddEventListenerOptions,
): void {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener, options);
    for (const watcher of listenerWatchers) watcher({ target, type, listener, options });
  }
}

/** Listens in the capture phase, so that no listener of the page can hide an event from the kit. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => unknown,
  signal?: AbortSignal,
): void {
  addListeners(target, types, listener as EventListener, { capture: true, passive: false, signal });
}

/** Listens in the bubbling phase, so that the page's listeners go first and may keep an event for themselves. */
export function listenAfterPage<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => unknown,
  signal?: AbortSignal,
): void {
  addListeners(target, types, listener as EventListener, { signal });
}

export function preventDefault(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

/** The elements on an event's path, from its target outwards. */
export const pathOf = (event: Event): HTMLElement[] => event.composedPath().filter(isElement);
