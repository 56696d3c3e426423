// Where a key takes an item that is picked up. Directions are as they are seen.
import { restingBox } from '../../dom/glide.js';
import { boxOf, isRendered } from '../../dom/space.js';
import { lineage } from '../../dom/tree.js';
import type { Box } from '../../geometry/box.js';
import { type Flow, flowAlong, flowOf, nextToward } from '../../geometry/flow.js';
import { type Point, distance } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag, Placer, Step } from '../drag/drag.js';
import { defaultPlace, indexBefore, isPinnedIndex, itemAfter, lastIndex } from '../drag/indices.js';
import { type Container, containerAt, containerOf, itemOn } from '../model/registry.js';
import { sortModeOf } from '../model/rules.js';
import { placeAtPoint } from './place-at-point.js';

/** The next row or column is looked for among this many items on either side. */
const REACH = 100;
/** So many tell which way a list runs. */
const NEAR = 8;

type Places = Generator<Proposal>;

const isSortable = (container: Container): boolean => sortModeOf(container) !== 'none';

/** The places from `start` on, forwards (1) or backwards (-1), without those that a pinned item holds. */
function* placesFrom(drag: Drag, container: Container, start: number, way: number): Places {
  const last = lastIndex(drag, container);
  for (let index = start; index >= 0 && index <= last; index += way) {
    if (!isPinnedIndex(container, index)) yield { container: container.host, index };
  }
}

/** The places beyond `index`, without those that only pass a hidden item. */
function* placesBeyond(drag: Drag, container: Container, index: number, way: number): Places {
  const swaps = sortModeOf(container) === 'swap';
  for (const place of placesFrom(drag, container, index + way, way)) {
    const passedIndex = way > 0 ? place.index - 1 : place.index;
    const passed = swaps ? container.at(place.index) : itemAfter(drag, container, passedIndex);
    if (!passed || isRendered(passed)) yield place;
  }
}

/** A container's best place, and then its others, in case a listener refuses that one. */
function* entrances(drag: Drag, container: Container, best: Proposal): Places {
  yield best;
  if (isSortable(container)) yield* placesFrom(drag, container, 0, 1);
}

/** The indices around `index`, each with the box that it has in the layout as shown. The next row may well be out of view. */
function cellsAround(drag: Drag, placer: Placer, container: Container, index: number, reach: number): Map<number, Box> {
  const hole = placer.preview.holeIn(container);
  const holeAt = hole?.place.index ?? Infinity;
  const cells = new Map<number, Box>();
  for (let at = Math.max(0, index - reach); at < index + reach; at++) {
    const staying = at > holeAt ? at - 1 : at;
    const element = at === holeAt ? hole?.element : itemAfter(drag, container, staying);
    const box = element && restingBox(element);
    if (box && (distance(box.size) || isRendered(element))) cells.set(at, box);
  }
  return cells;
}

/** Past either end of a nested list lies the list around it. */
function* placesOutside(drag: Drag, placer: Placer, { host }: Container, way: number): Places {
  const owner = itemOn(lineage(host));
  const outer = owner && containerOf(owner);
  if (!outer || !placer.reachable().includes(outer)) return;
  const index = indexBefore(drag, outer, owner);
  yield* placesFrom(drag, outer, way > 0 ? index + 1 : index, way);
}

function* placesWithin(drag: Drag, placer: Placer, container: Container, from: Box, heading: Flow): Places {
  const index = drag.to?.index ?? indexBefore(drag, container, drag.item);
  const near = cellsAround(drag, placer, container, index, NEAR);
  // Hidden items may leave too few of those.
  const telling = near.size > NEAR ? near : cellsAround(drag, placer, container, index, REACH);
  const flow = flowOf([...telling.values()]);
  if (flow.axis === heading.axis) {
    const way = flow.sign * heading.sign;
    yield* placesBeyond(drag, container, index, way);
    yield* placesOutside(drag, placer, container, way);
    return;
  }
  const cells = cellsAround(drag, placer, container, index, REACH);
  const next = nextToward([...cells.values()], cells.get(index) ?? from, heading);
  if (next < 0) return;
  const wanted = [...cells.keys()][next];
  yield* placesFrom(drag, container, wanted, wanted > index ? 1 : -1);
}

function* placesToward(drag: Drag, placer: Placer, container: Container, direction: Point): Places {
  const heading = flowAlong(direction);
  const from = placer.preview.markerBox() ?? boxOf(container.host);
  if (isSortable(container)) yield* placesWithin(drag, placer, container, from, heading);

  const others = placer.reachable().filter((other) => other !== container);
  const boxes = others.map(({ host }) => boxOf(host));
  for (let at = nextToward(boxes, from, heading); at >= 0; at = nextToward(boxes, from, heading)) {
    const [other] = others.splice(at, 1);
    boxes.splice(at, 1);
    yield* entrances(drag, other, placeAtPoint(drag, other, from));
  }
}

/** The containers after `current`, and then round to those before it. */
function* placesInTurn(drag: Drag, all: Container[], current: Container | undefined): Places {
  const at = current ? all.indexOf(current) : -1;
  for (const other of [...all.slice(at + 1), ...all.slice(0, Math.max(0, at))]) {
    yield* entrances(drag, other, defaultPlace(drag, other));
  }
}

/** The places that a step may lead to, best first. */
export function placesForStep(drag: Drag, placer: Placer, step: Step): Iterable<Proposal> {
  const container = containerAt(drag.to ?? drag.from);
  if (step === 'next') return placesInTurn(drag, placer.reachable(), container);
  if (step === 'previous') return placesInTurn(drag, placer.reachable().reverse(), container);
  if (!container) return [];
  if (typeof step === 'object') return placesToward(drag, placer, container, step);
  if (!isSortable(container)) return [];
  return step === 'first'
    ? placesFrom(drag, container, 0, 1)
    : placesFrom(drag, container, lastIndex(drag, container), -1);
}
