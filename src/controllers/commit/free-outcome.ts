import { type Point, ORIGIN, add, distance, rounded, subtract } from '../../geometry/vector.js';
import type { PositionDetail } from '../../types/events.js';
import type { Move } from '../../types/plugin.js';
import type { Drag, DraggedItem, Outcome } from '../drag/drag.js';
import { isControlled, isCopied, revertOf } from '../model/item-options.js';
import { valueOf } from '../model/item.js';
import { locationOf } from '../model/locations.js';
import { reportPosition, restingOffsetOf, setRestingOffset } from '../model/offset.js';
import { applyPlacements, changesPlacement, watchPlacements } from '../model/placement.js';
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

/** Adds what the drag has changed of its held item's placement. */
export function withPlacement(move: Move, { placement }: Drag): Move {
  const hasAny = Object.keys(placement).length > 0;
  return move.to && hasAny ? { ...move, to: { ...move.to, placement } } : move;
}

const isReshaped = (drag: Drag): boolean =>
  changesPlacement(withPlacement(moveToOffset(drag.item, drag.item.parentNode, drag.offset), drag));

function goesBack({ item, gesture, isHeadless }: Drag): boolean {
  return !gesture && (isHeadless || isCopied(item) || revertOf(item) === 'always');
}

/** Free items come to rest where they were released, unless they always go back. */
export function restingOutcome(drag: Drag, receiver: HTMLElement): Outcome {
  const { item, held } = drag;
  const travel = goesBack(drag) ? ORIGIN : subtract(drag.offset, held.startOffset);
  const onlyChangesShape = isReshaped(drag) && !distance(travel);
  const moving = goesBack(drag) || onlyChangesShape ? [] : drag.dragged;
  const droppedOffsetOf = ({ startOffset }: DraggedItem): Point => rounded(add(startOffset, travel));
  const moves = (onlyChangesShape ? [held] : moving).map((dragged) => {
    const move = moveToOffset(dragged.element, dragged.element.parentNode, droppedOffsetOf(dragged));
    return dragged === held ? withPlacement(move, drag) : move;
  });
  const movesBack = moves.map((move) => ({ item: move.item, to: locationOf(move.item) }));
  const hasAppReshapedIt = watchPlacements(moves);
  const hasAppChangedIt = (): boolean =>
    !item.isConnected || distance(restingOffsetOf(item), held.startOffset) > 0 || hasAppReshapedIt();

  function apply(each: Move[], offsetOf: typeof droppedOffsetOf, reason: PositionDetail['reason']): () => void {
    for (const dragged of moving) setRestingOffset(dragged.element, offsetOf(dragged));
    const reportPlacements = applyPlacements(each, reason);
    return () => {
      for (const { element } of moving) reportPosition(element, reason);
      reportPlacements();
    };
  }

  return {
    receiver,
    moves,
    detail: { action: drag.gesture?.action ?? 'move', orders: [], copies: [] },
    isRendered: isControlled(item) && moves.length ? hasAppChangedIt : undefined,
    findLanded: () => drag.items.map(findAgain),
    commit: () => apply(moves, droppedOffsetOf, 'drop'),
    rollBack() {
      const report = apply(movesBack, ({ startOffset }) => startOffset, 'rollback');
      report();
    },
  };
}

/** Whether a release over no container leaves the item at a new offset, or in a new shape. */
export function restsAnywhere(drag: Drag): boolean {
  const { item, offset, held, gesture } = drag;
  const hasMoved = distance(offset, held.startOffset) > 0;
  if (hasMoved && !gesture) return revertOf(item) !== 'invalid';
  return hasMoved || isReshaped(drag);
}

export const freeOutcome = (drag: Drag): Outcome | undefined =>
  restsAnywhere(drag) ? restingOutcome(drag, drag.item) : undefined;
