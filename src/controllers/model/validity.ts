// Whether a container holds as many items as `required` and `min` ask for.
import { isRequired, minOf } from './container-options.js';
import { restMessage } from './engine-link.js';
import { askPlugins } from './plugins.js';
import type { Container } from './registry.js';

export class Validity {
  flags: ValidityStateFlags = {};
  /** Empty if it is valid. */
  message = '';

  readonly #container: Container;
  #customMessage = '';
  /** Kept, since every item that comes or goes asks. */
  #needed = 0;

  constructor(container: Container) {
    this.#container = container;
  }

  readOptions(): void {
    const { host } = this.#container;
    this.#needed = Math.max(minOf(host) ?? 0, Number(isRequired(host)));
    this.update();
  }

  setCustomMessage(message: string): void {
    this.#customMessage = message;
    this.update();
  }

  update(): void {
    const isUnconstrained = !this.#needed && !this.#customMessage;
    if (isUnconstrained && !this.message) return;
    const { host, internals } = this.#container;
    const count = this.#count();
    this.flags = {
      valueMissing: count === 0 && isRequired(host),
      rangeUnderflow: count < (minOf(host) ?? 0),
      customError: !!this.#customMessage,
    };
    const shortage = this.#needed > 1 ? 'tooFew' : 'required';
    // An invalid control must have a message, whatever `configure` was given.
    const ownMessage = count < this.#needed ? restMessage(host, shortage, { min: this.#needed }) || ' ' : '';
    this.message = this.#customMessage || ownMessage;
    internals.setValidity?.(this.flags, this.message);
  }

  /** No further than is needed, which keeps it quick in a long list. */
  #count(): number {
    const { host } = this.#container;
    let count = this.#container.countUpTo(this.#needed);
    for (const more of askPlugins((plugin) => plugin.count?.(host))) count += more ?? 0;
    return count;
  }
}
