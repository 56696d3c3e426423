import { type Box, area, contains, distanceTo, edge, intersection } from './box.js';
import { type Axis, distance } from './vector.js';

export type BoxCollision = 'center' | 'intersect' | 'touch' | 'fit' | 'closest' | 'corners';

const sharedArea = (item: Box, target: Box): number => area(intersection(item, target));

/** The share of the item that lies on the target. */
const coverage = (item: Box, target: Box): number => sharedArea(item, target) / area(item);

/** The mean distance from each corner of the item to the same corner of the target. */
function cornerDistance(item: Box, target: Box): number {
  const between = (axis: Axis, side: number): number => edge(item, axis, side) - edge(target, axis, side);
  const left = between('x', -1);
  const right = between('x', 1);
  const top = between('y', -1);
  const bottom = between('y', 1);
  return (Math.hypot(left, top) + Math.hypot(right, top) + Math.hypot(left, bottom) + Math.hypot(right, bottom)) / 4;
}

function isHit(mode: BoxCollision, item: Box, target: Box): boolean {
  switch (mode) {
    case 'center':
      return contains(target, item);
    case 'intersect':
      return coverage(item, target) >= 0.5;
    case 'touch':
      return sharedArea(item, target) > 0;
    case 'fit':
      return coverage(item, target) > 0.999;
    case 'closest':
    case 'corners':
      return true;
  }
}

/** How well an item meets a target: zero is a miss, and of two hits the higher wins. */
export function collisionScore(mode: BoxCollision, item: Box, target: Box): number {
  if (!area(target) || !isHit(mode, item, target)) return 0;
  // Below 1, so that any overlap beats mere nearness.
  if (mode === 'closest') return 1 / (2 + distanceTo(target, item) + distance(target, item) / 1000);
  if (mode === 'corners') return 1 / (2 + cornerDistance(item, target));
  // Between equal overlaps, the smaller target is the inner one.
  return 1 + coverage(item, target) + 1 / area(target);
}
