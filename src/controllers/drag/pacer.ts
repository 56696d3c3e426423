import type { Look } from './drag.js';

/** While nothing else happens, a drag looks this often for changes to the page under it. */
const POLL_MS = 100;
const POLL_BUDGET_MS = 2;
const MOST_SKIPPED_POLLS = 2;
/** While the pointer moves, what was measured is trusted for this long, unless the page is known to have changed. */
const TRUST_MS = 500;

interface Work {
  update(look: Look): void;
  scroll(): void;
}

/** Decides when a drag does its work, and when it has to measure the page anew. */
export class Pacer {
  readonly #work: Work;
  #frame = 0;
  #poll = 0;
  #pollsToSkip = 0;
  #nextLook: Look = 'quick';
  #measuredAt = -Infinity;

  constructor(work: Work) {
    this.#work = work;
  }

  requestFrame(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#pollsToSkip = 1;
      this.#work.scroll();
      this.#work.update(this.#nextLook);
    });
  }

  pageChanged(look: Look): void {
    if (look === 'thorough') this.#nextLook = look;
    this.#measuredAt = -Infinity;
    this.requestFrame();
  }

  /** Says whether this update has to measure anew. */
  beginUpdate(look: Look): { hasPageChanged: boolean } {
    this.#poll ||= setInterval(() => this.#lookAround(), POLL_MS);
    this.#nextLook = 'quick';
    const hasPageChanged = look === 'thorough' || performance.now() - this.#measuredAt > TRUST_MS;
    if (hasPageChanged) this.#measuredAt = performance.now();
    return { hasPageChanged };
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    clearInterval(this.#poll);
  }

  #lookAround(): void {
    this.#pollsToSkip--;
    if (this.#pollsToSkip >= 0 || this.#frame) return;
    const start = performance.now();
    this.#work.update('thorough');
    // A list that has grown at its end can scroll on.
    this.#work.scroll();
    // Where a look is dear, as in a very long list, it is taken less often.
    this.#pollsToSkip = Math.min(MOST_SKIPPED_POLLS, Math.floor((performance.now() - start) / POLL_BUDGET_MS));
  }
}
