// A box that may be turned, scaled or skewed.
import { boxAt } from './box.js';
import { keepWithin } from './constraints.js';
import { type Linear, type Point, ORIGIN, add, byAxis, extent, subtract, transform, untransform } from './vector.js';

/** `size` is in the box's own pixels, and `space` maps those to the pixels that `centre` is in. */
export interface Frame {
  centre: Point;
  size: Point;
  space: Linear;
}

/** A point of a box, as -1, 0 or 1 on each of its own axes: { x: 1, y: 0 } is the middle of its right edge. */
export type Side = Point;

export function pointOn({ centre, size, space }: Frame, side: Side): Point {
  const fromCentre = byAxis((axis) => (side[axis] * size[axis]) / 2);
  return add(centre, transform(space, fromCentre));
}

/** A frame in the own pixels of another, from that one's centre. */
export function seenFrom(outer: Frame, { centre, size, space }: Frame): Frame {
  const across = untransform(outer.space, { x: space.a, y: space.b });
  const down = untransform(outer.space, { x: space.c, y: space.d });
  return {
    centre: untransform(outer.space, subtract(centre, outer.centre)),
    size,
    space: { a: across.x, b: across.y, c: down.x, d: down.y },
  };
}

/** The nearest centre at which a frame lies within another. */
export function centreWithin(frame: Frame, bounds: Frame): Point {
  const { centre, size, space } = seenFrom(bounds, frame);
  const inside = keepWithin(boxAt(centre, extent(space, size)), boxAt(ORIGIN, bounds.size));
  return add(bounds.centre, transform(bounds.space, inside));
}
