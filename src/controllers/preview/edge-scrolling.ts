// Scrolls whatever has a pointer near its edge, for a drag or any other gesture.
import { borrowStyle } from '../../dom/style-loans.js';
import { edgeSpeed } from '../../geometry/edge-speed.js';
import { type Axis, type Point, across, byAxis, subtract, untransform } from '../../geometry/vector.js';
import { SCROLL_SPEED } from '../model/item-options.js';
import type { Scroller } from './scrollers.js';

/** The pointer must have come this far toward an edge, so that a drag which starts there does not scroll at once. */
const APPROACH = 12;
const FIRST_FRAME_MS = 16;
const LONGEST_FRAME_MS = 100;

interface Pace {
  edge: number;
  /** The pixels to scroll in this frame at top speed. */
  stride: number;
}

const positionOf = (element: Element, axis: Axis): number => (axis === 'x' ? element.scrollLeft : element.scrollTop);

export interface Gesture {
  readonly pointer: Point;
  /** Aborts when it ends. */
  readonly signal: AbortSignal;
  /** Whether what it moves adds to the area that can be scrolled. */
  readonly mayExtendPage: boolean;
}

export class EdgeScrolling {
  readonly #gesture: Gesture;
  /** How far each scroller could go at first. A free item that is moved past the end would extend it for ever. */
  readonly #ranges = new Map<Element, Point>();
  readonly #unsnapped = new Set<Element>();
  /** Scrolling is in whole pixels: this is how far it has run ahead. */
  readonly #ahead = { x: 0, y: 0 };
  /** The lowest and the highest corner of the pointer's path. */
  #extremes: [Point, Point];
  /** When the last frame scrolled, if it did. */
  #time?: number;

  constructor(gesture: Gesture) {
    this.#gesture = gesture;
    // A quick hand is at the edge by the first frame.
    this.#extremes = [gesture.pointer, gesture.pointer];
  }

  /** One frame's scrolling, of the innermost scroller that can on each axis. `setting` is that of `auto-scroll`. False if nothing moved. */
  step(scrollers: Scroller[], axes: readonly Axis[], setting: number | number[]): boolean {
    const [edge, topSpeed = SCROLL_SPEED] = [setting].flat();
    const now = performance.now();
    const elapsed = this.#time ? Math.min(now - this.#time, LONGEST_FRAME_MS) : FIRST_FRAME_MS;
    const pace = { edge, stride: (topSpeed * elapsed) / 1000 };
    this.#notePointer();
    const scrolledAxes = axes.filter((axis) => scrollers.some((scroller) => this.#scroll(scroller, axis, pace)));
    this.#time = scrolledAxes.length ? now : undefined;
    return scrolledAxes.length > 0;
  }

  #notePointer(): void {
    const { pointer } = this.#gesture;
    const [low, high] = this.#extremes;
    this.#extremes = [
      byAxis((axis) => Math.min(low[axis], pointer[axis])),
      byAxis((axis) => Math.max(high[axis], pointer[axis])),
    ];
  }

  /** False if it leaves the scrolling on this axis to those around it. */
  #scroll(scroller: Scroller, axis: Axis, { edge, stride }: Pace): boolean {
    if (!scroller.axes.includes(axis)) return false;
    if (scroller.snaps) this.#stopSnapping(scroller);
    if (this.#gesture.mayExtendPage) this.#noteRange(scroller);
    const speed = this.#speedOf(scroller, axis, edge);
    return speed !== 0 && this.#scrollBy(scroller, axis, Math.sign(speed), Math.abs(speed) * stride);
  }

  /** The share of top speed, from -1 to 1. */
  #speedOf({ space, centre, size, isPage }: Scroller, axis: Axis, edge: number): number {
    const { pointer } = this.#gesture;
    const fromCentre = untransform(space, subtract(pointer, centre));
    const speed = edgeSpeed(fromCentre[axis], size[axis], edge);
    const hasComeFrom = (extreme: Point): boolean =>
      untransform(space, subtract(pointer, extreme))[axis] * Math.sign(speed) >= APPROACH;
    if (!speed || !this.#extremes.some(hasComeFrom)) return 0;
    const beyond = byAxis((each) => Math.abs(fromCentre[each]) - size[each] / 2);
    const hasLeft = beyond[across(axis)] > 0 || beyond[axis] > 2 * edge;
    return hasLeft && !isPage ? 0 : speed;
  }

  /** False if it is at its end. */
  #scrollBy({ element }: Scroller, axis: Axis, sign: number, length: number): boolean {
    const before = positionOf(element, axis);
    const due = length - this.#ahead[axis];
    const room = (this.#ranges.get(element)?.[axis] ?? Infinity) - before * sign;
    const step = Math.min(Math.max(0, Math.ceil(due)), room);
    if (step > 0) element.scrollBy({ [axis === 'x' ? 'left' : 'top']: step * sign, behavior: 'instant' });
    if (due > 0 && positionOf(element, axis) === before) return false;
    this.#ahead[axis] = Math.max(0, step - due);
    return true;
  }

  #noteRange({ element }: Scroller): void {
    if (this.#ranges.has(element)) return;
    this.#ranges.set(element, {
      x: element.scrollWidth - element.clientWidth,
      y: element.scrollHeight - element.clientHeight,
    });
  }

  /** Snapping would undo small steps, and chase the item that it rests on whenever the gap moves that. */
  #stopSnapping({ styled }: Scroller): void {
    if (this.#unsnapped.has(styled)) return;
    this.#unsnapped.add(styled);
    const loan = borrowStyle(styled, { 'scroll-snap-type': 'none' });
    this.#gesture.signal.addEventListener('abort', () => {
      const { scrollLeft: left, scrollTop: top } = styled;
      loan.giveBack();
      // Firefox would go back to the item that it rested on before.
      styled.scrollTo({ left, top, behavior: 'instant' });
    });
  }
}
