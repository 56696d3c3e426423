// Which way a list runs is read from where its items lie, so every layout mode and direction is the same case.
import { type Box, cheapest, contains, distanceTo, edge, overlap } from './box.js';
import { type Axis, type Point, AXES, across, distance, mainAxis, subtract } from './vector.js';

/** The way from one item to the next within a line. */
export interface Flow {
  axis: Axis;
  sign: number;
}

/** Scripts aim at a box's centre, and browsers round that to whole pixels. */
const ON_CENTRE = 1;

/** Whether two boxes share a line that runs along `axis`. */
export function inLine(a: Box, b: Box | undefined, axis: Axis): boolean {
  if (!b) return false;
  const cross = across(axis);
  return overlap(a, b, cross) > Math.min(a.size[cross], b.size[cross]) / 2;
}

export function flowAlong(step: Point): Flow {
  const axis = mainAxis(step);
  return { axis, sign: step[axis] < 0 ? -1 : 1 };
}

/** The way that most steps between neighbours go; downwards if there are none. */
export function flowOf(boxes: Box[]): Flow {
  const votes = { x: 0, y: 0 };
  for (let i = 1; i < boxes.length; i++) {
    const box = boxes[i];
    const previous = boxes[i - 1];
    for (const axis of AXES) {
      if (inLine(box, previous, axis)) votes[axis] += Math.sign(Math.round(box[axis] - previous[axis]));
    }
  }
  return flowAlong(votes);
}

/** The flow at one box. For a box alone in its line, that is the way from line to line. */
export function flowAt(boxes: Box[], at: number): Flow {
  const flow = flowOf(boxes);
  const box = boxes[at];
  const before: Box | undefined = boxes[at - 1];
  const after: Box | undefined = boxes[at + 1];
  if (inLine(box, before, flow.axis) || inLine(box, after, flow.axis)) return flow;
  const step = subtract(after ?? box, before ?? box);
  if (!distance(step)) return flow;
  return flowAlong({ ...step, [flow.axis]: 0 });
}

/** The index of the box that is nearest to `point`, or -1. Where boxes overlap, the nearer centre decides. */
export function nearestIndex(boxes: Box[], point: Point): number {
  const cost = (box: Box): number => {
    // Below zero, so that any box around the point beats those beside it.
    if (contains(box, point)) return -1 / (1 + distance(box, point));
    return distanceTo(box, point);
  };
  return cheapest(boxes.keys(), (i) => cost(boxes[i])) ?? -1;
}

/**
 * Whether `point` means the place after the box `at`, not the one before it.
 * `gap` is the gap's index among the boxes, or -1.
 */
export function isAfter(boxes: Box[], at: number, point: Point, gap: number): boolean {
  const { axis, sign } = flowAt(boxes, at);
  // On another line the halves mislead, since the boxes between close up: the item takes the slot pointed at.
  if (gap >= 0 && !inLine(boxes[at], boxes[gap], axis)) return at > gap;
  return (point[axis] - boxes[at][axis]) * sign > 0;
}

/** Whether `point` is in neither half of the box `at`. */
export function isOnCentre(boxes: Box[], at: number, point: Point): boolean {
  const { axis } = flowAt(boxes, at);
  return Math.abs(point[axis] - boxes[at][axis]) < ON_CENTRE;
}

/** Whether `point` is in the empty room after the last box, where the line before may well be nearer. */
export function isPastEnd(boxes: Box[], point: Point): boolean {
  const { axis, sign } = flowOf(boxes);
  const cross = across(axis);
  const last = boxes[boxes.length - 1];
  const crossSign = Math.sign(last[cross] - boxes[0][cross]);
  const isInRoom = (spot: Point): boolean => {
    const isAfterLastBox = (spot[axis] - edge(last, axis, sign)) * sign > 0;
    const reachesLastLine = (spot[cross] - edge(last, cross, -crossSign)) * crossSign > 0;
    return isAfterLastBox && reachesLastLine;
  };
  // Spans and dense packing can put earlier boxes there.
  return isInRoom(point) && !boxes.some((box) => isInRoom(box) || contains(box, point));
}

/** The nearest box that lies beyond `from` in a direction, preferring those straight ahead; or -1. */
export function nextToward(boxes: Box[], from: Box, { axis, sign }: Flow): number {
  const cross = across(axis);
  const cost = (box: Box): number => {
    const ahead = (edge(box, axis, -sign) - edge(from, axis, sign)) * sign;
    const isBeyond = ahead > -Math.min(box.size[axis], from.size[axis]) / 2;
    if (!isBeyond) return Infinity;
    const aside = Math.max(0, -overlap(box, from, cross));
    const offCentre = Math.abs(box[cross] - from[cross]);
    // The centres only break ties.
    return ahead + 2 * aside + offCentre / 100;
  };
  return cheapest(boxes.keys(), (i) => cost(boxes[i])) ?? -1;
}
