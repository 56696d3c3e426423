// An element that gains or loses a compositor layer has its list laid out again, which is dear in a long one.
import { LoanGroup } from '../../dom/style-loans.js';
import type { Drag } from '../drag/drag.js';
import type { Container } from '../model/registry.js';

/** When the view scrolls on to items without a layer, so many of those to come get theirs in the same layout. */
const AHEAD = 30;

/** The layers of the items that a drag may move. */
export class Layers {
  readonly #drag: Drag;
  readonly #loans = new LoanGroup();

  constructor(drag: Drag) {
    this.#drag = drag;
  }

  /** Leaves exactly `elements` with a layer. */
  giveTo(elements: HTMLElement[]): void {
    this.#loans.keepOn(elements, () => ({ 'will-change': 'transform,translate' }));
  }

  /** Sees to it that `needed` have a layer, and changes nothing if they all do. */
  cover(needed: HTMLElement[], container: Container): void {
    const lacking = needed.filter((element) => !this.#loans.has(element));
    if (lacking.length) this.giveTo([...new Set([...needed, ...this.#itemsAround(lacking, container)])]);
  }

  giveBack(): void {
    this.#loans.giveBack();
  }

  /** The items on both sides of those that have just come into view. */
  #itemsAround(newcomers: HTMLElement[], container: Container): HTMLElement[] {
    const indices = newcomers.map((element) => container.items.indexOf(element)).filter((index) => index >= 0);
    if (!indices.length) return [];
    return container.items
      .slice(Math.max(0, Math.min(...indices) - AHEAD), Math.max(...indices) + 1 + AHEAD)
      .filter((element) => !this.#drag.items.includes(element));
  }
}
