// `guides`: the item's edges and centre pull into line with those of the `snap-to` targets, on each axis by itself.
import { type Box, area, boxAt, edge, intersection, union } from '../../geometry/box.js';
import { type Axis, type Point, AXES, ORIGIN, byAxis } from '../../geometry/vector.js';
import {
  type ActiveDrag,
  defineFlag,
  lineage,
  measure,
  measureAll,
  offsetAt,
  translate,
  visibleBoxOf,
} from '../../toolkit.js';
import { type Alignment, alignmentsOn, alongStep, isReached, withinReach } from './alignment.js';
import { type Guide, showGuides } from './guide-lines.js';
import {
  type Target,
  isKeyStep,
  nameOfTarget,
  offsetOn,
  reportSnappedTo,
  snapDistanceOf,
  snapToOf,
} from './targets.js';

export const hasGuides = defineFlag('guides');

const MESSAGES = {
  x: ['alignedLeft', 'centeredHorizontally', 'alignedRight'],
  y: ['alignedTop', 'centeredVertically', 'alignedBottom'],
} as const;

const sizes = new WeakMap<ActiveDrag, Point>();
/** The alignments at the offset that each drag was last sent to. */
const latest = new WeakMap<ActiveDrag, Alignment<Target>[]>();

/** The size at which the item will rest, so it is measured before styles for `[dragging]` apply. */
export function heldSizeOf(drag: ActiveDrag): Point {
  const size = sizes.get(drag) ?? measure(drag, drag.item).size;
  sizes.set(drag, size);
  return size;
}

/** A page or slide around the item has edges and a centre too. */
function measureTargets(drag: ActiveDrag): Target[] {
  const snapTo = snapToOf(drag.item);
  if (!snapTo) return [];
  const around = lineage(drag.item).filter((element) => element !== drag.item && element.matches(snapTo));
  return [...measureAll(drag, snapTo), ...around.map((element) => ({ ...measure(drag, element), element }))];
}

const isSeen = ({ target }: Alignment<Target>): boolean => area(visibleBoxOf(target.element)) > 0;

function pullOn(axis: Axis, drag: ActiveDrag, wanted: Point, alignments: Alignment<Target>[]): number {
  const reach = snapDistanceOf(drag.item);
  const onAxis = alignments.filter((alignment) => alignment.axis === axis);
  const candidates = isKeyStep(drag)
    ? alongStep(onAxis, drag.offset[axis], wanted[axis], reach)
    : withinReach(onAxis, wanted[axis], reach);
  const isAllowed = (alignment: Alignment): boolean =>
    isReached(alignment, offsetOn(drag, { ...wanted, [axis]: alignment.offset }));
  return candidates.find((alignment) => isAllowed(alignment) && isSeen(alignment))?.offset ?? wanted[axis];
}

/** An obstacle or a listener may have kept the item from where it was sent. */
const reachedBy = (drag: ActiveDrag): Alignment<Target>[] =>
  latest.get(drag)?.filter((alignment) => isReached(alignment, drag.offset)) ?? [];

/** A guide stops where a scroller cuts its target off. */
function seenPartOf(drag: ActiveDrag, target: Target): Box {
  const seen = visibleBoxOf(target.element);
  const cornerAt = (x: number, y: number): Box =>
    boxAt(offsetAt(drag, { x: edge(seen, 'x', x), y: edge(seen, 'y', y) }), ORIGIN);
  const corners = [cornerAt(-1, -1), cornerAt(1, -1), cornerAt(-1, 1), cornerAt(1, 1)];
  return intersection(target, corners.reduce(union));
}

function updateGuides(drag: ActiveDrag): void {
  if (drag.signal.aborted) return;
  const guideFor = ({ axis, line, target }: Alignment<Target>): Guide => ({
    axis,
    line,
    span: union(boxAt(drag.offset, heldSizeOf(drag)), seenPartOf(drag, target)),
  });
  showGuides(drag, reachedBy(drag).map(guideFor));
}

export function pullIntoLine(drag: ActiveDrag, wanted: Point): Point {
  const targets = measureTargets(drag);
  const alignments = AXES.flatMap((axis) => alignmentsOn(axis, heldSizeOf(drag), targets));
  const offset = byAxis((axis) => pullOn(axis, drag, wanted, alignments));
  const reached = alignments.filter((alignment) => isReached(alignment, offset) && isSeen(alignment));
  latest.set(drag, reached);
  reportSnappedTo(drag, () => reachedBy(drag).at(0)?.target.element);
  // By then the other plug-ins and the page have had their say.
  queueMicrotask(() => updateGuides(drag));
  return offset;
}

/** For when `guides` goes during the drag. */
export function clearGuides(drag: ActiveDrag): void {
  if (latest.delete(drag)) showGuides(drag, []);
}

/** Names one alignment on each axis. */
export function describeAlignment(drag: ActiveDrag, words: string): string {
  const reached = reachedBy(drag);
  let place = words;
  for (const axis of AXES) {
    const alignment = reached.find((each) => each.axis === axis);
    if (!alignment) continue;
    const target = nameOfTarget(drag.item, alignment.target.element);
    place = translate(drag.item, MESSAGES[axis][alignment.part + 1], { place, target });
  }
  return place;
}
