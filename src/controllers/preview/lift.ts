// Takes an element out of the layout, as it looks, and into the top layer, where nothing clips or covers it.
import { cellsOf, collapsingInto } from '../../dom/box-parts.js';
import { prepareSlide, restingBox, stopMotion } from '../../dom/glide.js';
import { saveScrollPositions } from '../../dom/scroll-positions.js';
import { styleRootOf } from '../../dom/sheets.js';
import { boxOf, isInTopLayer, layoutSizeOf, outerMatrix, ownMatrix, spaceOf, styleOf } from '../../dom/space.js';
import { type StyleLoan, borrowStyle } from '../../dom/style-loans.js';
import { SIDES, type Styles, computedStyles, sizeStyles } from '../../dom/styles.js';
import { skipTransitions } from '../../dom/transitions.js';
import { parentOf } from '../../dom/tree.js';
import { type Linear, type Point, ORIGIN, add, distance, subtract, untransform } from '../../geometry/vector.js';
import type { Gap } from './gap.js';

const LIFT_CHANGES =
  /^(color|background-color|padding|border|margin|inset|top|left|right|bottom|width|height|min-|max-|z-index|translate|overlay|display)/;
const TRANSFORMS = /transform|rotate|scale/;
const NO_BACKDROP = /* css */ `[popover]:is([dragging], [settling], [drag-preview])::backdrop { display: none }`;
const UNLIMITED_SIZE = { 'min-width': '0', 'max-width': 'none', 'min-height': '0', 'max-height': 'none' };

export interface LiftOptions {
  /** The element whose size and surrounding transforms it takes. By default itself; null leaves it its natural size. */
  model?: HTMLElement | null;
  /** Leaves it under its ancestors' clips. */
  staysInParent?: boolean;
  /** Otherwise the pointer, and with it the wheel, goes through it. */
  takesPointer?: boolean;
  /** An attribute to set once it is measured, whose styles are then kept. */
  state?: string;
  /** Takes its room before the browser lays anything out, which would pull back a scroller that is at its end. */
  gap?: Gap;
}

/** What the browser's own rules for popovers change, besides the position. */
const popoverLooksOf = (element: Element): Styles =>
  computedStyles(element, [
    'color',
    'background-color',
    'overflow',
    ...SIDES.flatMap((side) => [`padding-${side}`, `border-${side}`]),
  ]);

/** The styles that keep an element's shape once its parent no longer gives it one. */
function shapeStyles(element: HTMLElement, model: HTMLElement | null): Styles {
  const { display, gridTemplateColumns } = styleOf(element);
  const parent = parentOf(element);
  const styles: Styles = model ? { ...UNLIMITED_SIZE } : {};
  // A row becomes a table of its own, as wide as its cells.
  if (cellsOf(element).length) Object.assign(styles, { display: 'table', width: 'max-content' });
  else Object.assign(styles, { display }, model && sizeStyles(layoutSizeOf(model)));
  if (parent && gridTemplateColumns.startsWith('subgrid')) {
    Object.assign(styles, computedStyles(parent, ['grid-template-columns', 'column-gap']));
  }
  return styles;
}

/** The same for its parts. */
function partStyles(element: HTMLElement, model: HTMLElement | null): [HTMLElement, Styles][] {
  const modelCells = cellsOf(model ?? element);
  const cells = cellsOf(element).map((cell, i): [HTMLElement, Styles] => [
    cell,
    sizeStyles(layoutSizeOf(modelCells[i] ?? cell)),
  ]);
  // Out of the flow, margins no longer collapse through it, and would push its content down.
  const margins = collapsingInto(element, 'top')
    .filter((part) => parseFloat(styleOf(part).marginTop) > 0)
    .map((part): [HTMLElement, Styles] => [part, { 'margin-top': '0' }]);
  return [...cells, ...margins];
}

function floatingStyles({ staysInParent, takesPointer }: LiftOptions): Styles {
  const styles: Styles = { position: 'fixed', inset: '0 auto auto 0', margin: '0', 'will-change': 'translate' };
  if (staysInParent) Object.assign(styles, { position: 'absolute', 'z-index': '1' });
  if (!takesPointer) styles['pointer-events'] = 'none';
  return styles;
}

