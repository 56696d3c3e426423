import { type Axis, type Point, AXES, across } from '../../geometry/vector.js';
import type { AutoScroller, Drag } from '../drag/drag.js';
import { autoScrollOf, axisOf } from '../model/item-options.js';
import { EdgeScrolling } from './edge-scrolling.js';
import { type Scroller, measureScroller, scrollCandidates } from './scrollers.js';

/** What may scroll, and how. */
interface Scope {
  scrollers: Scroller[];
  axes: Axis[];
  setting: number | number[];
}

function findScope(hovered: Element | undefined, drag: Drag): Scope | undefined {
  const setting = autoScrollOf(drag.item);
  if (setting === 'off' || setting === 'lock') return undefined;
  const axes = AXES.filter((axis) => axisOf(drag.item) !== across(axis));
  const candidates = scrollCandidates(hovered, drag);
  return { scrollers: candidates.flatMap((element) => drag.cached(measureScroller, element) ?? []), axes, setting };
}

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
    });
  }

  get scrolledAt(): Point | undefined {
    return this.#scrolledAt;
  }

  step(): void {
    const drag = this.#drag;
    const scope = drag.cached(findScope, drag.placer?.hovered);
    if (!scope || !this.#scrolling.step(scope.scrollers, scope.axes, scope.setting)) return;
    // Scrolling makes no pause, in which a zone that lies over the list would be found.
    drag.pageChanged(drag.pointer === this.#scrolledAt ? 'quick' : 'thorough');
    this.#scrolledAt = drag.pointer;
  }
}
