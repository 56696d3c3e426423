import { boxAt } from '../../geometry/box.js';
import { lockAxis, snapToGrid } from '../../geometry/constraints.js';
import { type Point, ORIGIN, add, mainAxis, rounded, subtract, transform } from '../../geometry/vector.js';
import { correctionFor } from './bounds.js';
import type { Drag } from './drag.js';
import { axisOf, boundsOf, gridOf } from './item-options.js';

/** Zero without a grid. */
export function cellOf(item: Element): Point {
  const [x, y = x] = [gridOf(item) ?? 0].flat();
  return { x, y };
}

const isConstrained = (item: Element): boolean => !!(axisOf(item) || gridOf(item) || boundsOf(item));

export function keepToAxis(drag: Drag, offset: Point, wanted = offset): Point {
  const {
    lead: { rest },
    sourceEvent,
  } = drag;
  const axis = drag.recall(axisOf, drag.item);
  if (axis === 'shift' && (sourceEvent as MouseEvent | null)?.shiftKey)
    return lockAxis(offset, rest, mainAxis(subtract(wanted, rest)));
  return axis === 'x' || axis === 'y' ? lockAxis(offset, rest, axis) : offset;
}

/** Applies `grid`, `bounds` and `axis`. Free items that move together stop when one of them meets its bounds. */
export function constrain(drag: Drag, wanted: Point): Point {
  const { lead, space } = drag;
  if (!drag.items.some((item) => drag.recall(isConstrained, item))) return rounded(wanted);
  const cell = cellOf(drag.item);
  let offset = keepToAxis(drag, snapToGrid(wanted, cell, ORIGIN), wanted);
  for (const { element, home, ownSize } of drag.from ? [lead] : drag.loads) {
    const correction = rounded(
      correctionFor(element, boxAt(add(home, transform(space, subtract(offset, lead.rest))), ownSize), space),
    );
    offset = snapToGrid(rounded(add(offset, correction)), cell, correction);
  }
  return rounded(keepToAxis(drag, offset, wanted));
}
