import { nearestIndex } from '../../geometry/flow.js';
import { reorder } from '../../geometry/order.js';
import { type Point, distance } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag } from '../core/drag.js';
import { isCopied } from '../core/item-options.js';
import { containers, vacated } from '../core/registry.js';
import { footprintOf, styleOf } from '../core/space.js';
import { containerOf, lineage } from '../core/tree.js';
import { type StyleLoan, borrowStyle } from '../preview/borrow-style.js';
import { Gap, sizeStyles } from '../preview/gap.js';
import { glide, restingBox } from '../preview/glide.js';
import type { Container } from './container.js';
import { itemsInView } from './in-view.js';
import { carriedIn, homeIndex, itemAfter } from './indices.js';
import { spotBetween } from './insertion.js';
import { nudgesFor } from './pinned-nudges.js';
import { Shifts } from './shifts.js';
import { staysFree } from './rules.js';
import type { Hole } from './slots.js';
import { type Spacing, applySpacing, measureSpacing, skipSpacingTransitions } from './spacing.js';

/** In a list longer than this, a new layout or a new layer is dear: the items in view get their layers once, and shift where they can. */
const LONG = 60;

/** A gap is of no use among rows that a virtualiser positions itself. */
export function showsLine(container: Container): boolean {
  const [first] = container.members;
  return (
    container.sort === 'line' ||
    (container.sort === 'shift' && container.isVirtual && styleOf(first).position === 'absolute')
  );
}

export const opensGap = (container: Container): boolean => container.effect === 'append' && !showsLine(container);

/** Makes the page look as it would after the drop, by moving nothing but gaps. */
export class Arrangement {
  readonly #gaps: Gap[];
  readonly #sources: Container[];
  readonly #spacings = new Map<Container, Spacing | undefined>();
  readonly #layers = new Map<HTMLElement, StyleLoan>();
  readonly #vacancies = new Map<HTMLElement, StyleLoan>();
  readonly #shifts = new Shifts();
  readonly #spacingUndos: (() => void)[] = [];
  /** The place at which the gaps stand, unless they are at home. */
  #open?: Proposal;
  #firstNeighbours?: HTMLElement[];

