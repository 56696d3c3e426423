import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isElement } from '../dom/lineage.js';
import type { DragOptions } from '../types/options.js';
import { engine, isDragged } from './model/engine-link.js';
import { hasMoveControl, removeMoveControl, updateMoveControl } from './model/move-control.js';
import { propertiesOf } from './model/option.js';
import {
  type Container,
  type ElementHooks,
  type OptionNames,
  connectedControllers,
  containerOf,
  containers,
  controllers,
  reportHostChange,
} from './model/registry.js';

/** Text, numbers, lists of them and `true` can be written as an attribute; anything else gives undefined. */
function attributeTextFor(value: unknown): string | undefined {
  if (value === true) return '';
  if (Array.isArray(value)) return value.join(' ');
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/**
 * Makes its host draggable by pointer, keyboard and clicks, and fires the `drag-*` events on it.
 * A Lit host moves as a `<drag-item>` does. A plain HTML or SVG element is headless: it gets the events and
 * their deltas, and moves only if `preview` is set.
 */
export class DragController implements ReactiveController {
  /** @internal */
  readonly host: HTMLElement;
  /** Read whenever they are needed, so they may be changed at any time. They win over the host's attributes. */
  options: DragOptions;
  /** @internal */
  readonly isPlain: boolean;
  /** @internal */
  hooks?: ElementHooks;

  #container?: Container;

  constructor(host: HTMLElement | SVGElement | (ReactiveControllerHost & Element), options: DragOptions = {}) {
    const given: unknown = host;
    if (!isElement(given)) throw new TypeError(`DragController needs an element as its host, not ${String(given)}`);
    this.host = given;
    this.options = { ...options };
    this.isPlain = !('addController' in host);
    controllers.set(host, this);
    if ('addController' in host) host.addController(this);
    else this.hostConnected();
  }

  /** Whether the host is being dragged. */
  get dragging(): boolean {
    return isDragged(this.host);
  }

  hostConnected(): void {
    engine?.listenAround(this.host);
    // A plain element never says that it was removed, so it is not kept.
    if (!this.isPlain) connectedControllers.add(this);
    this.refresh();
    this.#moveTo(containerOf(this.host));
    reportHostChange(this.host);
  }

  hostDisconnected(): void {
    connectedControllers.delete(this);
    this.#moveTo(undefined);
    engine?.hostRemoved?.(this.host);
    engine?.watchBounds?.(this.host);
    reportHostChange(this.host);
  }

  hostUpdated(): void {
    this.refresh();
  }

  /** Ends the drag of the host or of an item in it, if there is one. */
  cancel(): void {
    engine?.cancelWithin?.(this.host);
  }

  /** Makes the host an ordinary element again. */
  destroy(): void {
    this.cancel();
    removeMoveControl(this.host);
    (this.host as Partial<ReactiveControllerHost>).removeController?.(this);
    controllers.delete(this.host);
    this.hostDisconnected();
  }

  /** @internal */
  refresh(): void {
    const { host } = this;
    this.hooks?.refresh(host);
    if (containers.has(host)) return;
    // In a long list most items have no control yet, and nothing else to refresh.
    const waitsForControl = !!containerOf(host) && !hasMoveControl(host);
    if (waitsForControl && !host.hasAttribute('style')) return;
    const isHeadless = this.isPlain && !this.options.preview;
    if (!isHeadless && !isDragged(host)) engine?.showRestingOffset(host);
    if (!waitsForControl) updateMoveControl(host);
    engine?.attendIfFree?.(this);
    engine?.watchBounds?.(host);
  }

  /** @internal What no attribute can hold is kept in `options`. */
  setOption({ property, attribute }: OptionNames, value: unknown): void {
    const properties = propertiesOf(this);
    const text = this.isPlain ? undefined : attributeTextFor(value);
    delete properties[property];
    if (text !== undefined) {
      this.host.setAttribute(attribute, text);
      return;
    }
    if (!this.isPlain) this.host.removeAttribute(attribute);
    properties[property] = value;
  }

  /** A container's observer does not see an upgrade, and is too late for a form that is sent in the same task. */
  #moveTo(container: Container | undefined): void {
    const left = this.#container;
    this.#container = container;
    for (const changed of [left, container]) {
      changed?.invalidate();
      changed?.revalidate();
    }
  }
}
