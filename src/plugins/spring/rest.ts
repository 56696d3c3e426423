// The wait on a spring, by any input.
import { type Box, contains } from '../../geometry/box.js';
import type { Point } from '../../geometry/vector.js';
import { boxOf, clearStates, clickDuringDrag, showState } from '../../toolkit.js';
import { canSpring, delayOf } from './springs.js';

/** What a drag rests on. It clicks that once, and again only after it has been elsewhere. */
export class Rest {
  readonly #click: (spring: HTMLElement) => void;
  #spring?: HTMLElement;
  /** Where the spring was when it was clicked. */
  #clickedBox?: Box;
  #timer = 0;

  constructor(click: (spring: HTMLElement) => void = clickDuringDrag) {
    this.#click = click;
  }

  get spring(): HTMLElement | undefined {
    return this.#spring;
  }

  /** Says what lies under a pointer. */
  pointAt(spring: HTMLElement | undefined, point: Point): void {
    // The click may have rendered the spring anew, or put another in its place, under a pointer that is still there.
    const isOnClickedSpot = this.#clickedBox && contains(this.#clickedBox, point);
    const isInner = spring !== this.#spring && spring && this.#spring?.contains(spring);
    if (!isOnClickedSpot || isInner) this.moveTo(spring);
  }

  moveTo(spring: HTMLElement | undefined): void {
    if (spring === this.#spring) return;
    clearTimeout(this.#timer);
    clearStates(this);
    this.#spring = spring;
    this.#clickedBox = undefined;
    if (!spring || !canSpring(spring)) return;
    showState(this, 'over', [spring]);
    this.#timer = setTimeout(() => this.clickNow(), delayOf(spring));
  }

  clickNow(): void {
    clearTimeout(this.#timer);
    const spring = this.#spring;
    if (!spring || !canSpring(spring)) return;
    this.#clickedBox = boxOf(spring);
    this.#click(spring);
  }
}
