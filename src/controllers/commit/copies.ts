import { boxOf } from '../../dom/space.js';
import { add, rounded, subtract, transform, untransform } from '../../geometry/vector.js';
import type { DropDetail } from '../../types/events.js';
import type { Drag, Outcome } from '../drag/drag.js';
import { isControlled, isCopied } from '../model/item-options.js';
import { valueOf } from '../model/item.js';
import { reportPosition, restingOffsetOf, setRestingOffset } from '../model/offset.js';
import { applyPlacements } from '../model/placement.js';
import { copyItem, randomSuffix, setValue } from './copy-item.js';
import { moveToOffset, restingOutcome, restsAnywhere, withPlacement } from './free-outcome.js';

export interface Copy {
  element: HTMLElement;
  /** Its entry in `drag-drop`. Setting the value there renames the element. */
  entry: DropDetail['copies'][number];
}

/** `onRename` hears when a listener gives the copy another value. */
export function makeCopy(original: HTMLElement, onRename?: (old: string, value: string) => void): Copy {
  const sourceValue = valueOf(original);
  const element = copyItem(original, `${sourceValue}-${randomSuffix()}`);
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
  const moves = copies.map(({ element, entry }, i) => {
    const move = { ...moveToOffset(element, drag.item.parentNode, drag.offset), sourceValue: entry.sourceValue };
    return drag.items[i] === drag.item ? withPlacement(move, drag) : move;
  });
  return {
    receiver,
    moves,
    detail: { action: 'copy', orders: [], copies: copies.map(({ entry }) => entry) },
    commit() {
      const reportPlacements = applyPlacements(elements.length ? moves : [], 'drop');
      for (const [i, element] of elements.entries()) {
        const { element: original, home } = drag.dragged[i];
        original.parentNode?.append(element);
        const way = untransform(drag.space, subtract(add(home, travel), boxOf(element)));
        setRestingOffset(element, rounded(add(restingOffsetOf(element), way)));
      }
      return () => {
        for (const element of elements) reportPosition(element, 'drop');
        reportPlacements();
      };
    },
    rollBack: () => elements.forEach((element) => element.remove()),
    findLanded: () => elements,
  };
}

export const restOrCopy = (drag: Drag, receiver: HTMLElement): Outcome =>
  isCopied(drag.item) && !drag.isHeadless && !drag.gesture
    ? freeCopyOutcome(drag, receiver)
    : restingOutcome(drag, receiver);

/** What a release over no container does, for an item that may be copied. */
export const freeOutcomeWithCopies = (drag: Drag): Outcome | undefined =>
  restsAnywhere(drag) ? restOrCopy(drag, drag.item) : undefined;
