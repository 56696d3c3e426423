import { cellsOf, collapsingInto } from '../../dom/box-parts.js';
import { boxOf, isScroller, layoutSizeOf, spaceInside, styleOf } from '../../dom/space.js';
import { type StyleLoan, borrowStyle } from '../../dom/style-loans.js';
import { type Styles, computedStyles } from '../../dom/styles.js';
import { childrenOf, parentOf } from '../../dom/tree.js';
import { type Point, distance, subtract, untransform } from '../../geometry/vector.js';

/** Finds the element that a part of a clone stands for. */
export type OriginalOf = (part: HTMLElement) => HTMLElement;

/** An element, or a cell of a row, whose size is kept. */
interface Sized {
  element: HTMLElement;
  size: Point;
  loan?: StyleLoan;
  /** Whether its height came from its place, and not from its content. */
  isStretched?: boolean;
}

/** A sticky part, and where it is seen from the centre of the whole. */
interface Stuck {
  element: HTMLElement;
  offset: Point;
}

const widthStyles = ({ x }: Point): Styles => ({
  'box-sizing': 'border-box',
  width: `${x}px`,
  'min-width': '0',
  'max-width': 'none',
});
const heightStyles = ({ y }: Point): Styles => ({ height: `${y}px`, 'min-height': '0', 'max-height': 'none' });

/** The sticky parts that stick to a scroller around the element. */
function stickyPartsOf(element: HTMLElement): HTMLElement[] {
  if (isScroller(element)) return [];
  return childrenOf(element).flatMap((child) => (styleOf(child).position === 'sticky' ? child : stickyPartsOf(child)));
}

const offsetWithin = (whole: HTMLElement, part: HTMLElement): Point =>
  untransform(spaceInside(whole), subtract(boxOf(part), boxOf(whole)));

/** Changes when the content does, even if the element's own height is held. */
const contentHeightOf = (element: HTMLElement): number =>
  childrenOf(element).reduce((sum, child) => sum + (child.offsetHeight || 0), 0);

/** Keeps an element's shape once its parent no longer gives it one. Its height stays free to follow its content. */
export class KeptShape {
  readonly #element: HTMLElement;
  readonly #styles: [HTMLElement, Styles][] = [];
  readonly #sized: Sized[];
  readonly #stuck: Stuck[];
  readonly #loans: StyleLoan[] = [];
  #size: Point;
  #seen = { height: 0, contentHeight: 0 };

  /** Measures, and changes nothing yet. */
  constructor(element: HTMLElement, originalOf: OriginalOf) {
    const cells = cellsOf(element);
    const { display, gridTemplateColumns } = styleOf(element);
    const parent = parentOf(element);
    this.#element = element;
    this.#size = layoutSizeOf(originalOf(element));
    this.#sized = (cells.length ? cells : [element]).map((each) => ({
      element: each,
      size: layoutSizeOf(originalOf(each)),
    }));
    this.#stuck = stickyPartsOf(element).map((part) => ({
      element: part,
      offset: offsetWithin(originalOf(element), originalOf(part)),
    }));

    // A row becomes a table of its own, as wide as its cells.
    this.#styles.push([
      element,
      cells.length ? { display: 'table', width: 'max-content', 'max-width': 'none' } : { display },
    ]);
    if (parent && gridTemplateColumns.startsWith('subgrid')) {
      this.#styles.push([element, computedStyles(parent, ['grid-template-columns', 'column-gap'])]);
    }
    // Out of the flow, margins no longer collapse through it, and would push its content down.
    for (const side of ['top', 'bottom'] as const) {
      const hasMargin = (part: HTMLElement): boolean =>
        parseFloat(styleOf(part).getPropertyValue(`margin-${side}`)) > 0;
      for (const part of collapsingInto(element, side).filter(hasMargin)) {
        this.#styles.push([part, { [`margin-${side}`]: '0' }]);
      }
    }
  }

  /** The room that it would take in its list, in its own pixels. */
  get size(): Point {
    return this.#size;
  }

  /** Call it as the element leaves the layout. */
  hold(): void {
    for (const [element, styles] of this.#styles) this.#loans.push(borrowStyle(element, styles));
    for (const sized of this.#sized) sized.loan = borrowStyle(sized.element, widthStyles(sized.size));
  }

  /** Call it when it has left: holds what has not come out as it was. */
  correct(): void {
    for (const sized of this.#sized) sized.isStretched = Math.abs(layoutSizeOf(sized.element).y - sized.size.y) > 0.5;
    for (const { isStretched, loan, size } of this.#sized) if (isStretched) loan?.set(heightStyles(size));
    for (const stuck of this.#stuck) this.#keepStuck(stuck);
    this.#seen = this.#look();
  }

  /** Catches up with its content. `measureInList` gives the size that it would now have there. */
  follow(measureInList: () => Point | undefined): void {
    const before = this.#seen;
    const now = this.#look();
    const [whole] = this.#sized;
    const isHeld = whole.element === this.#element && whole.isStretched;
    const size = isHeld && now.contentHeight !== before.contentHeight ? measureInList() : undefined;
    if (size) whole.loan?.set({ ...widthStyles(size), ...heightStyles(size) });
    this.#seen = size ? this.#look() : now;
    this.#size = size ?? { x: this.#size.x, y: this.#size.y + now.height - before.height };
  }

  giveBack(): void {
    for (const loan of this.#loans) loan.giveBack();
    for (const { loan } of this.#sized) loan?.giveBack();
  }

  #look(): { height: number; contentHeight: number } {
    return { height: this.#element.offsetHeight, contentHeight: contentHeightOf(this.#element) };
  }

  #keepStuck({ element, offset }: Stuck): void {
    const loan = borrowStyle(element, { position: 'relative', inset: 'auto' });
    const way = subtract(offset, offsetWithin(this.#element, element));
    if (distance(way) > 0.5) loan.set({ left: `${way.x}px`, top: `${way.y}px` });
    this.#loans.push(loan);
  }
}
