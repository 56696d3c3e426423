import { type Box, cheapest, edge } from './box.js';
import { type Axis, type Point, AXES, across, add, distance, subtract, times } from './vector.js';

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

function hitOn<T extends Box>(wall: T, from: Point, way: Point): Hit<T> | undefined {
  const [x, y] = AXES.map((axis) => {
    const reach = wall.size[axis] / 2 - SKIN;
    const ahead = wall[axis] - from[axis];
    if (!way[axis]) return { axis, enters: Math.abs(ahead) < reach ? -Infinity : Infinity, leaves: Infinity };
    const half = reach / Math.abs(way[axis]);
    return { axis, enters: ahead / way[axis] - half, leaves: ahead / way[axis] + half };
  });
  const { axis, enters } = x.enters > y.enters ? x : y;
  // A wall that the way starts in is no hit, so that the point can get out.
  if (enters < 0 || enters >= Math.min(1, x.leaves, y.leaves)) return undefined;
  return { wall, axis, time: Math.max(0, enters - SKIN / Math.abs(way[axis])) };
}

/** Moves a point toward `to`. It stops at the first wall, however thin, and slides along it. `hits` are what keeps it from `to`. */
export function sweep<T extends Box>(from: Point, to: Point, walls: T[]): { point: Point; hits: Hit<T>[] } {
  let point = from;
  let hits: Hit<T>[] = [];
  const travel = (goal: Point): Hit<T> | undefined => {
    const way = subtract(goal, point);
    const hit = cheapest(
      walls.flatMap((wall) => hitOn(wall, point, way) ?? []),
      ({ time }) => time,
    );
    point = hit ? add(point, times(way, hit.time)) : goal;
    if (hit) hits.push(hit);
    return hit;
  };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const start = point;
    hits = [];
    const hit = travel(to);
    if (!hit) break;
    const along = across(hit.axis);
    travel({ ...point, [along]: to[along] });
    if (distance(point, start) < SKIN) break;
  }
  return { point, hits };
}

/**
 * Where a point cannot go if `body`, measured from that point, is to stay clear of an obstacle.
 * On a grid it grows to the next lines, but never over `from`.
 */
export function wallFor(obstacle: Box, body: Box, cell: Point, from: Point): Box {
  const [x, y] = AXES.map((axis) =>
    [-1, 1].map((side) => {
      const exact = edge(obstacle, axis, side) - edge(body, axis, -side);
      if (!cell[axis]) return exact;
      const line = Math.ceil((exact * side - SKIN) / cell[axis]) * cell[axis];
      const start = from[axis] * side;
      return side * (start > exact * side - SKIN ? Math.min(line, start) : line);
    }),
  );
  return { x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2, size: { x: x[1] - x[0], y: y[1] - y[0] } };
}
