// Where a key takes an item that is picked up. Directions are as they are seen.
import type { Box } from '../../geometry/box.js';
import { flowAlong, flowOf, nextToward } from '../../geometry/flow.js';
import type { Point } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag } from '../core/drag.js';
import { itemOn } from '../core/item.js';
import type { Step } from '../core/parts.js';
import { containers } from '../core/registry.js';
import { boxOf } from '../core/space.js';
import { containerOf, lineage } from '../core/tree.js';
import { restingBox } from '../preview/glide.js';
import type { Container } from './container.js';
import { defaultPlace, indexBefore, isPinnedIndex, itemAfter, lastIndex } from './indices.js';
import type { ListPlacer } from './placer.js';

/** The next row or column is looked for among this many items on either side. */
const REACH = 100;

/** Places from `start` on, without those that a pinned item holds or that only pass a hidden one. */
function* placesFrom(
  drag: Drag,
  container: Container,
  start: number,
  way: number,
  mustPass = true,
): Generator<Proposal> {
  const last = lastIndex(drag, container);
  for (let index = start; index >= 0 && index <= last; index += way) {
    const passed =
      container.sort === 'swap' ? container.at(index) : itemAfter(drag, container, way > 0 ? index - 1 : index);
    if (!isPinnedIndex(container, index) && (!mustPass || !passed || passed.getClientRects().length))
      yield { container: container.host, index };
  }
}

/** The first place that each container offers, then the next best, in case a listener refuses that one. */
function* entrances(drag: Drag, container: Container, first: Proposal): Generator<Proposal> {
  yield first;
  if (container.sort !== 'none') yield* placesFrom(drag, container, 0, 1, false);
}

/** The indices around `index`, each with the box that it has in the layout as shown. The next row may well be out of view. */
function cellsAround({ drag, arrangement }: ListPlacer, container: Container, index: number): Map<number, Box> {
  const hole = arrangement.holeIn(container);
  const holeAt = hole?.place.index ?? Infinity;
  const cells = new Map<number, Box>();
  for (let at = Math.max(0, index - REACH); at < index + REACH; at++) {
    const element = at === holeAt ? hole!.element : itemAfter(drag, container, at - Number(at > holeAt));
    if (element?.getClientRects().length) cells.set(at, restingBox(element));
  }
  return cells;
}

function* placesToward(placer: ListPlacer, container: Container, index: number, direction: Point): Generator<Proposal> {
  const { drag } = placer;
  const heading = flowAlong(direction);
  const from = placer.markedBox()!;
  const others = placer.reachable().filter((other) => other !== container);
  if (container.sort !== 'none') {
    const cells = cellsAround(placer, container, index);
    const boxes = [...cells.values()];
    const flow = flowOf(boxes);
    if (flow.axis === heading.axis) {
      const way = flow.sign * heading.sign;
      yield* placesFrom(drag, container, index + way, way);
      // Past either end of a nested list lies the list around it.
      const owner = itemOn(lineage(container.host));
      const outer = owner && containerOf(owner);
      if (others.includes(outer!))
        yield* placesFrom(drag, outer!, indexBefore(drag, outer!, owner!) + Number(way > 0), way, false);
    } else {
      const wanted = [...cells.keys()][nextToward(boxes, cells.get(index) ?? from, heading)];
      if (wanted >= 0) yield* placesFrom(drag, container, wanted, wanted > index ? 1 : -1, false);
    }
  }
  const boxes = others.map(({ host }) => boxOf(host));
  for (let at; (at = nextToward(boxes, from, heading)) >= 0;) {
    const [other] = others.splice(at, 1);
    boxes.splice(at, 1);
    yield* entrances(drag, other, placer.placeAtPoint(other, from));
  }
}

/** The places that a step may lead to, best first. */
export function* placesForStep(placer: ListPlacer, step: Step): Generator<Proposal> {
  const { drag } = placer;
  const current = drag.to ?? drag.from;
  const container = containers.get(current?.container as Element);
  if (step === 'next' || step === 'previous') {
    const all = placer.reachable();
    if (step === 'previous') all.reverse();
    const at = all.indexOf(container!);
    for (const other of [...all.slice(at + 1), ...all.slice(0, Math.max(0, at))])
      yield* entrances(drag, other, defaultPlace(drag, other));
  } else if (container) {
    if (typeof step === 'object')
      yield* placesToward(placer, container, drag.to?.index ?? indexBefore(drag, container, drag.item), step);
    else if (container.sort !== 'none')
      yield* placesFrom(
        drag,
        container,
        step === 'first' ? 0 : lastIndex(drag, container),
        step === 'first' ? 1 : -1,
        false,
      );
  }
}
