import { type Box, boxAt } from '../../geometry/box.js';
import { sweep, wallFor } from '../../geometry/sweep.js';
import { type Axis, type Point, subtract } from '../../geometry/vector.js';
import { type ActiveDrag, cellOf, defineOption, measure, measureAll, selector } from '../../toolkit.js';

export const obstaclesOf = defineOption('obstacles', selector);

/** The boxes of what a drag carries, measured from its offset. */
const bodies = new WeakMap<ActiveDrag, Box[]>();
/** The axes on which the latest move was stopped. */
export const blockedAxes = new WeakMap<ActiveDrag, Axis[]>();

function bodiesOf(drag: ActiveDrag): Box[] {
  if (!bodies.has(drag)) {
    const boxes = (drag.from ? [drag.item] : drag.items).map((item) => measure(drag, item));
    bodies.set(
      drag,
      boxes.map((box) => boxAt(subtract(box, drag.offset), box.size)),
    );
  }
  return bodies.get(drag)!;
}

/** Done at the start, before styles for `[dragging]` change the size at which the items will rest. */
export function measureBodies(drag: ActiveDrag): void {
  if (!obstaclesOf(drag.item)) return;
  bodiesOf(drag);
  drag.detail.obstacle = null;
}

export function avoidObstacles(drag: ActiveDrag, wanted: Point): Point {
  const { item, offset, detail } = drag;
  const obstacles = obstaclesOf(item);
  if (!obstacles && !detail.obstacle) return wanted;
  const cell = cellOf(item);
  const walls = (obstacles ? measureAll(drag, obstacles) : []).flatMap((obstacle) =>
    bodiesOf(drag).map((body) => ({ ...wallFor(obstacle, body, cell, offset), element: obstacle.element })),
  );
  const { point, hits } = sweep(offset, wanted, walls);
  detail.obstacle = hits[0]?.wall.element ?? null;
  blockedAxes.set(
    drag,
    hits.map(({ axis }) => axis),
  );
  return point;
}
