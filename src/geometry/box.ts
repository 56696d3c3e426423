import { type Axis, type Point, byAxis, clamp } from './vector.js';

/** An upright rectangle, given by its centre, which no turn or scale about it moves. */
export interface Box extends Point {
  size: Point;
}

export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const boxAt = ({ x, y }: Point, size: Point): Box => ({ x, y, size });

export const boxFromEdges = ({ left, top, right, bottom }: Edges): Box =>
  boxAt({ x: (left + right) / 2, y: (top + bottom) / 2 }, { x: right - left, y: bottom - top });

/** The box's low (-1) or high (1) edge on one axis. */
export const edge = (box: Box, axis: Axis, side: number): number => box[axis] + (side * box.size[axis]) / 2;

export const area = ({ size }: Box): number => size.x * size.y;

/** How far two boxes overlap on one axis; negative when they are apart. */
export const overlap = (a: Box, b: Box, axis: Axis): number =>
  Math.min(edge(a, axis, 1), edge(b, axis, 1)) - Math.max(edge(a, axis, -1), edge(b, axis, -1));

export function intersection(a: Box, b: Box): Box {
  const size = byAxis((axis) => Math.max(0, overlap(a, b, axis)));
  const centre = byAxis((axis) => Math.max(edge(a, axis, -1), edge(b, axis, -1)) + size[axis] / 2);
  return boxAt(centre, size);
}

/** The smallest box around two. */
export function union(a: Box, b: Box): Box {
  const low = byAxis((axis) => Math.min(edge(a, axis, -1), edge(b, axis, -1)));
  const high = byAxis((axis) => Math.max(edge(a, axis, 1), edge(b, axis, 1)));
  return boxFromEdges({ left: low.x, top: low.y, right: high.x, bottom: high.y });
}

export const nearestPoint = (box: Box, point: Point): Point =>
  byAxis((axis) => clamp(point[axis], edge(box, axis, -1), edge(box, axis, 1)));

/** Zero inside the box. */
export function distanceTo(box: Box, point: Point): number {
  const outsideX = Math.abs(point.x - box.x) - box.size.x / 2;
  const outsideY = Math.abs(point.y - box.y) - box.size.y / 2;
  return Math.hypot(Math.max(0, outsideX), Math.max(0, outsideY));
}

/** A point on the edge counts as inside. */
export const contains = (box: Box, point: Point): boolean => !distanceTo(box, point);

/** The candidate with the lowest finite cost; the first of equals. */
export function cheapest<T>(candidates: Iterable<T>, cost: (candidate: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const candidate of candidates) {
    const price = cost(candidate);
    if (price < lowest) {
      best = candidate;
      lowest = price;
    }
  }
  return best;
}
