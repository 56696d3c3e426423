// Selected items, and items linked by `with`, move together.
import { type ActiveDrag, type Message, translate, use } from '../toolkit.js';
import { toggleItem } from './select/actions.js';
import { showCountBadge } from './select/count-badge.js';
import { draggedItems, withOf } from './select/dragged-items.js';
import { addInstructions } from './select/instructions.js';
import { listenForKeys } from './select/keyboard.js';
import { hasLasso, lassoStartOf, listenForLassos, prepareForTouch } from './select/lasso-press.js';
import { listenForClicks } from './select/pointer.js';
import { isMultiple, scopeIn, scopeOf } from './select/scope.js';
import { isSelected, reflectSelected, replaceSelection, watchMarkupIn } from './select/selection.js';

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
    /**
     * With `multiple`, a drag from the container's own background draws `[drag-lasso]` and selects what it touches. On a parent of free items, write `data-lasso`.
     * @default false
     */
    lasso: boolean;
  }
}

declare module '../types/events.js' {
  interface SelectionDetail {
    /** The items that are now selected. */
    items: HTMLElement[];
    /** Their values. */
    values: string[];
    /** What changed it: a click, tap or key (`select`), a `lasso`, or a `drop` in a container without `multiple`. */
    reason: 'select' | 'lasso' | 'drop';
  }

  interface DragwellEventMap {
    /** On the container, or the parent of free items, when the kit has changed the selection. */
    'selection-change': CustomEvent<SelectionDetail>;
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
    /** Said when a lasso has selected items. Values: `count`. */
    selectionCount: Message;
    /** The `place` of several items. Values: `place`, `count`, of the other items. */
    together: Message;
  }
}

/** How far a finger may wander in a hold that selects. */
const HOLD_TOLERANCE = 8;

/** The touches that hold an item and have not moved. */
const stillHolds = new WeakSet<ActiveDrag>();

function watchSelected(element: HTMLElement, signal: AbortSignal): void {
  if (!isSelected(element)) return;
  function reflectSoon(): void {
    // The element may still be on its way into its list.
    queueMicrotask(() => {
      if (scopeOf(element)) reflectSelected(element);
    });
  }
  reflectSoon();
  signal.addEventListener('abort', reflectSoon);
}

use({
  name: 'select',
  options: [isMultiple, hasLasso, isSelected, withOf],
  messages: {
    selected: 'Selected.',
    selectInstructions: 'Press Control and Space to select several.',
    selectionAdded: '{label} selected, {count} in all.',
    selectionRemoved: '{label} no longer selected, {count} in all.',
    selectionCleared: 'Nothing selected.',
    selectionCount: '{count} selected.',
    together: '{place}, with {count} more',
  },
  attach(root) {
    listenForClicks(root);
    listenForKeys(root);
    listenForLassos(root);
    watchMarkupIn(root);
  },
  setup(element, signal) {
    watchSelected(element, signal);
    prepareForTouch(element, signal);
  },
  // A list with a lasso may lie in an item, such as a board's column.
  press: (_item, event) => !lassoStartOf(event),
  instruct: addInstructions,
  start(drag) {
    if (drag.gesture) return;
    drag.items = draggedItems(drag);
    if (drag.input === 'touch' && drag.from) stillHolds.add(drag);
    // The preview is made after this hook.
    queueMicrotask(() => showCountBadge(drag));
  },
  move(drag, { x, y }) {
    if (Math.hypot(x, y) > HOLD_TOLERANCE) stillHolds.delete(drag);
  },
  describe({ item, items }, place) {
    if (items.length < 2) return place;
    return translate(item, 'together', { place, count: items.length - 1 });
  },
  release(drag) {
    if (!stillHolds.has(drag) || !scopeOf(drag.item)) return;
    // A drop would bring the selected together.
    drag.cancel();
    toggleItem(drag.item);
  },
  end({ item, items, to, canceled }) {
    if (!to || canceled || scopeIn(to.container)) return;
    // In a container without `multiple`, the user could not deselect them.
    replaceSelection(items.filter(isSelected), [], scopeOf(item) ?? to.container, 'drop');
  },
});
