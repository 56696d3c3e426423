import { type Box, boxAt, nearestPoint } from './box.js';
import { type Axis, type Point, byAxis } from './vector.js';

/** Keeps only the movement along `free`, if there is such an axis. */
export function lockAxis(point: Point, start: Point, free?: Axis): Point {
  return byAxis((axis) => {
    const isLocked = free !== undefined && free !== axis;
    return isLocked ? start[axis] : point[axis];
  });
}

function roundToward(value: number, direction: number): number {
  if (direction > 0) return Math.ceil(value);
  if (direction < 0) return Math.floor(value);
  return Math.round(value);
}

/**
 * The nearest grid point; on an axis where `toward` is not zero, the next one that way.
 * A cell of zero leaves its axis alone.
 */
export function snapToGrid(point: Point, cell: Point, toward: Point): Point {
  return byAxis((axis) => {
    if (!cell[axis]) return point[axis];
    return roundToward(point[axis] / cell[axis], toward[axis]) * cell[axis];
  });
}

/** The nearest centre at which `box` lies within `bounds`. A box that is too large keeps the bounds covered instead. */
export function keepWithin(box: Box, bounds: Box): Point {
  const leeway = byAxis((axis) => Math.abs(bounds.size[axis] - box.size[axis]));
  return nearestPoint(boxAt(bounds, leeway), box);
}
