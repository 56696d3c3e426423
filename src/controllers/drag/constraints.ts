import { boxAt } from '../../geometry/box.js';
import { lockAxis, snapToGrid } from '../../geometry/constraints.js';
import { type Point, ORIGIN, add, mainAxis, rounded, subtract, transform } from '../../geometry/vector.js';
import { axisOf, boundsOf, gridOf } from '../model/item-options.js';
import { wayIntoBounds } from './bounds.js';
import type { Drag } from './drag.js';

/** Zero without a grid. */
export function cellOf(item: Element): Point {
  const [x, y = x] = [gridOf(item) ?? 0].flat();
  return { x, y };
}

const isConstrained = (item: Element): boolean => [axisOf, gridOf, boundsOf].some((option) => option(item));

/** With `axis="shift"`, the way to `wanted` decides the axis. */
export function keepToAxis(drag: Drag, offset: Point, wanted = offset): Point {
  const { startOffset } = drag.held;
  const axis = drag.cached(axisOf, drag.item);
  if (axis === 'x' || axis === 'y') return lockAxis(offset, startOffset, axis);
  const isShiftDown = (drag.sourceEvent as Partial<MouseEvent> | null)?.shiftKey;
  if (axis === 'shift' && isShiftDown) return lockAxis(offset, startOffset, mainAxis(subtract(wanted, startOffset)));
  return offset;
}

/** Applies `grid`, `bounds` and `axis`. Free items that move together stop when one of them meets its bounds. */
export function constrain(drag: Drag, wanted: Point): Point {
  const { held, space } = drag;
  if (!drag.items.some((item) => drag.cached(isConstrained, item))) return rounded(wanted);
  const cell = cellOf(drag.item);
  let offset = keepToAxis(drag, snapToGrid(wanted, cell, ORIGIN), wanted);
  for (const { element, home, size, startOffset } of drag.from ? [held] : drag.dragged) {
    const travel = subtract(offset, held.startOffset);
    const box = boxAt(add(home, transform(space, travel)), size);
    const correction = wayIntoBounds(element, { box, offset: add(startOffset, travel), space });
    offset = snapToGrid(rounded(add(offset, correction)), cell, correction);
  }
  return rounded(keepToAxis(drag, offset, wanted));
}
