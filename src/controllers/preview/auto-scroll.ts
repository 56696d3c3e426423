import { type Point, AXES, across } from '../../geometry/vector.js';
import type { AutoScroller, Drag } from '../drag/drag.js';
import { autoScrollOf, axisOf } from '../model/item-options.js';
import { EdgeScrolling } from './edge-scrolling.js';
import { measureScroller, scrollCandidates } from './scrollers.js';

/** Scrolls whatever has the pointer near its edge. */
export class EdgeScroller implements AutoScroller {
  readonly #drag: Drag;
  readonly #scrolling: EdgeScrolling;
  #scrolledAt?: Point;

  constructor(drag: Drag) {
    this.#drag = drag;
    this.#scrolling = new EdgeScrolling({
      get pointer() {
        return drag.pointer;
      },
      signal: drag.signal,
      mayExtendPage: !drag.from,
      measure: (element) => drag.cached(measureScroller, element),
    });
  }

  get scrolledAt(): Point | undefined {
    return this.#scrolledAt;
  }

  step(): void {
    const drag = this.#drag;
    const setting = drag.cached(autoScrollOf, drag.item);
    if (setting === 'off' || setting === 'lock') return;
    const candidates = drag.cached(scrollCandidates, drag.placer?.hovered);
    const freeAxes = AXES.filter((axis) => drag.cached(axisOf, drag.item) !== across(axis));
    if (!this.#scrolling.step(candidates, freeAxes, setting)) return;
    // Scrolling makes no pause, in which a zone that lies over the list would be found.
    drag.pageChanged(drag.pointer === this.#scrolledAt ? 'quick' : 'thorough');
    this.#scrolledAt = drag.pointer;
  }
}