  constructor(readonly drag: Drag) {
    this.#gaps = drag.loads.map((load) => (load.gap = new Gap(load.element)));
    this.#sources = [...new Set(drag.items.flatMap((item) => containerOf(item) ?? []))];
    for (const source of this.#sources) this.#spacings.set(source, measureSpacing(source, drag.item));
    this.#firstNeighbours = this.#neighbours(this.#sources.filter(({ members }) => members.length > LONG));
  }

  holeIn(container: Container): Hole | undefined {
    const { drag } = this;
    const gap = this.#gaps[drag.items.indexOf(drag.item)].element;
    if (this.#open?.container === container.host)
      return {
        element: this.#gaps.length > 1 && drag.leader === 'pointer' ? this.#gapNearPointer() : gap,
        place: this.#open,
      };
    const index = homeIndex(drag, container);
    const element = gap.isConnected ? !this.#open && gap : container.at(drag.from?.index ?? -1);
    return index !== undefined && element ? { element, place: { container: container.host, index } } : undefined;
  }

  /** False if a render of the page's has taken a gap away. */
  isWhole(): boolean {
    return !this.#open || this.#gaps.every(({ element }) => element.isConnected);
  }

  /** `inspect` runs when the layout has changed and nothing glides yet. */
  show(place: Proposal | null, inspect?: () => void): void {
    const { drag } = this;
    const container = containers.get(place?.container as Element);
    const isHome = container && place!.index === homeIndex(drag, container) && drag.items.length === 1;
    const open =
      container && !isHome && !place!.target && opensGap(container) && !staysFree(drag.item, container)
        ? place!
        : undefined;
    if (container && !this.#spacings.has(container))
      this.#spacings.set(container, measureSpacing(container, drag.item));
    const touched = this.#touched(container);
    // Between the lift and its gap the layout is one that nobody sees, so it is not measured.
    const neighbours = this.#firstNeighbours ?? this.#neighbours(touched);
    const gliding = this.#firstNeighbours ? [] : neighbours;
    this.#firstNeighbours = undefined;
    const shift = inspect && container && !place!.target && this.#planShift(container, place!.index);
    this.#open = shift ? place! : open;
    this.#promote(touched.some(({ members }) => members.length > LONG) ? [...neighbours, this.#gaps[0].element] : []);
    if (shift) {
      shift();
      return inspect();
    }
    glide(gliding, () => {
      this.#shifts.clear();
      for (const undo of this.#spacingUndos.splice(0)) undo();
      this.#placeGaps(open && container, neighbours);
      const nudges = new Map(touched.flatMap((each) => this.#correct(each)));
      drag.forget();
      inspect?.();
      return nudges;
    });
  }

  /** Takes all out of the page again, and runs `change`. */
  clear(change: () => void, glides: boolean, receiver?: Container): void {
    this.drag.forget();
    glide(glides ? this.#neighbours(this.#touched(receiver)) : [], () => {
      for (const gap of this.#gaps) gap.remove();
      this.#shifts.clear();
      for (const undo of this.#spacingUndos.splice(0)) undo();
      this.#vacate([]);
      change();
      for (const [container, spacing] of this.#spacings) if (spacing) skipSpacingTransitions(container);
      this.#promote([]);
      for (const source of this.#sources) source.onVacancy?.(false);
      // Whatever was nudged around a pinned item returns to where the layout has it.
      return new Map(
        [...this.#spacings.keys()]
          .flatMap((each) => (each.pinned.length ? each.members : []))
          .map((item) => [item, { x: 0, y: 0 }]),
      );
    });
  }

  #planShift(container: Container, index: number): (() => void) | undefined {
    const hole = this.holeIn(container);
    const isSimple =
      this.#gaps.length === 1 &&
      hole?.element === this.#gaps[0].element &&
      !container.pinned.length &&
      !this.#spacings.get(container);
    return isSimple && container.members.length > LONG && !container.isVirtual && opensGap(container)
      ? this.#shifts.plan(this.drag, container, hole, index)
      : undefined;
  }

  /** Every gap of a row of them marks the same place, or a pointer on the last would push them on and on. */
  #gapNearPointer(): HTMLElement {
    const { drag } = this;
    const gaps = this.#gaps.map(({ element }) => element);
    return gaps[
      gaps.length - 1 &&
        nearestIndex(
          gaps.map((gap) => drag.recall(restingBox, gap)),
          drag.pointer,
        )
    ];
  }

  #isLifted(item: HTMLElement): boolean {
    return this.drag.loads.some(({ element, view }) => element === item && view.isOutOfFlow);
  }

  #touched(container?: Container): Container[] {
    return [...new Set([...this.#sources, containers.get(this.#open?.container as Element), container])].filter(
      (each) => !!each,
    );
  }

  #neighbours(touched: Container[]): HTMLElement[] {
    return touched
      .flatMap((container) => this.drag.recall(itemsInView, container))
      .map(({ element }) => element)
      .filter((element) => !this.drag.items.includes(element));
  }

  #promote(neighbours: HTMLElement[]): void {
    keepLoans(this.#layers, neighbours, (element) => borrowStyle(element, { 'will-change': 'transform,translate' }));
  }

  /** Takes originals out of the layout, yet leaves them focusable. */
  #vacate(items: HTMLElement[]): void {
    const sizes = new Map(items.map((item) => [item, !this.#vacancies.has(item) && sizeStyles(footprintOf(item))]));
    for (const item of this.#vacancies.keys()) vacated.delete(item);
    for (const item of items) vacated.add(item);
    keepLoans(this.#vacancies, items, (item) =>
      borrowStyle(item, {
        ...sizes.get(item),
        position: 'fixed',
        inset: '0 auto auto 0',
        opacity: '0',
        'pointer-events': 'none',
        transition: 'none',
      }),
    );
  }

  #placeGaps(container: Container | undefined, neighbours: HTMLElement[]): void {
    const { drag } = this;
    const { lead, loads } = drag;
    const keepsOriginals = isCopied(drag.item) && container?.host !== drag.from?.container;
    const leaving = keepsOriginals
      ? []
      : this.#sources
          .filter((source) => container || !drag.outlivesRow || opensGap(source))
          .flatMap((source) => carriedIn(drag, source));
    const isLead = (item: HTMLElement): boolean => containerOf(item)!.indexOf(item) === drag.from?.index;
    const absent = leaving.filter((item) => container || !isLead(item) || lead.view.isOutOfFlow);
    this.#vacate(absent.filter((item) => !this.#isLifted(item)));
    if (!container) {
      loads.forEach(({ element }, i) =>
        absent.includes(element) ? this.#gaps[i].put(element.parentNode!, element) : this.#gaps[i].remove(),
      );
      return;
    }
    const { index, leansBack } = this.#open!;
    const { parent, next, slot } = spotBetween(
      container,
      itemAfter(drag, container, index - 1),
      itemAfter(drag, container, index),
      drag.item,
      leansBack,
    );
    const styles = lineage(container.host.contains(parent) ? (parent as Element) : container.host).map(styleOf);
    const { display, flexWrap } = styles.find((style) => style.display !== 'contents')!;
    const sizes =
      /grid/.test(display) || flexWrap !== 'nowrap'
        ? neighbours.filter((item) => item.parentNode === parent).map(footprintOf)
        : [];
    const sizeVaries = sizes.some((size) => distance(size, sizes[0]) > 1 || distance(size, lead.ownSize) > 1);
    let following = next;
    for (const gap of [...this.#gaps].reverse()) {
      gap.put(parent, following, slot, sizeVaries);
      following = gap.element;
    }
  }

  /** Mends what the browser cannot know: styles that go by position, and pinned items. */
  #correct(container: Container): [HTMLElement, Point][] {
    const { drag } = this;
    const { members, pinned } = container;
    const spacing = this.#spacings.get(container);
    const isOut = (item: HTMLElement): boolean => vacated.has(item) || this.#isLifted(item);
    container.onVacancy?.(this.#open?.container !== container.host && !!this.#open && members.every(isOut));
    if (!spacing && !pinned.length) return [];
    const gaps = this.#gaps.map(({ element }) => element);
    const laidOut = members.flatMap((item) =>
      !isOut(item) ? item : this.#open ? [] : (gaps[drag.items.indexOf(item)] ?? []),
    );
    const at = this.#open?.container === container.host ? this.#open.index : -1;
    if (at >= 0) laidOut.splice(at, 0, ...gaps);
    if (spacing) {
      this.#spacingUndos.push(...applySpacing(spacing, laidOut, members.filter(isOut), this.#gaps));
      skipSpacingTransitions(container);
    }
    if (!this.#open) return [];
    return nudgesFor(laidOut, reorder(members, { has: isOut }, at < 0 ? [] : gaps.map((gap) => [gap, at]), pinned));
  }
}

/** Leaves exactly `elements` with a loan. */
function keepLoans(
  loans: Map<HTMLElement, StyleLoan>,
  elements: HTMLElement[],
  borrow: (element: HTMLElement) => StyleLoan,
): void {
  for (const [element, loan] of loans) {
    if (elements.includes(element)) continue;
    loan.giveBack();
    loans.delete(element);
  }
  for (const element of elements) if (!loans.has(element)) loans.set(element, borrow(element));
}
