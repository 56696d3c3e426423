import { type Box, area, contains, distanceTo, intersection } from './box.js';
import { distance } from './vector.js';

export type BoxCollision = 'center' | 'intersect' | 'touch' | 'fit' | 'closest';

const sharedArea = (item: Box, target: Box): number => area(intersection(item, target));

/** The share of the item that lies on the target. */
const coverage = (item: Box, target: Box): number => sharedArea(item, target) / area(item);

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
      return true;
  }
}

/** How well an item meets a target: zero is a miss, and of two hits the higher wins. */
export function collisionScore(mode: BoxCollision, item: Box, target: Box): number {
  if (!area(target) || !isHit(mode, item, target)) return 0;
  // Below 1, so that any overlap beats mere nearness.
  if (mode === 'closest') return 1 / (2 + distanceTo(target, item) + distance(target, item) / 1000);
  // Between equal overlaps, the smaller target is the inner one.
  return 1 + coverage(item, target) + 1 / area(target);
}
