// Turns a point into a place within one container.
import { type Box, area, boxAt, distanceTo, intersection } from '../../geometry/box.js';
import { isAfter, isPastEnd, nearestIndex } from '../../geometry/flow.js';
import { type Point, untransform } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag } from '../core/drag.js';
import { kitNodes } from '../core/registry.js';
import { sizeIn, spaceInside, styleOf } from '../core/space.js';
import { isInline } from '../preview/gap.js';
import { restingBox } from '../preview/glide.js';
import type { Container } from './container.js';
import { type Measured, itemsInView } from './in-view.js';
import { carriedIn, defaultPlace, homeIndex, isPinnedIndex, leavingIndices } from './indices.js';

/** What stands for the held item in a container's layout, and the place that it marks. */
export interface Hole {
  element: HTMLElement;
  place: Proposal;
}

export interface Slot extends Measured {
  /** The index of the place before it. */
  index: number;
}

/** Slots are in their container's own pixels, where they are upright however it is turned. */
function boxInside(drag: Drag, { host }: Container, element: HTMLElement, box: Box): Box {
  const space = drag.recall(spaceInside, host);
  return boxAt(untransform(space, box), sizeIn(space, element, box));
}

function stayingSlots(container: Container, drag: Drag): Slot[] {
  const carried = carriedIn(drag, container);
  const leaving = leavingIndices(drag, container);
  return drag
    .recall(itemsInView, container)
    .filter(({ element }) => !carried.includes(element))
    .map(({ element, box }) => {
      const index = container.indexOf(element);
      return {
        element,
        box: boxInside(drag, container, element, box),
        index: index - leaving.filter((each) => each < index).length,
      };
    });
}

/** The items in view that stay, with the hole among them at `holeAt`, or -1. */
export function slotsIn(drag: Drag, container: Container, hole?: Hole): { slots: Slot[]; holeAt: number } {
  const slots = [...drag.recall(stayingSlots, container)];
  if (!hole) return { slots, holeAt: -1 };
  const {
    element,
    place: { index },
  } = hole;
  const holeAt = slots.filter((slot) => slot.index < index).length;
  slots.splice(holeAt, 0, {
    element,
    index,
    box: boxInside(drag, container, element, drag.recall(restingBox, element)),
  });
  return { slots, holeAt };
}

/** Whether something other than an item, such as a heading, comes next. */
export function endsRun(container: Container, item: Element, carried: Element[] = []): boolean {
  let next = item.nextElementSibling;
  while (next && (kitNodes.has(next) || carried.includes(next))) next = next.nextElementSibling;
  return !next || !container.isItem(next);
}

/** One item alone does not show which way its list runs, so the styles have to. */
function isAfterLone({ element, box }: Slot, point: Point): boolean {
  const { display, flexDirection, direction, gridTemplateColumns } = styleOf(element.parentElement!);
  const isFlex = /flex/.test(display);
  const isRow = isFlex
    ? /row/.test(flexDirection)
    : isInline(element) || styleOf(element).float !== 'none' || gridTemplateColumns.includes(' ');
  const isReversed = (isRow && direction === 'rtl') !== (isFlex && /reverse/.test(flexDirection));
  return (isRow ? point.x > box.x : point.y > box.y) !== isReversed;
}

/** Whether the items in view are upright and apart, so that a point on one box is on no other. */
function isTidy(container: Container, drag: Drag): boolean {
  const { b, c } = drag.recall(spaceInside, container.host);
  const slots = drag.recall(stayingSlots, container);
  return (
    !b && !c && slots.length > 1 && slots.every(({ box }, i) => !i || area(intersection(box, slots[i - 1].box)) < 1)
  );
}

export function placeAtPoint(
  drag: Drag,
  container: Container,
  onScreen: Point,
  hole: Hole | undefined,
  opensGap: boolean,
): Proposal {
  const { host, sort } = container;
  if (sort === 'none') return defaultPlace(drag, container);
  // Most moves stay on the hole.
  if (hole && !distanceTo(drag.recall(restingBox, hole.element), onScreen) && drag.recall(isTidy, container))
    return hole.place;
  const { slots, holeAt } = slotsIn(drag, container, hole);
  const point = untransform(drag.recall(spaceInside, host), onScreen);
  const boxes = slots.map(({ box }) => box);
  if (!boxes.length) return defaultPlace(drag, container);
  const nearest = nearestIndex(boxes, point);
  const isAtEnd = distanceTo(boxes[nearest], point) > 0 && isPastEnd(boxes, point);
  const at = isAtEnd ? boxes.length - 1 : nearest;
  if (at === holeAt) return hole!.place;
  const { element, box } = slots[at];
  const after =
    slots.length === 1 ? isAfterLone(slots[0], point) : isAtEnd || isAfter(boxes, at, point, opensGap ? holeAt : -1);
  container.seed = element;
  if (sort === 'swap') {
    const isPastTheEnd =
      homeIndex(drag, container) === undefined && after && at === slots.length - 1 && distanceTo(box, point) > 0;
    return isPastTheEnd ? defaultPlace(drag, container) : container.placeOf(element);
  }
  const index = slots[at].index + Number(after);
  // Hidden items beside the hole give it several indices, and the one it has is as good as any.
  const isBesideHole = hole && at + (after ? 1 : -1) === holeAt && index !== hole.place.index;
  if (hole && (isBesideHole || isPinnedIndex(container, index))) return hole.place;
  const seenBefore = (place: number): number => slots.filter((slot, i) => i !== holeAt && slot.index < place).length;
  const home = homeIndex(drag, container);
  if (home !== undefined && !container.isVirtual && seenBefore(home) === seenBefore(index))
    return defaultPlace(drag, container);
  return { container: host, index, leansBack: after && endsRun(container, element, drag.items) };
}
