// What dist/auto.js has in place of Lit. Its elements never render and are not for subclassing,
// so all that they need of `ReactiveElement` is that it tells their controllers when they come and go.
import type { ReactiveController } from 'lit';

export class ReactiveElement extends HTMLElement {
  static get observedAttributes(): string[] {
    return [];
  }

  readonly #controllers = new Set<ReactiveController>();

  addController(controller: ReactiveController): void {
    this.#controllers.add(controller);
  }

  connectedCallback(): void {
    for (const controller of this.#controllers) controller.hostConnected?.();
  }

  disconnectedCallback(): void {
    for (const controller of this.#controllers) controller.hostDisconnected?.();
  }
}
