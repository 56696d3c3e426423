import {
  delayOf,
  handleOf,
  hasGrip,
  isPinned,
  isRaised,
  revertOf,
  xOf,
  yOf,
} from '../controllers/core/item-options.js';
import { LABEL, VALUE, isMovable, itemOn, labelOf, valueOf } from '../controllers/core/item.js';
import { restOf } from '../controllers/core/position.js';
import { controllers, kitNodes } from '../controllers/core/registry.js';
import { containerOf, lineage } from '../controllers/core/tree.js';
import { dress } from '../controllers/preview/sheets.js';
import type { ItemOptions } from '../types/options.js';
import { DragwellElement, SHARED_OPTIONS, addProperty, defineOptions } from './base.js';
import { GRABBABLE_STYLES, GRIP_STYLES, HIDDEN_BUTTON_STYLES, ITEM_STYLES, NO_PANNING_STYLES } from './item-styles.js';

/** A free item's handle and label may come later than the item. In a container, that watches for them. */
let contentObserver: MutationObserver | undefined;

function refreshChanged(records: MutationRecord[]): void {
  const items = records.map(({ target }) =>
    itemOn(lineage((target.nodeType === 1 ? target : target.parentElement) as Element)),
  );
  for (const item of new Set(items)) controllers.get(item!)?.refresh();
}

function supplyButton(this: { host: HTMLElement }, wanted: boolean): HTMLElement | undefined {
  const item = this.host;
  const movable = isMovable(item);
  const isGrip = hasGrip(item);
  const isFree = !containerOf(item);
  const wholeItem =
    movable && item.matches(handleOf(item) ?? '*')
      ? GRABBABLE_STYLES + (isFree && !delayOf(item) ? NO_PANNING_STYLES : '')
      : '';
  const root = dress(item, ITEM_STYLES + (wanted ? (isGrip ? GRIP_STYLES : HIDDEN_BUTTON_STYLES + wholeItem) : ''));
  if (isFree)
    (contentObserver ??= new MutationObserver(refreshChanged)).observe(item, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  let button = root.querySelector('button');
  if (!wanted) return void button?.remove();
  if (!button) {
    root.prepend((button = item.ownerDocument.createElement('button')));
    button.type = 'button';
    button.part.add('grip');
  }
  button.disabled = !movable;
  return button;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- gives the class its options as properties
export interface DragItem extends ItemOptions {}

/**
 * Something to drag. In a list or zone it is sorted and moved; anywhere else it is free, and stays where it is put.
 *
 * @tag drag-item
 * @slot - The item's content.
 * @csspart grip - The move button. Without `grip`, it shows only on keyboard focus.
 * @cssprop [--drag-duration=150ms] - How long items take to glide and settle.
 * @cssprop [--drag-easing=cubic-bezier(.2,0,0,1)] - The easing of that motion.
 * @cssprop [--drag-grip-room=32px] - The padding that makes room for the grip.
 * @attr dragging - It is being dragged, or is picked up.
 * @attr settling - It is on its way to its place after a drop.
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
    this.controller.supplyButton = supplyButton;
    this.controller.onRefresh = refreshRole;
  }
}

/** Sets the role that the item's place calls for. */
function refreshRole(this: { host: HTMLElement }): void {
  const item = this.host;
  const list = containerOf(item)?.host;
  const role = item.getAttribute('role');
  const isListed = list?.getAttribute('role') === 'list';
  if (isListed && !role) item.setAttribute('role', 'listitem');
  else if (!isListed && role === 'listitem' && !kitNodes.has(item) && !item.parentElement?.matches('[role=list],ul,ol'))
    item.removeAttribute('role');
  // A list styles its own list items, which saves each of them a shadow root until it needs its button.
  if (!item.shadowRoot && !(isListed && item.parentNode === list && (!role || role === 'listitem')))
    dress(item, ITEM_STYLES);
}

const valueOption = Object.assign((item: Element) => item.getAttribute('value'), VALUE);
const labelOption = Object.assign((item: Element) => item.getAttribute('label'), LABEL);

addProperty(DragItem.prototype, valueOption, valueOf);
addProperty(DragItem.prototype, labelOption, labelOf);
addProperty(DragItem.prototype, xOf, (item) => restOf(item).x);
addProperty(DragItem.prototype, yOf, (item) => restOf(item).y);
defineOptions(DragItem, [...SHARED_OPTIONS, labelOption, xOf, yOf, isPinned, revertOf, isRaised]);

declare global {
  interface HTMLElementTagNameMap {
    'drag-item': DragItem;
  }
}
