import { engine } from '../controllers/model/engine-link.js';
import { isPinned, isRaised, xOf, yOf } from '../controllers/model/item-options.js';
import { LABEL, VALUE, labelOf, valueOf } from '../controllers/model/item.js';
import { updateMoveControl } from '../controllers/model/move-control.js';
import type { ItemOptions } from '../types/options.js';
import { DragwellElement, addProperty, defineOptions } from './base.js';
import { ITEM_HOOKS } from './item-hooks.js';
import { SHARED_OPTIONS } from './shared-options.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- gives the class its options as properties
export interface DragItem extends ItemOptions {}

/**
 * Something to drag. In a list or zone it is sorted and moved; anywhere else it is free, and stays where it is put.
 *
 * @tag drag-item
 * @slot - The item's content.
 * @csspart grip - The move button. Without `grip`, it shows only on keyboard focus.
 * @csspart resize - With `resizable`: each strip along an edge or in a corner.
 * @csspart resize-n - With `resizable`: the top edge.
 * @csspart resize-e - With `resizable`: the right edge.
 * @csspart resize-s - With `resizable`: the bottom edge.
 * @csspart resize-w - With `resizable`: the left edge.
 * @csspart resize-ne - With `resizable`: the top right corner.
 * @csspart resize-nw - With `resizable`: the top left corner.
 * @csspart resize-se - With `resizable`: the bottom right corner.
 * @csspart resize-sw - With `resizable`: the bottom left corner.
 * @csspart rotate - With `rotatable`: the handle above the item.
 * @cssprop [--drag-duration=150ms] - How long items take to glide and settle.
 * @cssprop [--drag-easing=cubic-bezier(.2,0,0,1)] - The easing of that motion.
 * @cssprop [--drag-grip-room=32px] - The padding that makes room for the grip.
 * @attr dragging - It is being dragged, or is picked up.
 * @attr resizing - It is being resized.
 * @attr rotating - It is being turned.
 * @attr settling - It is on its way to its place after a drop.
 * @attr moved - It is free, and rests away from where it started.
 * @attr pending - Its drop waits for a promise.
 * @attr selected - It is selected.
 * @attr over - It is the target of a swap, or of a drop inside it.
 * @fires drag-start
 * @fires drag-move
 * @fires drag-drop
 * @fires position-change
 * @fires drag-end
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- defineOptions makes the accessors
export class DragItem extends DragwellElement {
  constructor() {
    super();
    this.controller.hooks = ITEM_HOOKS;
  }

  /** Focuses its move control, unless the item has a `tabindex` of its own. */
  override focus(options?: FocusOptions): void {
    if (this.hasAttribute('tabindex') || !this.isConnected) super.focus(options);
    else updateMoveControl(this).focus(options);
  }
}

const valueOption = Object.assign((item: Element) => item.getAttribute('value'), VALUE);
const labelOption = Object.assign((item: Element) => item.getAttribute('label'), LABEL);

addProperty(DragItem.prototype, valueOption, valueOf);
addProperty(DragItem.prototype, labelOption, labelOf);
addProperty(DragItem.prototype, xOf, (item) => engine?.restingOffsetOf(item).x);
addProperty(DragItem.prototype, yOf, (item) => engine?.restingOffsetOf(item).y);
defineOptions(DragItem, [...SHARED_OPTIONS, labelOption, xOf, yOf, isPinned, isRaised]);

declare global {
  interface HTMLElementTagNameMap {
    'drag-item': DragItem;
  }
}
