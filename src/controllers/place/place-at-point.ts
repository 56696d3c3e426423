// Turns a point into a place within one container.
import { restingBox } from '../../dom/glide.js';
import { noteInView } from '../../dom/in-view.js';
import { isInline } from '../../dom/move-node.js';
import { isTurned, spaceInside, styleOf } from '../../dom/space.js';
import { area, distanceTo, intersection } from '../../geometry/box.js';
import { isAfter, isOnCentre, isPastEnd, nearestIndex } from '../../geometry/flow.js';
import { type Point, untransform } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag, Hole } from '../drag/drag.js';
import { defaultPlace, homeIndex, isPinnedIndex } from '../drag/indices.js';
import { type Slot, opensGap, slotsIn, stayingSlots } from '../drag/slots.js';
import { endsRun } from '../model/locations.js';
import type { Container } from '../model/registry.js';
import { sortModeOf } from '../model/rules.js';

/** The slot that a point means, and which side of it. */
interface Hit {
  slots: Slot[];
  /** The hole's position among the slots, or -1. */
  holeAt: number;
  at: number;
  isAfter: boolean;
  isOutside: boolean;
}

/** One item alone does not show which way its list runs, so the styles have to. */
function isAfterLone({ element, box }: Slot, point: Point): boolean {
  const { display, flexDirection, direction, gridTemplateColumns } = styleOf(element.parentElement ?? element);
  const isFlex = display.includes('flex');
  const isRow = isFlex
    ? flexDirection.includes('row')
    : isInline(element) || styleOf(element).float !== 'none' || gridTemplateColumns.includes(' ');
  const isReversed = (isRow && direction === 'rtl') !== (isFlex && flexDirection.includes('reverse'));
  return (isRow ? point.x > box.x : point.y > box.y) !== isReversed;
}

/** Whether the items in view are upright and apart, so that a point on one box is on no other. */
function isTidy(container: Container, drag: Drag): boolean {
  const slots = drag.cached(stayingSlots, container);
  if (isTurned(drag.cached(spaceInside, container.host)) || slots.length < 2) return false;
  return slots.slice(1).every(({ box }, i) => area(intersection(box, slots[i].box)) < 1);
}

function findHit(drag: Drag, container: Container, hole: Hole | undefined, onScreen: Point): Hit | undefined {
  const { slots, holeAt } = slotsIn(drag, container, hole);
  if (!slots.length) return undefined;
  const point = untransform(drag.cached(spaceInside, container.host), onScreen);
  const boxes = slots.map(({ box }) => box);
  const at = nearestIndex(boxes, point);
  const isOutside = distanceTo(boxes[at], point) > 0;
  const hit = { slots, holeAt, at, isOutside };
  if (slots.length === 1) return { ...hit, isAfter: isAfterLone(slots[0], point) };
  if (isOutside && isPastEnd(boxes, point)) return { ...hit, at: slots.length - 1, isAfter: true };
  // The item then covers the other one exactly, and takes its slot, from whichever side it comes.
  if (isOnCentre(boxes, at, point)) return { ...hit, isAfter: holeAt >= 0 && at > holeAt };
  const gapAt = drag.cached(opensGap, container) ? holeAt : -1;
  return { ...hit, isAfter: isAfter(boxes, at, point, gapAt) };
}

/** Past the last item of another list, there is nothing to swap with. */
function placeToSwap(drag: Drag, container: Container, hit: Hit): Proposal {
  const isPastLast = hit.isAfter && hit.isOutside && hit.at === hit.slots.length - 1;
  if (isPastLast && container !== drag.source) return defaultPlace(drag, container);
  return container.placeOf(hit.slots[hit.at].element);
}

/** Whether only hidden items lie between an index and the item's own. */
function looksLikeHome(drag: Drag, container: Container, { slots, holeAt }: Hit, index: number): boolean {
  const home = homeIndex(drag, container);
  if (home === undefined || container.isVirtual) return false;
  const seenBefore = (place: number): number => slots.filter((slot, i) => i !== holeAt && slot.index < place).length;
  return seenBefore(home) === seenBefore(index);
}

function placeToInsert(drag: Drag, container: Container, hole: Hole | undefined, hit: Hit): Proposal {
  const slot = hit.slots[hit.at];
  const index = hit.isAfter ? slot.index + 1 : slot.index;
  if (hole) {
    // Hidden items beside the hole give it several indices, and the one it has is as good as any.
    const facesHole = hit.at + (hit.isAfter ? 1 : -1) === hit.holeAt;
    if ((facesHole && index !== hole.place.index) || isPinnedIndex(container, index)) return hole.place;
  }
  if (looksLikeHome(drag, container, hit, index)) return defaultPlace(drag, container);
  return { container: container.host, index, leansBack: hit.isAfter && endsRun(container, slot.element, drag.items) };
}

export function placeAtPoint(drag: Drag, container: Container, onScreen: Point): Proposal {
  const sort = drag.cached(sortModeOf, container);
  if (sort === 'none') return defaultPlace(drag, container);
  const hole = drag.placer?.preview.holeIn(container);
  // Most moves stay on the hole.
  if (hole && !distanceTo(drag.cached(restingBox, hole.element), onScreen) && drag.cached(isTidy, container)) {
    return hole.place;
  }
  const hit = findHit(drag, container, hole, onScreen);
  if (!hit) return defaultPlace(drag, container);
  if (hole && hit.at === hit.holeAt) return hole.place;
  noteInView(container.host, hit.slots[hit.at].element);
  return sort === 'swap' ? placeToSwap(drag, container, hit) : placeToInsert(drag, container, hole, hit);
}
