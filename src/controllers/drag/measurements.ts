import { pageScrollerOf } from '../../dom/space.js';
import { isElement } from '../../dom/tree.js';
import { type Point, distance } from '../../geometry/vector.js';
import type { Drag } from './drag.js';

const scrollPositionOf = ({ scrollLeft, scrollTop }: Element): Point => ({ x: scrollLeft, y: scrollTop });

/** What a drag has measured, until the page may have changed. */
export class Measurements {
  readonly #drag: Drag;
  readonly #results = new Map<unknown, Map<unknown, unknown>>();
  /** Each element that has scrolled during the drag, and where it stood when the drag last caught up with the page. */
  readonly #scrollers = new Map<Element, Point | undefined>();
  #revision = 0;

  constructor(drag: Drag) {
    this.#drag = drag;
  }

  /** Counts the times that all was forgotten. */
  get revision(): number {
    return this.#revision;
  }

  get<Subject, Result>(measure: (subject: Subject, drag: Drag) => Result, subject: Subject): Result {
    const results = this.#results.get(measure) ?? new Map<unknown, unknown>();
    if (!results.has(subject)) this.#results.set(measure, results.set(subject, measure(subject, this.#drag)));
    return results.get(subject) as Result;
  }

  clear(): void {
    this.#results.clear();
    this.#revision++;
  }

  /** Forgets all, as the drag catches up with the page. */
  startAnew(): void {
    this.clear();
    for (const scroller of this.#scrollers.keys()) this.#scrollers.set(scroller, scrollPositionOf(scroller));
  }

  /** A `scroll` event comes a frame late, so the drag may have caught up with it already, as after a key step. */
  isBehindScrollOf(target: EventTarget | null): boolean {
    const scroller = isElement(target) ? target : pageScrollerOf(this.#drag.item);
    const known = this.#scrollers.get(scroller);
    if (!known) this.#scrollers.set(scroller, undefined);
    return !known || distance(known, scrollPositionOf(scroller)) > 0;
  }
}
