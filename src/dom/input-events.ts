// Small helpers for the events of pointers and keys.
import type { Point } from '../geometry/vector.js';
import { preventDefault } from './listen.js';

/** Keeps an event from both the browser and the page. */
export function swallow(event: Event): void {
  preventDefault(event);
  event.stopPropagation();
}

/** The part of a path from its start up to and including `last`. */
export const pathUpTo = (path: HTMLElement[], last: HTMLElement): HTMLElement[] =>
  path.slice(0, path.indexOf(last) + 1);

export const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });
