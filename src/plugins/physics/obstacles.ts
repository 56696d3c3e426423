// The drag's offset is swept as a point, past walls that are the obstacles grown by the size of the items.
import { type Box, boxAt } from '../../geometry/box.js';
import { sweep, wallFor } from '../../geometry/sweep.js';
import { type Axis, type Point, subtract } from '../../geometry/vector.js';
import { type ActiveDrag, cellOf, defineOption, measure, measureAll, selector, translate } from '../../toolkit.js';

interface Wall extends Box {
  /** The obstacle that it stands for. */
  element: HTMLElement;
}

export const obstaclesOf = defineOption('obstacles', selector);

const itemBoxes = new WeakMap<ActiveDrag, Box[]>();
const blockedAxes = new WeakMap<ActiveDrag, Axis[]>();

/** The boxes of what a drag carries, relative to its offset. They are measured once. */
function itemBoxesOf(drag: ActiveDrag): Box[] {
  const known = itemBoxes.get(drag);
  if (known) return known;
  const items = drag.from ? [drag.item] : drag.items;
  const boxes = items.map((item) => {
    const box = measure(drag, item);
    return boxAt(subtract(box, drag.offset), box.size);
  });
  itemBoxes.set(drag, boxes);
  return boxes;
}

export function prepareForObstacles(drag: ActiveDrag): void {
  if (!obstaclesOf(drag.item)) return;
  // Measured now, before styles for `[dragging]` change the size at which the items will rest.
  itemBoxesOf(drag);
  drag.detail.obstacle = null;
}

function measureWalls(drag: ActiveDrag, obstacles: string): Wall[] {
  const cell = cellOf(drag.item);
  return measureAll(drag, obstacles).flatMap((obstacle) =>
    itemBoxesOf(drag).map((box) => ({ ...wallFor(obstacle, box, cell, drag.offset), element: obstacle.element })),
  );
}

/** The offset that the item reaches on its way to the wanted one. */
export function avoidObstacles(drag: ActiveDrag, wanted: Point): Point {
  const { item, offset, detail } = drag;
  const obstacles = obstaclesOf(item);
  // If the option goes during the drag, the last obstacle still has to be cleared.
  if (!obstacles && !detail.obstacle) return wanted;
  const walls = obstacles ? measureWalls(drag, obstacles) : [];
  const { point, hits } = sweep(offset, wanted, walls);
  const axes = hits.map((hit) => hit.axis);
  blockedAxes.set(drag, axes);
  detail.obstacle = hits[0]?.wall.element ?? null;
  return point;
}

/** The axes on which the latest move was stopped. */
export const blockedAxesOf = (drag: ActiveDrag): Axis[] => blockedAxes.get(drag) ?? [];

export function describeObstacle(drag: ActiveDrag, place: string): string {
  if (!drag.detail.obstacle) return place;
  return translate(drag.item, 'blocked', { place });
}
