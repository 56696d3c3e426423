// Selected items, and items linked by `with`, move together.
import { type ActiveDrag, createKitNode, defineOption, selector, translate, use } from '../toolkit.js';
import { listenForGestures, toggle } from './select/gestures.js';
import {
  findItems,
  isMultiple,
  isSelected,
  reflect,
  replaceSelection,
  scopeIn,
  scopeOf,
  selectionAround,
} from './select/selection.js';

declare module '../types/options.js' {
  interface ItemOptions {
    /** A selector for the items that move with this one. */
    with: string | null;
    /**
     * It moves with the other selected items.
     * @default false
     */
    selected: boolean;
  }
  interface ContainerOptions {
    /**
     * Several items can be selected and moved together. On a parent of free items, write `data-multiple`.
     * @default false
     */
    multiple: boolean;
  }
}

declare module '../types/events.js' {
  interface DragwellEventMap {
    /** On the container, or the parent of free items, when the kit has changed the selection. */
    'selection-change': CustomEvent<{ items: HTMLElement[]; values: string[] }>;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** Starts the description of a selected item's move control. */
    selected: Message;
    /** Ends the description of a selectable item's move control. */
    selectInstructions: Message;
    /** Values: `label`, `count`. */
    selectionAdded: Message;
    /** Values: `label`, `count`. */
    selectionRemoved: Message;
    /** Said when the selection has become empty. */
    selectionCleared: Message;
    /** The `place` of several items. Values: `place`, `count`, of the other items. */
    together: Message;
  }
}

/** How far a finger may wander in a hold that selects. */
const HOLD_TOLERANCE = 8;

const BADGE_STYLES = /* css */ `
  :host {
    position: absolute; inset-block-start: 2px; inset-inline-end: 2px; box-sizing: border-box; min-width: 20px; padding: 0 6px; border-radius: 10px;
    font: 600 12px/20px system-ui; text-align: center; color: #fff; background: #2350c8; outline: 1px solid transparent; pointer-events: none;
  }
`;

const linkedOf = defineOption('with', selector);

/** The touches that hold an item and have not moved. */
const stillHolds = new WeakSet<ActiveDrag>();

function showCount({ items, from, previewElement, signal }: ActiveDrag): void {
  if (items.length < 2 || !from || signal.aborted) return;
  const badge = createKitNode(previewElement, 'drag-count', BADGE_STYLES);
  badge.part.add('count');
  badge.ariaHidden = 'true';
  badge.shadowRoot!.append(String(items.length));
  (previewElement.shadowRoot ?? previewElement).append(badge);
  signal.addEventListener('abort', () => badge.remove());
}

function gather({ item, input, sourceEvent }: ActiveDrag): HTMLElement[] {
  // `move()` names the item that it means.
  const chosen = isSelected(item) && (input !== 'api' || sourceEvent) ? selectionAround(item) : [];
  const linked = [item, ...chosen].flatMap((each) => (linkedOf(each) ? findItems(each, linkedOf(each)!) : []));
  return [...new Set([...chosen, item, ...linked])].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}

use({
  name: 'select',
  options: [isMultiple, isSelected, linkedOf],
  messages: {
    selected: 'Selected.',
    selectInstructions: 'Press Control and Space to select several.',
    selectionAdded: '{label} selected, {count} in all.',
    selectionRemoved: '{label} no longer selected, {count} in all.',
    selectionCleared: 'Nothing selected.',
    together: '{place}, with {count} more',
  },
  attach: listenForGestures,
  setup(element, signal) {
    if (!isSelected(element)) return;
    // The element may still be on its way into its list.
    const refresh = (): void => queueMicrotask(() => scopeOf(element) && reflect(element));
    refresh();
    signal.addEventListener('abort', refresh);
  },
  instruct(item, instructions) {
    if (!scopeOf(item)) return instructions;
    return `${isSelected(item) ? translate(item, 'selected') : ''} ${instructions} ${translate(item, 'selectInstructions')}`.trim();
  },
  start(drag) {
    drag.items = gather(drag);
    if (drag.input === 'touch' && drag.from) stillHolds.add(drag);
    // The preview is made after this hook.
    queueMicrotask(() => showCount(drag));
  },
  move(drag, { x, y }) {
    if (Math.hypot(x, y) > HOLD_TOLERANCE) stillHolds.delete(drag);
  },
  describe: ({ item, items }, place) =>
    items.length > 1 ? translate(item, 'together', { place, count: items.length - 1 }) : place,
  release(drag) {
    if (!stillHolds.has(drag) || !scopeOf(drag.item)) return;
    // A drop would bring the selected together.
    drag.cancel();
    toggle(drag.item);
  },
  end({ item, items, to, canceled }) {
    if (to && !canceled && !scopeIn(to.container))
      replaceSelection(items.filter(isSelected), [], scopeOf(item) ?? to.container);
  },
});
