import { itemsOf, sortOf } from '../controllers/model/container-options.js';
import type { ListOptions } from '../types/options.js';
import { defineOptions } from './base.js';
import { CONTAINER_OPTIONS, ContainerElement } from './container-element.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- gives the class its options as properties
export interface SortableList extends ListOptions {}

/**
 * A list whose items can be sorted, and moved to and from other lists. Any layout will do.
 *
 * @tag sortable-list
 * @slot - Its items, and any other content.
 * @csspart menu - The menu of moves that `menu` opens.
 * @csspart menu-item - One of its entries.
 * @csspart menu-separator - The line between the moves within the container and those out of it.
 * @attr active - It would take the drag under way.
 * @attr over - The drag is over it.
 * @attr refused - The pointer is over it, but it will not take the drag.
 * @attr empty - It has no items.
 * @attr full - It has as many items as `max` allows.
 * @fires drag-enter
 * @fires drag-leave
 * @fires drag-over
 * @fires drag-drop
 * @fires order-change
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- defineOptions makes the accessors
export class SortableList extends ContainerElement {
  #hasSetRole = false;

  constructor() {
    super('list');
  }

  /** @internal Existing markup has roles of its own, and the list is then only a group around it. */
  updateRole(): void {
    const isList = !itemsOf(this);
    // Each time that it is set, Firefox makes the accessible objects of the list and all its items anew.
    if (this.internals.role !== 'group') this.internals.role = 'group';
    if (isList && !this.hasAttribute('role')) {
      this.setAttribute('role', 'list');
      this.#hasSetRole = true;
    } else if (!isList && this.#hasSetRole) {
      this.removeAttribute('role');
      this.#hasSetRole = false;
    }
  }
}

defineOptions(SortableList, [...CONTAINER_OPTIONS, itemsOf, sortOf]);

declare global {
  interface HTMLElementTagNameMap {
    'sortable-list': SortableList;
  }
}
