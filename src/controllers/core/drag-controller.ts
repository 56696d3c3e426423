import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { DragOptions } from '../../types/options.js';
import type { Option } from '../../types/plugin.js';
import { listenAround } from '../input/delegate.js';
import { checkHolds } from './hold.js';
import { equip, isEquipped } from './move-control.js';
import { showRest } from './position.js';
import { connected, containers, controllers, dragOf, drags, extensions } from './registry.js';
import { containerOf, isWithin } from './tree.js';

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
  /** @internal Lets an element offer a move button of its own, or take it away. */
  supplyButton?(wanted: boolean): HTMLElement | undefined;
  /** @internal Lets an element keep up with its options and its place. */
  onRefresh?(): void;

  constructor(host: HTMLElement | SVGElement | (ReactiveControllerHost & Element), options: DragOptions = {}) {
    if (host?.nodeType !== 1) throw new TypeError(`DragController needs an element as its host, not ${host}`);
    this.host = host as HTMLElement;
    this.options = { ...options };
    this.isPlain = !('addController' in host);
    controllers.set(host, this);
    if ('addController' in host) host.addController(this);
    else this.hostConnected();
  }

  /** Whether the host is being dragged. */
  get dragging(): boolean {
    return !!dragOf(this.host);
  }

  hostConnected(): void {
    listenAround(this.host);
    // A plain element never says that it was removed, so it is not kept.
    if (!this.isPlain) connected.add(this);
    this.refresh();
    // An upgrade changes no node, so the container's observer does not see it.
    containerOf(this.host)?.invalidate();
    extensions.setUpPlugins?.(this.host);
  }

  hostDisconnected(): void {
    connected.delete(this);
    // A framework may be only moving the node, so the drag looks for itself in the next frame.
    for (const drag of drags) drag.wake();
    if (dragOf(this.host)) queueMicrotask(checkHolds);
    extensions.watchBounds?.(this.host);
    extensions.setUpPlugins?.(this.host);
  }

  hostUpdated(): void {
    this.refresh();
  }

  /** Ends the drag of the host or of an item in it, if there is one. */
  cancel(): void {
    for (const drag of drags) {
      if ([...drag.items, drag.from?.container, drag.to?.container].some((element) => isWithin(element, this.host)))
        drag.cancel();
    }
  }

  /** Makes the host an ordinary element again. */
  destroy(): void {
    this.cancel();
    equip(this.host, false);
    (this.host as Partial<ReactiveControllerHost>).removeController?.(this);
    controllers.delete(this.host);
    this.hostDisconnected();
  }

  /** @internal Brings the host in line with its options. */
  refresh(): void {
    const { host } = this;
    this.onRefresh?.();
    if (containers.has(host)) return;
    const container = containerOf(host);
    // In a long list most items have no control yet, and nothing else to refresh.
    if (container && !isEquipped(host) && !host.hasAttribute('style')) return;
    if (!dragOf(host) && (!this.isPlain || this.options.preview)) showRest(host);
    if (!container || isEquipped(host)) equip(host);
    extensions.watchBounds?.(host);
  }

  /** @internal Text, numbers and `true` go to the attribute. What no attribute can hold is kept in `options`. */
  setOption({ property, attribute }: Pick<Option, 'property' | 'attribute'>, value: unknown): void {
    const options = this.options as Record<string, unknown>;
    const isWritten = !this.isPlain && (value === true || Array.isArray(value) || /string|number/.test(typeof value));
    delete options[property];
    if (isWritten) this.host.setAttribute(attribute, value === true ? '' : [value].flat().join(' '));
    else {
      if (!this.isPlain) this.host.removeAttribute(attribute);
      options[property] = value;
    }
  }
}
