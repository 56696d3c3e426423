import { type Box, boxAt, nearestPoint } from './box.js';
import { type Axis, type Point, byAxis } from './vector.js';

/** Keeps only the movement along `free`, if there is such an axis. */
export const lockAxis = (point: Point, start: Point, free?: Axis): Point =>
  byAxis((axis) => (free && free !== axis ? start : point)[axis]);

/** The nearest grid point; on an axis where `toward` is not zero, the next one that way. A cell of zero leaves its axis alone. */
export const snapToGrid = (point: Point, cell: Point, toward: Point): Point =>
  byAxis((axis) => {
    const round = toward[axis] > 0 ? Math.ceil : toward[axis] < 0 ? Math.floor : Math.round;
    return cell[axis] ? round(point[axis] / cell[axis]) * cell[axis] : point[axis];
  });

/** The nearest centre at which `box` lies within `bounds`. A box that is too large keeps the bounds covered instead. */
export const keepWithin = (box: Box, bounds: Box): Point =>
  nearestPoint(
    boxAt(
      bounds,
      byAxis((axis) => Math.abs(bounds.size[axis] - box.size[axis])),
    ),
    box,
  );
