// Moving a gap makes the browser lay out the whole list again. In a long, straight list the same picture
// comes from shifting the gap and the few items in view, which costs the same at any length.
import { prepareGlide, restingBox } from '../../dom/glide.js';
import { isTurned, spaceInside, spaceOf, styleOf } from '../../dom/space.js';
import { type StyleLoan, borrowStyle } from '../../dom/style-loans.js';
import { skipTransitions } from '../../dom/transitions.js';
import { type Box, edge } from '../../geometry/box.js';
import { type Flow, flowOf, inLine } from '../../geometry/flow.js';
import { type Point, ORIGIN, add, transform, untransform } from '../../geometry/vector.js';
import type { Drag, Hole } from '../drag/drag.js';
import { type Slot, slotsIn } from '../drag/slots.js';
import { endsRun } from '../model/locations.js';
import type { Container } from '../model/registry.js';

/** What is in view of a straight list. */
interface Run {
  container: Container;
  flow: Flow;
  gap: Slot;
  items: Slot[];
}

/** How far each element is to be shifted along the list, in the list's own pixels. */
type Distances = Map<HTMLElement, number>;

/** A shift would replace a transform of the item's own, or be turned by one. */
function canShift(element: Element): boolean {
  const { transform, rotate, scale, position, display } = styleOf(element);
  return transform === 'none' && rotate === 'none' && scale === 'none' && position !== 'sticky' && display !== 'inline';
}

function mayWrapAround(child: Element): boolean {
  const { display, flexWrap, columnCount, columnWidth, gridTemplateColumns } = styleOf(child.parentElement ?? child);
  const hasColumns =
    columnCount !== 'auto' || columnWidth !== 'auto' || (display.includes('grid') && gridTemplateColumns.includes(' '));
  return flexWrap !== 'nowrap' || hasColumns;
}

/** A box's start (-1) or end (1), as a distance along the flow. */
const along = (box: Box, { axis, sign }: Flow, side: number): number => edge(box, axis, side * sign) * sign;

export class Shifts {
  readonly #drag: Drag;
  readonly #shifted = new Map<HTMLElement, { by: number; loan: StyleLoan }>();
  /** The index at which the gap really stands, and the room that it takes there. */
  #base?: { index: number; pitch: number };

  constructor(drag: Drag) {
    this.#drag = drag;
  }

  /** Returns a function that shows the hole at another index; undefined if the list is not straight. */
  plan(container: Container, hole: Hole, index: number): (() => void) | undefined {
    const { slots, holeAt } = slotsIn(this.#drag, container, hole);
    const gap = slots[holeAt];
    const items = slots.filter((slot) => slot !== gap);
    const run = { container, gap, items, flow: flowOf(items.map(({ box }) => box)) };
    if (!this.#isWithinReach(run, index) || !this.#isStraight(run)) return undefined;
    const next = slots[holeAt + 1];
    // Without a neighbour on each side in view, it is not known that those are its neighbours.
    if (holeAt > 0 && next) {
      this.#base ??= { index: gap.index, pitch: along(next.box, run.flow, -1) - along(gap.box, run.flow, -1) };
    }
    const distances = this.#findDistances(run, index);
    return distances && (() => this.#apply(run, distances));
  }

  clear(): void {
    this.#release([...this.#shifted.keys()]);
    this.#base = undefined;
  }

  #shiftOf(element: HTMLElement): number {
    return this.#shifted.get(element)?.by ?? 0;
  }

  /** A pointer's place follows the view. One that keys choose may be far from it, and so may the one before. */
  #isWithinReach({ gap, items }: Run, index: number): boolean {
    const isAmongItems = (each: number): boolean =>
      items.some((slot) => slot.index === each || slot.index === each - 1);
    return this.#drag.hasPointer || (isAmongItems(index) && isAmongItems(gap.index));
  }

  #isStraight({ container, flow, gap, items }: Run): boolean {
    const drag = this.#drag;
    if (items.length < 2 || isTurned(drag.cached(spaceOf, gap.element)) || drag.cached(mayWrapAround, gap.element)) {
      return false;
    }
    return items.every(({ element, box }, i) => {
      const isFollowedByItem = i === items.length - 1 || !endsRun(container, element, drag.items);
      const isShiftable = this.#shifted.has(element) || drag.cached(canShift, element);
      return inLine(box, gap.box, flow.axis) && isFollowedByItem && isShiftable;
    });
  }

  /** The items between the gap's real index and `index` make way, and the gap takes the place of the last of them. */
  #findDistances({ flow, gap, items }: Run, index: number): Distances | undefined {
    const base = this.#base;
    if (!base) return undefined;
    const way = Math.sign(index - base.index);
    if (!way) return new Map();
    const passed = items.filter(
      (slot) => slot.index >= Math.min(index, base.index) && slot.index < Math.max(index, base.index),
    );
    const last = passed.at(way > 0 ? -1 : 0);
    if (!last) return undefined;
    const unshiftedEdge = ({ element, box }: Slot): number => along(box, flow, way) - this.#shiftOf(element);
    const distances: Distances = new Map(passed.map(({ element }) => [element, -way * base.pitch]));
    return distances.set(gap.element, unshiftedEdge(last) - unshiftedEdge(gap));
  }

  #apply({ container, flow: { axis, sign }, gap, items }: Run, distances: Distances): void {
    const drag = this.#drag;
    const space = drag.cached(spaceOf, gap.element);
    const onScreen = (by: number): Point =>
      transform(drag.cached(spaceInside, container.host), { ...ORIGIN, [axis]: by * sign });
    const stepOf = (element: HTMLElement): number => (distances.get(element) ?? 0) - this.#shiftOf(element);
    const moving = items.filter(({ element }) => stepOf(element));
    const glideStarts = moving.map(({ element }) => prepareGlide(element, onScreen(-stepOf(element))));

    // The boxes that the drag remembers are kept true, so that none has to be measured again.
    for (const { element, box } of moving) box[axis] += stepOf(element) * sign;
    const gapBox = drag.cached(restingBox, gap.element);
    Object.assign(gapBox, add(gapBox, onScreen(stepOf(gap.element))));

    // What has scrolled away is shifted again as a pointer comes back to it. Without one, it may come back at any time.
    const outdated = drag.hasPointer ? [...this.#shifted.keys()] : [gap, ...items].map(({ element }) => element);
    this.#release(outdated.filter((element) => this.#shifted.has(element) && !distances.has(element)));
    for (const [element, by] of distances) {
      if (by !== this.#shiftOf(element)) this.#shift(element, by, untransform(space, onScreen(by)));
    }
    for (const start of glideStarts) start();
  }

  #shift(element: HTMLElement, by: number, { x, y }: Point): void {
    const loan = this.#shifted.get(element)?.loan ?? borrowStyle(element, { transition: 'none' });
    loan.set({ transform: `translate(${x}px,${y}px)` });
    this.#shifted.set(element, { by, loan });
  }

  #release(elements: HTMLElement[]): void {
    for (const element of elements) {
      this.#shifted.get(element)?.loan.giveBack();
      this.#shifted.delete(element);
    }
    for (const element of elements) skipTransitions(element, /transform/);
  }
}
