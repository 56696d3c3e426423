// The size that a pull gives a box, which may be turned, and where that leaves the box.
import { type Frame, type Side, pointOn, seenFrom } from './frame.js';
import { type Point, AXES, add, byAxis, clamp, subtract, times, transform } from './vector.js';

/** Allows the sizes for which `slope · size` is at most `most`. */
export interface Wall {
  slope: Point;
  most: number;
}

export interface SizeRules {
  min: Point;
  max: Point;
  /** Sizes are multiples of it. Zero leaves an axis alone. */
  cell: Point;
  /** Whether width and height change by the same factor. */
  keepsRatio: boolean;
  walls: Wall[];
}

const CORNERS: Side[] = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y })));
/** Less than this is the noise of measuring through a matrix. */
const NOISE = 1e-6;

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

/** The box at another size, with its `anchor` where it was. */
export function resizedAbout(frame: Frame, anchor: Side, size: Point): Frame {
  const drift = subtract(pointOn({ ...frame, size }, anchor), pointOn(frame, anchor));
  return { ...frame, size, centre: subtract(frame.centre, drift) };
}

/** The size if a side were moved by `pull`, in the box's own pixels. */
export const pulledSize = (size: Point, side: Side, pull: Point): Point =>
  byAxis((axis) => size[axis] + side[axis] * pull[axis]);

/** What keeps each corner within `bounds`. One that is outside already may stay there, but go no further. */
export function wallsOf(box: Frame, anchor: Side, bounds: Frame): Wall[] {
  const frame = seenFrom(bounds, box);
  const fixed = pointOn(frame, anchor);
  return CORNERS.flatMap((corner) => {
    const perWidth = transform(frame.space, { x: (corner.x - anchor.x) / 2, y: 0 });
    const perHeight = transform(frame.space, { x: 0, y: (corner.y - anchor.y) / 2 });
    return AXES.flatMap((axis) =>
      [-1, 1].map((way) => {
        const slope = times({ x: perWidth[axis], y: perHeight[axis] }, way);
        const room = bounds.size[axis] / 2 - way * fixed[axis];
        return { slope, most: Math.max(room, dot(slope, frame.size)) };
      }),
    );
  });
}

/** Goes straight from an allowed size towards another, as far as the walls let it. */
function walk(from: Point, to: Point, walls: Wall[]): Point {
  const way = subtract(to, from);
  const shares = walls
    .filter(({ slope }) => dot(slope, way) > NOISE)
    .map(({ slope, most }) => (most - dot(slope, from)) / dot(slope, way));
  return add(from, times(way, clamp(Math.min(...shares), 0, 1)));
}

/** An axis that has met no wall goes on. */
function slide(from: Point, to: Point, walls: Wall[]): Point {
  let size = walk(from, to, walls);
  for (const axis of AXES) size = walk(size, { ...size, [axis]: to[axis] }, walls);
  return size;
}

const nearestMultiple = (length: number, cell: number): number =>
  cell ? Math.max(1, Math.round(length / cell)) * cell : length;

/** A length that a wall has cut short goes back to the grid, if that is still a change the same way. */
function backToGrid(start: number, reached: number, cell: number): number {
  if (!cell || reached <= start) return reached;
  return Math.max(start, Math.floor(reached / cell + NOISE) * cell);
}

function fitFreely(start: Point, wanted: Point, { min, max, cell, walls }: SizeRules): Point {
  const limited = byAxis((axis) => {
    if (wanted[axis] === start[axis]) return start[axis];
    return clamp(nearestMultiple(wanted[axis], cell[axis]), min[axis], max[axis]);
  });
  const reached = slide(start, limited, walls);
  const onGrid = byAxis((axis) => {
    const isCutShort = limited[axis] - reached[axis] > NOISE;
    return isCutShort ? backToGrid(start[axis], reached[axis], cell[axis]) : reached[axis];
  });
  return walk(reached, onGrid, walls);
}

/** The axis that asks for more leads, and only it keeps to the grid. */
function fitInRatio(start: Point, wanted: Point, side: Side, { min, max, cell, walls }: SizeRules): Point {
  const factors = byAxis((axis) => (side[axis] ? wanted[axis] / start[axis] : -Infinity));
  const lead = factors.x >= factors.y ? 'x' : 'y';
  const least = Math.max(min.x / start.x, min.y / start.y);
  const most = Math.min(max.x / start.x, max.y / start.y);
  const factor = clamp(nearestMultiple(wanted[lead], cell[lead]) / start[lead], least, most);
  return walk(start, times(start, factor), walls);
}

/** The allowed size that is nearest to the `wanted` one, for a box that is pulled by a `side`. */
export function fitSize(start: Point, wanted: Point, side: Side, rules: SizeRules): Point {
  const hasRatio = rules.keepsRatio && start.x > 0 && start.y > 0;
  return hasRatio ? fitInRatio(start, wanted, side, rules) : fitFreely(start, wanted, rules);
}

/** The side whose strip holds a point, which is given from the box's centre. In a small box the strips leave a middle. */
export function sideAt(size: Point, point: Point, strip: number): Side {
  return byAxis((axis) => {
    const depth = size[axis] / 2 - Math.abs(point[axis]);
    return depth <= Math.min(strip, size[axis] / 3) ? Math.sign(point[axis]) : 0;
  });
}
