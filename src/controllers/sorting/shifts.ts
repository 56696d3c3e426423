// Moving a gap makes the browser lay out the whole list again. In a long, straight list the same picture
// comes from shifting the gap and the few items in view, which costs the same at any length.
import { type Box, edge } from '../../geometry/box.js';
import { flowOf, inLine } from '../../geometry/flow.js';
import { type Point, ORIGIN, add, transform, untransform } from '../../geometry/vector.js';
import type { Drag } from '../core/drag.js';
import { skipTransitions } from '../core/position.js';
import { spaceInside, spaceOf, styleOf } from '../core/space.js';
import { type StyleLoan, borrowStyle } from '../preview/borrow-style.js';
import { prepareGlide, restingBox } from '../preview/glide.js';
import type { Container } from './container.js';
import { type Hole, endsRun, slotsIn } from './slots.js';

/** A shift would replace a transform of the item's own, or be turned by one. */
const canShift = (element: Element): boolean => {
  const { transform, rotate, scale, position, display } = styleOf(element);
  return transform === 'none' && rotate === 'none' && scale === 'none' && position !== 'sticky' && display !== 'inline';
};

function wraps(parent: Element): boolean {
  const { display, flexWrap, columnCount, columnWidth, gridTemplateColumns } = styleOf(parent);
  return (
    flexWrap !== 'nowrap' ||
    columnCount !== 'auto' ||
    columnWidth !== 'auto' ||
    (/grid/.test(display) && gridTemplateColumns.includes(' '))
  );
}

export class Shifts {
  /** How far each element is shifted along the list, in the list's own pixels. */
  readonly #shifted = new Map<HTMLElement, { by: number; loan: StyleLoan }>();
  /** The index at which the gap really stands, and the room that it takes there. */
  #base?: { index: number; pitch: number };

  /** Returns a function that shows the hole at another index; undefined if the list is not straight. */
  plan(drag: Drag, container: Container, hole: Hole, index: number): (() => void) | undefined {
    const { slots, holeAt } = slotsIn(drag, container, hole);
    const gap = slots[holeAt];
    const others = slots.filter((slot) => slot !== gap);
    const { axis, sign } = flowOf(others.map(({ box }) => box));
    const space = drag.recall(spaceOf, hole.element);
    const isPlain = ({ element, box }: (typeof slots)[number], i: number): boolean =>
      inLine(box, gap.box, axis) &&
      (!others[i + 1] || !endsRun(container, element, drag.items)) &&
      (this.#shifted.has(element) || drag.recall(canShift, element));
    if (
      others.length < 2 ||
      space.b ||
      space.c ||
      drag.recall(wraps, hole.element.parentElement!) ||
      !others.every(isPlain)
    )
      return undefined;

    const start = (box: Box): number => edge(box, axis, -sign) * sign;
    const end = (box: Box): number => edge(box, axis, sign) * sign;
    const [before, after] = [slots[holeAt - 1], slots[holeAt + 1]];
    // Without a neighbour on each side in view, it is not known that those are its neighbours.
    if (!this.#base && !(before && after)) return undefined;
    const base = (this.#base ??= { index: gap.index, pitch: start(after.box) - start(gap.box) });
    const shiftOf = (element: HTMLElement): number => this.#shifted.get(element)?.by ?? 0;
    const passed = others.filter(
      (slot) => slot.index >= Math.min(index, base.index) && slot.index < Math.max(index, base.index),
    );
    const way = Math.sign(index - base.index);
    const wanted = new Map(passed.map(({ element }) => [element, -way * base.pitch]));
    const last = passed.at(way > 0 ? -1 : 0);
    const side = way > 0 ? end : start;
    if (last) wanted.set(gap.element, side(last.box) - shiftOf(last.element) - side(gap.box) + shiftOf(gap.element));
    else if (way) return undefined;

    const onScreen = (by: number): Point =>
      transform(drag.recall(spaceInside, container.host), { ...ORIGIN, [axis]: by * sign });
    const stepOf = (element: HTMLElement): number => (wanted.get(element) ?? 0) - shiftOf(element);
    return () => {
      const moving = others.filter(({ element }) => stepOf(element));
      const starts = moving.map(({ element }) => prepareGlide(element, onScreen(-stepOf(element))));
      // The boxes that the drag remembers are kept true, so that none has to be measured again.
      for (const { element, box } of moving) box[axis] += stepOf(element) * sign;
      const gapBox = drag.recall(restingBox, gap.element);
      Object.assign(gapBox, add(gapBox, onScreen(stepOf(gap.element))));
      this.#release([...this.#shifted.keys()].filter((element) => !wanted.has(element)));
      for (const [element, by] of wanted) {
        if (by === shiftOf(element)) continue;
        const { x, y } = untransform(space, onScreen(by));
        const loan = this.#shifted.get(element)?.loan ?? borrowStyle(element, { transition: 'none' });
        loan.set({ transform: `translate(${x}px,${y}px)` });
        this.#shifted.set(element, { by, loan });
      }
      for (const begin of starts) begin();
    };
  }

  clear(): void {
    this.#release([...this.#shifted.keys()]);
    this.#base = undefined;
  }

  #release(elements: HTMLElement[]): void {
    for (const element of elements) {
      this.#shifted.get(element)!.loan.giveBack();
      this.#shifted.delete(element);
    }
    for (const element of elements) skipTransitions(element, /transform/);
  }
}
