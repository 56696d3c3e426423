/**
 * - `starting`: plug-ins and `drag-start` have their say, and the previews are made.
 * - `moving`: the item follows its input.
 * - `released`: it was let go, and a plug-in may keep it moving for a while.
 * - `dropping`: plug-ins and `drag-drop` have the last word.
 * - `ended`: nothing more can change, though the item may still be on its way to its place.
 */
export type Phase = 'starting' | 'moving' | 'released' | 'dropping' | 'ended';

const MAY_FOLLOW: Record<Phase, Phase[]> = {
  starting: ['moving', 'released', 'ended'],
  moving: ['released', 'ended'],
  released: ['dropping', 'ended'],
  dropping: ['ended'],
  ended: [],
};

/** A drag's phase, and the signal that all its listeners hang on. */
export class Lifecycle {
  readonly #stopper = new AbortController();
  #phase: Phase = 'starting';

  get phase(): Phase {
    return this.#phase;
  }

  get signal(): AbortSignal {
    return this.#stopper.signal;
  }

  /** False if `next` cannot follow. Code of the page's runs in every step, and may have taken the drag further. */
  enter(next: Phase): boolean {
    if (!MAY_FOLLOW[this.#phase].includes(next)) return false;
    this.#phase = next;
    if (next === 'ended') this.#stopper.abort();
    return true;
  }
}
