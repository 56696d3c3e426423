import { cheapest } from '../../geometry/box.js';
import { type Point, AXES, distance } from '../../geometry/vector.js';
import { type ActiveDrag, cellOf, defineOption, length, measureAll, selector, translate } from '../../toolkit.js';

export const snapToOf = defineOption('snapTo', selector);
export const snapDistanceOf = defineOption('snapDistance', length, 20);

/** A target wins over the grid, but not over the axis or the bounds. */
function reachable(drag: ActiveDrag, centre: Point): Point {
  const allowed = drag.constrain(centre);
  const cell = cellOf(drag.item);
  for (const axis of AXES) {
    const neighbour = allowed[axis] + Math.sign(centre[axis] - allowed[axis]) * cell[axis];
    // Between two lines of the grid that are both allowed, so is every point.
    if (cell[axis] && Math.abs(drag.constrain({ ...allowed, [axis]: neighbour })[axis] - neighbour) < 0.1)
      allowed[axis] = centre[axis];
  }
  return allowed;
}

export function attract(drag: ActiveDrag, wanted: Point): Point {
  const { item, offset, detail } = drag;
  const targets = snapToOf(item);
  if (!targets && !detail.snappedTo) return wanted;
  const reach = snapDistanceOf(item);
  // A key's step may be shorter than the reach, and must still get the item away.
  const isStep = /keyboard|click/.test(drag.input) && drag.sourceEvent?.type === 'keydown';
  const target = cheapest(targets ? measureAll(drag, targets) : [], (centre) => {
    const gap = distance(centre, wanted);
    return gap > reach || (isStep && gap > distance(centre, offset)) ? Infinity : gap;
  });
  const pulled = target ? reachable(drag, target) : wanted;
  // An obstacle or a listener may still keep the item from the target.
  Object.defineProperty(detail, 'snappedTo', {
    configurable: true,
    enumerable: true,
    get: () => (target && distance(drag.offset, pulled) < 0.5 ? target.element : null),
  });
  return pulled;
}

export function describePull({ item, detail: { snappedTo } }: ActiveDrag, place: string): string | undefined {
  if (!snappedTo) return undefined;
  const target =
    snappedTo.ariaLabel || snappedTo.title || snappedTo.textContent.trim() || translate(item, 'snapTarget');
  return translate(item, 'snapped', { place, target });
}
