import { type Box, boxFromEdges, cheapest, edge } from './box.js';
import { type Axis, type Point, across, add, distance, subtract, times } from './vector.js';

/** Measuring is not exact, so a point that is no deeper than this in a wall only touches it. */
export const SKIN = 0.1;
/** Each round may go round one more corner. */
const MOST_ROUNDS = 8;

export interface Hit<T> {
  wall: T;
  /** The axis on which the wall stops the way. */
  axis: Axis;
  /** The share of the way that lies before it. */
  time: number;
}

/** The shares of a way at which it enters and leaves a wall, seen on one axis alone. */
interface Crossing {
  axis: Axis;
  enters: number;
  leaves: number;
}

function crossingOf(wall: Box, from: Point, way: Point, axis: Axis): Crossing {
  const halfSize = wall.size[axis] / 2 - SKIN;
  const ahead = wall[axis] - from[axis];
  if (!way[axis]) {
    const isAlwaysWithin = Math.abs(ahead) < halfSize;
    return { axis, enters: isAlwaysWithin ? -Infinity : Infinity, leaves: Infinity };
  }
  const middle = ahead / way[axis];
  const half = halfSize / Math.abs(way[axis]);
  return { axis, enters: middle - half, leaves: middle + half };
}

function hitOn<T extends Box>(wall: T, from: Point, way: Point): Hit<T> | undefined {
  const x = crossingOf(wall, from, way, 'x');
  const y = crossingOf(wall, from, way, 'y');
  // The way is in the wall only once it has entered on both axes.
  const { axis, enters } = x.enters > y.enters ? x : y;
  // A wall that the way starts in is no hit, so that the point can get out.
  if (enters < 0) return undefined;
  if (enters >= Math.min(1, x.leaves, y.leaves)) return undefined;
  return { wall, axis, time: Math.max(0, enters - SKIN / Math.abs(way[axis])) };
}

/** Goes in a straight line, as far as the first wall. */
function advance<T extends Box>(from: Point, to: Point, walls: T[]): { point: Point; hit?: Hit<T> } {
  const way = subtract(to, from);
  const hits = walls.map((wall) => hitOn(wall, from, way)).filter((hit) => hit !== undefined);
  const hit = cheapest(hits, ({ time }) => time);
  if (!hit) return { point: to };
  return { point: add(from, times(way, hit.time)), hit };
}

/**
 * Moves a point toward `to`. It stops at the first wall, however thin, and slides along it.
 * `hits` are what keeps it from `to`.
 */
export function sweep<T extends Box>(from: Point, to: Point, walls: T[]): { point: Point; hits: Hit<T>[] } {
  let point = from;
  let hits: Hit<T>[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const straight = advance(point, to, walls);
    if (!straight.hit) return { point: to, hits: [] };

    const along = across(straight.hit.axis);
    const slide = advance(straight.point, { ...straight.point, [along]: to[along] }, walls);
    const isStuck = distance(slide.point, point) < SKIN;
    point = slide.point;
    hits = slide.hit ? [straight.hit, slide.hit] : [straight.hit];
    if (isStuck) break;
  }
  return { point, hits };
}

/**
 * Where a point cannot go if `body`, measured from that point, is to stay clear of an obstacle.
 * On a grid it grows to the next lines, but never over `from`.
 */
export function wallFor(obstacle: Box, body: Box, cell: Point, from: Point): Box {
  const wallEdge = (axis: Axis, side: number): number => {
    const exact = edge(obstacle, axis, side) - edge(body, axis, -side);
    if (!cell[axis]) return exact;
    // Multiplied by `side`, larger means further out on either side.
    const gridLine = Math.ceil((exact * side - SKIN) / cell[axis]) * cell[axis];
    const start = from[axis] * side;
    const startsOutside = start > exact * side - SKIN;
    return side * (startsOutside ? Math.min(gridLine, start) : gridLine);
  };
  return boxFromEdges({
    left: wallEdge('x', -1),
    right: wallEdge('x', 1),
    top: wallEdge('y', -1),
    bottom: wallEdge('y', 1),
  });
}
