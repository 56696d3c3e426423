import { type Box, area, contains, distanceTo, edge, intersection } from './box.js';
import { type Point, distance } from './vector.js';

export type BoxCollision = 'center' | 'intersect' | 'touch' | 'fit' | 'closest' | 'corners';

const sharedArea = (item: Box, target: Box): number => area(intersection(item, target));

/** The share of the item that lies on the target. */
const coverage = (item: Box, target: Box): number => sharedArea(item, target) / area(item);

/** The mean distance from each corner of the item to the same corner of the target. */
function cornerDistance(item: Box, target: Box): number {
  const cornersOf = (box: Box): Point[] =>
    [-1, 1].flatMap((across) => [-1, 1].map((down) => ({ x: edge(box, 'x', across), y: edge(box, 'y', down) })));
  const targetCorners = cornersOf(target);
  return cornersOf(item).reduce((sum, corner, i) => sum + distance(corner, targetCorners[i]), 0) / 4;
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
