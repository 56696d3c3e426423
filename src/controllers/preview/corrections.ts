import type { Nudges } from '../../dom/glide.js';
import { reorder } from '../../geometry/order.js';
import { ORIGIN } from '../../geometry/vector.js';
import type { Drag } from '../drag/drag.js';
import { isLaidOutByPlugin } from '../model/plugins.js';
import type { Container } from '../model/registry.js';
import type { Gaps } from './gaps.js';
import { nudgesFor } from './pinned-nudges.js';
import {
  type PositionalStyles,
  applyPositionalStyles,
  keepEndCorners,
  measurePositionalStyles,
  skipPositionalTransitions,
} from './positional-styles.js';

/** Mends what the browser cannot know when it lays out the gaps: styles that go by position, and pinned items. */
export class Corrections {
  readonly #drag: Drag;
  readonly #gaps: Gaps;
  /** Each container that the drag has been in. */
  readonly #styles = new Map<Container, PositionalStyles | undefined>();
  readonly #undoSteps: (() => void)[] = [];

  constructor(drag: Drag, gaps: Gaps) {
    this.#drag = drag;
    this.#gaps = gaps;
  }

  /** Call it before the drag changes the container. */
  measure(container: Container): void {
    if (this.#styles.has(container) || isLaidOutByPlugin(container)) return;
    // A gap that has no item beside it is measured where it stands, with the rules for that position.
    if (!container.items.length && this.#gaps.all.length === 1) return;
    this.#styles.set(container, measurePositionalStyles(container, this.#drag.item));
  }

  areNeededIn(container: Container): boolean {
    return !!this.#styles.get(container) || container.pinned.length > 0;
  }

  apply(container: Container): Nudges {
    if (!this.areNeededIn(container)) return new Map();
    const gaps = this.#gaps;
    const { items, pinned } = container;
    const absent = items.filter((item) => gaps.isOutOfLayout(item));
    const index = gaps.place?.container === container.host ? gaps.place.index : undefined;
    const laidOut = this.#laidOut(items, index);

    const styles = this.#styles.get(container);
    if (styles) {
      this.#undoSteps.push(applyPositionalStyles(styles, laidOut, absent, gaps.all));
      skipPositionalTransitions(container);
      if (absent.includes(this.#drag.item)) this.#undoSteps.push(keepEndCorners(styles, items, this.#drag.item));
    }
    if (!gaps.place) return new Map();
    const arriving = index === undefined ? [] : gaps.elements.map((gap): [HTMLElement, number] => [gap, index]);
    return nudgesFor(laidOut, reorder(items, new Set(absent), arriving, pinned));
  }

  undo(): void {
    for (const step of this.#undoSteps.splice(0)) step();
  }

  /** After the drop. Whatever was nudged around a pinned item returns to where the layout has it. */
  finish(): Nudges {
    const nudges: Nudges = new Map();
    for (const [container, styles] of this.#styles) {
      if (styles) skipPositionalTransitions(container);
      if (container.pinned.length) for (const item of container.items) nudges.set(item, ORIGIN);
    }
    return nudges;
  }

  /** The items and gaps that take room, in order. `index` is the gaps', if they have a place here. */
  #laidOut(items: HTMLElement[], index: number | undefined): HTMLElement[] {
    const gaps = this.#gaps;
    const { elements } = gaps;
    const gapAtHomeOf = (item: HTMLElement): HTMLElement | undefined =>
      gaps.place ? undefined : elements[this.#drag.items.indexOf(item)];
    const laidOut = items.flatMap((item) => (gaps.isOutOfLayout(item) ? (gapAtHomeOf(item) ?? []) : item));
    if (index !== undefined) laidOut.splice(index, 0, ...elements);
    return laidOut;
  }
}
