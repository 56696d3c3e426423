import { boxOf } from '../../dom/space.js';
import { add, rounded, subtract, transform, untransform } from '../../geometry/vector.js';
import type { DropDetail } from '../../types/events.js';
import { cloneItem } from '../drag/clones.js';
import type { Drag, Outcome } from '../drag/drag.js';
import { isControlled, isCopied } from '../model/item-options.js';
import { valueOf } from '../model/item.js';
import { reportPosition, restingOffsetOf, setRestingOffset } from '../model/offset.js';
import { controllers } from '../model/registry.js';
import { moveToOffset, restingOutcome, restsAnywhere } from './free-outcome.js';

export interface Copy {
  element: HTMLElement;
  /** Its entry in `drag-drop`. Setting the value there renames the element. */
  entry: DropDetail['copies'][number];
}

function setValue(item: HTMLElement, value: string): void {
  item.setAttribute(controllers.has(item) || item.hasAttribute('value') ? 'value' : 'data-value', value);
}

/** A copy as `copy` makes it, not yet in the page. */
export function copyItem(original: HTMLElement, value: string): HTMLElement {
  const copy = cloneItem(original);
  const controller = controllers.get(copy);
  if (controller) controller.options = { ...controllers.get(original)?.options, copy: undefined, value: undefined };
  for (const name of ['copy', 'data-copy', 'persist', 'data-persist']) copy.removeAttribute(name);
  // A checked radio would take the check from the original's.
  for (const radio of copy.querySelectorAll<HTMLInputElement>('[type=radio]')) radio.checked = false;
  setValue(copy, value);
  return copy;
}

/** `onRename` hears when a listener gives the copy another value. */
export function makeCopy(original: HTMLElement, onRename?: (old: string, value: string) => void): Copy {
  const sourceValue = valueOf(original);
  const element = copyItem(original, `${sourceValue}-${Math.random().toString(36).slice(2, 8)}`);
  const entry = {
    sourceValue,
    get value(): string {
      return valueOf(element);
    },
    set value(value: string) {
      onRename?.(valueOf(element), String(value));
      setValue(element, value);
    },
  };
  return { element, entry };
}

/** A free item's copy comes to rest, beside the original in the DOM, where it was released. */
function freeCopyOutcome(drag: Drag, receiver: HTMLElement): Outcome {
  const copies = drag.items.map((item) => makeCopy(item));
  const travel = transform(drag.space, subtract(drag.offset, drag.held.startOffset));
  const elements = isControlled(drag.item) ? [] : copies.map(({ element }) => element);
  return {
    receiver,
    moves: copies.map(({ element, entry }) => ({
      ...moveToOffset(element, drag.item.parentNode, drag.offset),
      sourceValue: entry.sourceValue,
    })),
    detail: { action: 'copy', orders: [], copies: copies.map(({ entry }) => entry) },
    commit() {
      for (const [i, element] of elements.entries()) {
        const { element: original, home } = drag.dragged[i];
        original.parentNode?.append(element);
        const way = untransform(drag.space, subtract(add(home, travel), boxOf(element)));
        setRestingOffset(element, rounded(add(restingOffsetOf(element), way)));
      }
      return () => elements.forEach((element) => reportPosition(element, 'drop'));
    },
    rollBack: () => elements.forEach((element) => element.remove()),
    findLanded: () => elements,
  };
}

export const restOrCopy = (drag: Drag, receiver: HTMLElement): Outcome =>
  isCopied(drag.item) && !drag.isHeadless ? freeCopyOutcome(drag, receiver) : restingOutcome(drag, receiver);

/** What a release over no container does, for an item that may be copied. */
export const freeOutcomeWithCopies = (drag: Drag): Outcome | undefined =>
  restsAnywhere(drag) ? restOrCopy(drag, drag.item) : undefined;
