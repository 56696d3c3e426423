// For plug-ins: an element's box as it is turned and scaled, and a new shape that keeps a free item where it is seen.
import { keepInRange } from '../controllers/drag/bounds.js';
import { boxOf, hasLayout, sizeIn, spaceInside } from '../dom/space.js';
import type { Frame } from '../geometry/frame.js';
import { type Point, byAxis } from '../geometry/vector.js';
import type { ActiveDrag } from '../types/plugin.js';
import { offsetAt } from './offsets.js';

/** Layout is measured in 64ths of a pixel, which a scale magnifies. */
const NOISE = 0.1;

/** An element's centre in the viewport, its border box in its own pixels, and the matrix between the two. */
export function frameOf(element: HTMLElement): Frame {
  const box = boxOf(element);
  // A simulated DOM has no matrices.
  const space = hasLayout(element) ? spaceInside(element) : { a: 1, b: 0, c: 0, d: 1 };
  return { centre: { x: box.x, y: box.y }, size: sizeIn(space, element, box), space };
}

/** Gives a free item whose shape has changed the offset that puts its centre at a viewport point, as far as a range in `bounds` allows. It is no move. */
export function holdCentreAt(drag: ActiveDrag, centre: Point): void {
  if (drag.from) return;
  const wanted = keepInRange(drag.item, offsetAt(drag, centre));
  const isSame = (axis: keyof Point): boolean => Math.abs(wanted[axis] - drag.offset[axis]) < NOISE;
  drag.reshape(
    {},
    byAxis((axis) => (isSame(axis) ? drag.offset : wanted)[axis]),
  );
}
