import { type Point, add, distance, rounded, subtract } from '../../geometry/vector.js';
import type { PositionDetail } from '../../types/events.js';
import type { Move } from '../../types/plugin.js';
import type { Drag, DraggedItem, Outcome } from '../drag/drag.js';
import { isControlled, isCopied, revertOf } from '../model/item-options.js';
import { valueOf } from '../model/item.js';
import { reportPosition, restingOffsetOf, setRestingOffset } from '../model/offset.js';
import { connectedControllers } from '../model/registry.js';

/** An app may have built the node anew. */
function findAgain(item: HTMLElement): HTMLElement | undefined {
  if (item.isConnected || !isControlled(item)) return item;
  return [...connectedControllers].find(({ host }) => valueOf(host) === valueOf(item))?.host;
}

export const moveToOffset = (item: HTMLElement, parent: ParentNode | null, offset: Point): Move => ({
  item,
  to: parent && { parent, next: null, offset },
});

/** Free items come to rest where they were released, unless they always go back. */
export function restingOutcome(drag: Drag, receiver: HTMLElement): Outcome {
  const { item, held } = drag;
  const goesBack = drag.isHeadless || isCopied(item) || revertOf(item) === 'always';
  const moving = goesBack ? [] : drag.dragged;
  const droppedOffsetOf = ({ startOffset }: DraggedItem): Point =>
    rounded(add(startOffset, subtract(drag.offset, held.startOffset)));
  const hasAppMovedIt = (): boolean => !item.isConnected || distance(restingOffsetOf(item), held.startOffset) > 0;
  const report = (reason: PositionDetail['reason']): void => {
    for (const { element } of moving) reportPosition(element, reason);
  };
  return {
    receiver,
    moves: moving.map((dragged) => moveToOffset(dragged.element, dragged.element.parentNode, droppedOffsetOf(dragged))),
    detail: { action: 'move', orders: [], copies: [] },
    isRendered: isControlled(item) && !goesBack ? hasAppMovedIt : undefined,
    findLanded: () => drag.items.map(findAgain),
    commit() {
      for (const dragged of moving) setRestingOffset(dragged.element, droppedOffsetOf(dragged));
      return () => report('drop');
    },
    rollBack() {
      for (const { element, startOffset } of moving) setRestingOffset(element, startOffset);
      report('rollback');
    },
  };
}

/** Whether a release over no container leaves the item at a new offset. */
export const restsAnywhere = ({ item, offset, held }: Drag): boolean =>
  distance(offset, held.startOffset) > 0 && revertOf(item) !== 'invalid';

export const freeOutcome = (drag: Drag): Outcome | undefined =>
  restsAnywhere(drag) ? restingOutcome(drag, drag.item) : undefined;
