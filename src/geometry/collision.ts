import { type Box, area, distanceTo, intersection } from './box.js';
import { distance } from './vector.js';

export type BoxCollision = 'center' | 'intersect' | 'touch' | 'fit' | 'closest';

/** How well an item meets a target: zero is a miss, and of two hits the higher wins. */
export function collisionScore(mode: BoxCollision, item: Box, target: Box): number {
  const shared = area(intersection(item, target));
  const covered = shared / area(item);
  const hits = {
    center: !distanceTo(target, item),
    intersect: covered >= 0.5,
    touch: shared > 0,
    fit: covered > 0.999,
    closest: true,
  }[mode];
  if (!hits || !area(target)) return 0;
  // Any overlap beats mere nearness, and between equal overlaps the smaller target is the inner one.
  return mode === 'closest'
    ? 1 / (2 + distanceTo(target, item) + distance(target, item) / 1000)
    : 1 + covered + 1 / area(target);
}