function openAsPopover(element: HTMLElement): void {
  // The page's rules for backdrops are meant for its own dialogs. The kit's elements have this rule in their shadow roots.
  if (!element.shadowRoot) styleRootOf(element, NO_BACKDROP);
  // A popover that opens gives the focus to such a field.
  const fields = element.querySelectorAll<HTMLElement>('[autofocus]');
  for (const field of fields) field.autofocus = false;
  element.popover = 'manual';
  element.showPopover();
  for (const field of fields) field.autofocus = true;
}

export class Lifted {
  readonly #element: HTMLElement;
  readonly #loan: StyleLoan;
  readonly #partLoans: StyleLoan[];
  readonly #restoreScroll: () => void;
  readonly #hasTransitions: boolean;
  readonly #isPopover: boolean;
  readonly #isTransformed: boolean;
  #translation = ORIGIN;
  /** Where it was last seen or put. */
  #last?: { centre: Point; space: Linear };

  constructor(element: HTMLElement, options: LiftOptions) {
    const { model = element, staysInParent, state, gap } = options;
    const around = outerMatrix(model ?? element.ownerDocument.documentElement);
    around.e = 0;
    around.f = 0;
    const shape = shapeStyles(element, model);
    const parts = partStyles(element, model);
    this.#element = element;
    this.#restoreScroll = saveScrollPositions(element);
    this.#isPopover = !staysInParent && !element.popover && !isInTopLayer(element);
    this.#isTransformed = !around.isIdentity;

    if (state) element.toggleAttribute(state, true);
    this.#hasTransitions = /[1-9]/.test(styleOf(element).transitionDuration);
    this.#skipTransitions(LIFT_CHANGES);
    const looks = popoverLooksOf(element);
    this.#partLoans = parts.map(([part, styles]) => borrowStyle(part, styles));
    this.#loan = borrowStyle(element, { ...shape, ...floatingStyles(options) });
    this.#loan.translate('0px');
    gap?.goHome();

    if (this.#isPopover) this.#enterTopLayer(looks, around);
    this.#skipTransitions(LIFT_CHANGES);
    this.#restoreScroll();
  }

  /** Puts its centre at a viewport point. Unless the page has changed since the last time, it measures nothing. */
  moveTo(centre: Point, { glides = false, hasPageChanged = true } = {}): void {
    const element = this.#element;
    if (!element.isConnected) return;
    const isFirstMove = !this.#last;
    const hasLostStyles = element.style.willChange !== 'translate';
    if (!this.#last || hasPageChanged || hasLostStyles) this.#last = this.#measure();
    const step = subtract(centre, this.#last.centre);
    if (distance(step) < 0.05) return;
    const startGlide =
      glides && !isFirstMove ? prepareSlide(element, { from: subtract(boxOf(element), centre) }) : undefined;
    this.#translation = add(this.#translation, untransform(this.#last.space, step));
    this.#last.centre = centre;
    this.#loan.translate(`${this.#translation.x}px ${this.#translation.y}px`);
    this.#skipTransitions(/translate/);
    startGlide?.();
  }

  putDown(): void {
    stopMotion(this.#element);
    if (this.#isPopover) this.#element.popover = null;
    for (const loan of [this.#loan, ...this.#partLoans]) loan.giveBack();
    this.#skipTransitions(this.#isTransformed ? /./ : LIFT_CHANGES);
    this.#restoreScroll();
  }

  #enterTopLayer(looks: Styles, around: DOMMatrix): void {
    const element = this.#element;
    openAsPopover(element);
    this.#skipTransitions(LIFT_CHANGES);
    const popoverLooks = popoverLooksOf(element);
    this.#loan.set(Object.fromEntries(Object.entries(looks).filter(([name, value]) => value !== popoverLooks[name])));
    if (!this.#isTransformed) return;
    // No ancestor's transform reaches the top layer.
    this.#skipTransitions(TRANSFORMS);
    this.#loan.set({ transform: around.multiply(ownMatrix(element)).toString(), rotate: 'none', scale: 'none' });
    this.#skipTransitions(TRANSFORMS);
  }

  #measure(): { centre: Point; space: Linear } {
    const element = this.#element;
    // A render may have rewritten the styles, and moving a node closes its popover.
    this.#loan.set({});
    if (this.#isPopover && element.popover && !isInTopLayer(element)) element.showPopover();
    return { centre: restingBox(element), space: spaceOf(element) };
  }

  #skipTransitions(properties: RegExp): void {
    if (this.#hasTransitions) skipTransitions(this.#element, properties);
  }
}
