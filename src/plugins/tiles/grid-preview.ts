// Shows one dashboard as a drop would leave it.
import { type Area, isSameArea, isSameSize, overlaps, rowAfter, rowCountOf } from '../../geometry/tiles.js';
import {
  type ActiveDrag,
  type StyleLoan,
  borrowStyle,
  cached,
  fitPlaceholder,
  glide,
  lineage,
  listen,
  placeholderOf,
} from '../../toolkit.js';
import { boardOf, lendToPreview } from './at-rest.js';
import { type Frame, measureFrame, rowsNearView, wayBetween } from './frame.js';
import { gridAreaOf, showArea, shownAreaOf } from './grid-styles.js';
import { rowHeightOf } from './options.js';

/** To lay out a grid of more tiles than this takes a good part of a frame. */
const MANY = 30;

/** The area that each tile or gap is to be seen in. */
export type Scene = Map<HTMLElement, Area>;

interface Shift {
  loan: StyleLoan;
  /** Where it is seen, unless that is where the grid has it. */
  to?: Area;
}

const isGap = (element: Element): boolean => element.hasAttribute('drag-placeholder');

/** A shift would replace a transform of the tile's own, or be turned by one. */
function canShift(element: Element): boolean {
  const { transform, rotate, scale, position } = getComputedStyle(element);
  return transform === 'none' && rotate === 'none' && scale === 'none' && position !== 'sticky';
}

/**
 * Tiles go to their cells in the real grid. Where there are many, in rows of one height, the same picture comes
 * from shifting the few that are in view, which costs the same however many there are.
 */
export class GridPreview {
  readonly #drag: ActiveDrag;
  readonly #zone: HTMLElement;
  readonly #findScene: () => Scene;
  readonly #shifts = new Map<HTMLElement, Shift>();
  #scene: Scene = new Map();

  constructor(drag: ActiveDrag, zone: HTMLElement, findScene: () => Scene) {
    this.#drag = drag;
    this.#zone = zone;
    this.#findScene = findScene;
    const signal = drag.previewSignal;
    // What an app renders after the drop is shown when the preview goes.
    const giveBack = lendToPreview(zone, () => drag.signal.aborted || this.draw());
    // Scroll events do not leave their shadow root.
    for (const root of new Set(lineage(zone).map((element) => element.getRootNode()))) {
      listen(root, 'scroll', () => this.#catchUpWithView(), signal);
    }
    signal.addEventListener('abort', () => {
      this.#release([...this.#shifts.keys()]);
      giveBack();
    });
  }

  draw(): void {
    if (!boardOf(this.#zone)) return;
    this.#scene = this.#findScene();
    this.#release([...this.#shifts.keys()].filter((element) => !this.#scene.has(element)));
    const frame = cached(this.#drag, measureFrame, this.#zone);
    const near = this.#nearView(frame);
    // With rows of one height a tile that keeps its area stays where it is.
    const moving = near.filter((element) => isGap(element) || !frame.hasFixedRows || !this.#isInPlace(element));
    const gliding = moving.filter((element) => !isGap(element) && !this.#drag.items.includes(element));
    glide(gliding, this.#planShowing(frame, moving));
  }

  #catchUpWithView(): void {
    if (!this.#shifts.size) return;
    const frame = measureFrame(this.#zone);
    const moving = this.#nearView(frame).filter((element) => !this.#isInPlace(element));
    this.#planShowing(frame, moving)();
  }

  #seenAreaOf(element: HTMLElement): Area | undefined {
    return this.#shifts.get(element)?.to ?? shownAreaOf(element);
  }

  #isInPlace(element: HTMLElement): boolean {
    const seen = this.#seenAreaOf(element);
    const wanted = this.#scene.get(element);
    return !!seen && !!wanted && isSameArea(seen, wanted);
  }

  /** Those that are near the view now, or will be. */
  #nearView(frame: Frame): HTMLElement[] {
    const rows = rowsNearView(frame);
    const isNear = ([element, area]: [HTMLElement, Area]): boolean =>
      overlaps(area, rows) || overlaps(this.#seenAreaOf(element) ?? area, rows);
    return [...this.#scene].filter(isNear).map(([element]) => element);
  }

  /** Only the real grid gives the zone another height, which matters once its end can be seen. */
  #isEndInDoubt(frame: Frame): boolean {
    const wanted = rowCountOf([...this.#scene.values()]);
    const present = rowCountOf([...this.#scene.keys()].flatMap((element) => shownAreaOf(element) ?? []));
    return wanted !== present && Math.min(wanted, present) < rowAfter(rowsNearView(frame));
  }

  /** Does the reading, and returns a function that does the writing. */
  #planShowing(frame: Frame, moving: HTMLElement[]): () => void {
    const mayShift = frame.hasFixedRows && this.#scene.size > MANY && !this.#isEndInDoubt(frame);
    if (!mayShift || !moving.every((element) => this.#shifts.has(element) || canShift(element))) {
      return () => this.#layOut();
    }
    return () => {
      for (const element of moving) this.#shift(element, frame);
    };
  }

  #layOut(): void {
    this.#unshift([...this.#shifts.keys()]);
    for (const [element, area] of this.#scene) showArea(element, area);
    if (rowHeightOf(this.#zone) === 'auto') for (const item of this.#drag.items) this.#fitGapOf(item);
  }

  /** Its rows are to be as tall as the item's content would make them. */
  #fitGapOf(item: HTMLElement): void {
    const gap = placeholderOf(this.#drag, item);
    const area = gap && this.#scene.get(gap);
    if (!gap || !area) return;
    fitPlaceholder(this.#drag, item, { 'grid-area': gridAreaOf(area), 'align-self': 'start' });
    showArea(gap, area);
  }

  #shift(element: HTMLElement, frame: Frame): void {
    const to = this.#scene.get(element);
    if (!to) return;
    const laidOut = shownAreaOf(element);
    const from = laidOut && isSameSize(laidOut, to) ? laidOut : to;
    showArea(element, from);
    const loan =
      this.#shifts.get(element)?.loan ??
      borrowStyle(element, { transition: 'none', 'will-change': 'transform,translate' });
    const { x, y } = wayBetween(frame, from, to);
    // The core may have rewritten a gap's styles.
    loan.renew();
    loan.set({ transform: `translate(${x}px,${y}px)` });
    this.#shifts.set(element, { loan, to });
  }

  #unshift(elements: HTMLElement[]): void {
    for (const shift of elements.flatMap((element) => this.#shifts.get(element) ?? [])) {
      if (shift.to) shift.loan.set({ transform: 'none' });
      shift.to = undefined;
    }
  }

  #release(elements: HTMLElement[]): void {
    this.#unshift(elements);
    // Reading a style settles the change while the page's transitions are still off.
    for (const element of elements) void getComputedStyle(element).opacity;
    for (const element of elements) {
      this.#shifts.get(element)?.loan.giveBack();
      this.#shifts.delete(element);
    }
  }
}
