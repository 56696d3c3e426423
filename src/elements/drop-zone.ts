import { effectOf, swapsWhenFull } from '../controllers/model/container-options.js';
import type { ZoneOptions } from '../types/options.js';
import { defineOptions } from './base.js';
import { CONTAINER_OPTIONS, ContainerElement } from './container-element.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- gives the class its options as properties
export interface DropZone extends ZoneOptions {}

/**
 * A place to drop items. It keeps them, sends them back or removes them, as its `effect` says.
 *
 * @tag drop-zone
 * @slot - Its items, and any other content.
 * @csspart menu - The menu of moves that `menu` opens.
 * @csspart menu-item - One of its entries.
 * @csspart menu-separator - The line between the moves within the container and those out of it.
 * @attr active - It would take the drag under way.
 * @attr over - The drag is over it.
 * @attr refused - The pointer is over it, but it will not take the drag.
 * @attr empty - It has no items.
 * @attr full - It has as many items as `max` allows.
 * @attr narrow - It is a dashboard that shows fewer columns than it has.
 * @fires drag-enter
 * @fires drag-leave
 * @fires drag-over
 * @fires drag-drop
 * @fires order-change
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- defineOptions makes the accessors
export class DropZone extends ContainerElement {
  constructor() {
    super('zone');
  }

  /** @internal */
  updateRole(): void {
    if (!this.hasAttribute('role')) this.setAttribute('role', 'group');
  }
}

defineOptions(DropZone, [...CONTAINER_OPTIONS, effectOf, swapsWhenFull]);

declare global {
  interface HTMLElementTagNameMap {
    'drop-zone': DropZone;
  }
}
