import type { DragwellEventMap } from '../../types/events.js';

/** The last argument of `emit`, by name. */
export const CANCELABLE = true;

/** False if a listener prevented the event. */
export const emit = (target: Element, type: keyof DragwellEventMap, detail: object, cancelable = false): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
