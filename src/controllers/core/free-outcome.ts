import { type Point, add, distance, rounded, subtract } from '../../geometry/vector.js';
import type { PositionDetail } from '../../types/events.js';
import type { Drag } from './drag.js';
import { isControlled, isCopied, revertOf } from './item-options.js';
import { valueOf } from './item.js';
import { emit } from './listen.js';
import type { Load, Outcome } from './parts.js';
import { restOf, writeRest } from './position.js';
import { connected, extensions } from './registry.js';

export const reportPosition = (item: HTMLElement, reason: PositionDetail['reason']): boolean =>
  emit(item, 'position-change', { ...restOf(item), reason });

export const droppedOffset = ({ offset, lead }: Drag, { rest }: Load): Point =>
  rounded(add(rest, subtract(offset, lead.rest)));

/** Free items come to rest where they were released, unless they always go back. */
export function restingOutcome(drag: Drag, receiver: HTMLElement): Outcome {
  const { item, lead } = drag;
  if (isCopied(item) && !drag.isHeadless && extensions.freeCopyOutcome)
    return extensions.freeCopyOutcome(drag, receiver);
  const loads = drag.isHeadless || isCopied(item) || revertOf(item) === 'always' ? [] : drag.loads;
  const write = (offsetOf: (load: Load) => Point, reason: PositionDetail['reason']): (() => void) => {
    for (const load of loads) writeRest(load.element, offsetOf(load));
    return () => loads.forEach(({ element }) => reportPosition(element, reason));
  };
  return {
    receiver,
    moves: loads.map((load) => ({
      item: load.element,
      to: { parent: load.element.parentNode!, next: null, offset: droppedOffset(drag, load) },
    })),
    facts: { action: 'move', orders: [], copies: [] },
    isRendered:
      isControlled(item) && loads.length ? () => !item.isConnected || distance(restOf(item), lead.rest) > 0 : undefined,
    // An app may have built the node anew.
    findLanded: () =>
      drag.items.map((each) =>
        each.isConnected || !isControlled(each)
          ? each
          : [...connected].find(({ host }) => valueOf(host) === valueOf(each))?.host,
      ),
    commit: () => write((load) => droppedOffset(drag, load), 'drop'),
    rollBack: () => write(({ rest }) => rest, 'rollback')(),
  };
}

/** What a release over no container does. */
export const freeOutcome = (drag: Drag): Outcome | null =>
  distance(drag.offset, drag.lead.rest) && revertOf(drag.item) !== 'invalid' ? restingOutcome(drag, drag.item) : null;
