// Takes an element out of the layout, as it looks, and into the top layer, where nothing clips or covers it.
import { type Linear, type Point, ORIGIN, add, distance, subtract, untransform } from '../../geometry/vector.js';
import { skipTransitions } from '../core/position.js';
import { boxOf, footprintOf, isInTopLayer, outerMatrix, ownMatrix, spaceOf, styleOf } from '../core/space.js';
import { parentOf, rootOf } from '../core/tree.js';
import { type Styles, borrowStyle, computedStyles } from './borrow-style.js';
import { type Gap, cellsOf, leakingFrom, sizeStyles } from './gap.js';
import { prepareSlide, restingBox, stopMotion } from './glide.js';
import { keepScroll } from './keep-scroll.js';
import { sheetFor } from './sheets.js';

/** What the browser's own rules for popovers change, besides the position. */
const POPOVER_LOOKS = [
  'color',
  'background-color',
  'overflow',
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [`padding-${side}`, `border-${side}`]),
];
const LIFT_CHANGES =
  /^(color|background-color|padding|border|margin|inset|top|left|right|bottom|width|height|min-|max-|z-index|translate|overlay|display)/;
const NO_BACKDROP = /* css */ `[popover]:is([dragging], [settling], [drag-preview])::backdrop { display: none }`;

export interface Lifted {
  /** Puts its centre at a viewport point. If the page `isUnchanged` since the last time, it does so without measuring. */
  moveTo(centre: Point, glides?: boolean, isUnchanged?: boolean): void;
  putDown(): void;
}

export interface LiftOptions {
  /** The element whose size and surrounding transforms it takes; null keeps its own size. */
  model?: HTMLElement | null;
  /** False leaves it under its ancestors' clips. */
  onTop?: boolean;
  /** Whether the pointer, and with it the wheel, goes through it. */
  passive?: boolean;
  /** An attribute to set once it is measured, whose styles are then kept. */
  state?: string;
  /** Takes its room before the browser lays anything out, which would pull back a scroller that is at its end. */
  gap?: Gap;
}

function showOnTop(element: HTMLElement): void {
  // The page's rules for backdrops are meant for its own dialogs. The kit's elements have this rule in their shadow roots.
  const [sheets, sheet] = [rootOf(element).adoptedStyleSheets, sheetFor(element, NO_BACKDROP)];
  if (!element.shadowRoot && !sheets.includes(sheet)) sheets.push(sheet);
  // A popover that opens gives the focus to such a field.
  const fields = element.querySelectorAll<HTMLElement>('[autofocus]');
  for (const field of fields) field.autofocus = false;
  element.popover = 'manual';
  element.showPopover();
  for (const field of fields) field.autofocus = true;
}

export function lift(
  element: HTMLElement,
  { model = element, onTop = true, passive = true, state, gap }: LiftOptions,
): Lifted {
  const outer = outerMatrix(model ?? element.ownerDocument.documentElement);
  const { display, gridTemplateColumns } = styleOf(element);
  const modelCells = cellsOf(model ?? element);
  const cells = cellsOf(element).map((cell, i) => [cell, footprintOf(modelCells[i] ?? cell)] as const);
  // A row becomes a table of its own, as wide as its cells.
  const size: Styles = cells.length
    ? { display: 'table', width: 'max-content' }
    : { display, ...(model && sizeStyles(footprintOf(model))) };
  const tracks =
    gridTemplateColumns.startsWith('subgrid') &&
    computedStyles(parentOf(element)!, ['grid-template-columns', 'column-gap']);
  // Out of the flow, margins no longer collapse through it, and would push its content down.
  const leaking = leakingFrom(element, 'top').filter((each) => parseFloat(styleOf(each).marginTop) > 0);
  const restoreScroll = keepScroll(element);
  if (state) element.toggleAttribute(state, true);
  const hasTransitions = /[1-9]/.test(styleOf(element).transitionDuration);
  const settleStyles = (properties: RegExp): unknown => hasTransitions && skipTransitions(element, properties);
  settleStyles(LIFT_CHANGES);
  const looks = computedStyles(element, POPOVER_LOOKS);
  const usesPopover = onTop && !element.popover && !isInTopLayer(element);
  const innerLoans = [
    ...cells.map(([cell, cellSize]) => borrowStyle(cell, sizeStyles(cellSize))),
    ...leaking.map((each) => borrowStyle(each, { 'margin-top': '0' })),
  ];
  const loan = borrowStyle(element, {
    ...size,
    ...tracks,
    position: onTop ? 'fixed' : 'absolute',
    inset: '0 auto auto 0',
    margin: '0',
    'will-change': 'translate',
    ...(model && { 'min-width': '0', 'max-width': 'none', 'min-height': '0', 'max-height': 'none' }),
    ...(passive && { 'pointer-events': 'none' }),
    ...(!onTop && { 'z-index': '1' }),
  });
  loan.translate('0px');
  gap?.put(element.parentNode!, element);

  if (usesPopover) {
    showOnTop(element);
    settleStyles(LIFT_CHANGES);
    const changed = computedStyles(element, POPOVER_LOOKS);
    loan.set(Object.fromEntries(Object.entries(looks).filter(([name, value]) => value !== changed[name])));
    outer.e = outer.f = 0;
    if (!outer.isIdentity) {
      settleStyles(/transform|rotate|scale/);
      loan.set({ transform: String(outer.multiply(ownMatrix(element))), rotate: 'none', scale: 'none' });
      settleStyles(/transform|rotate|scale/);
    }
  }
  settleStyles(LIFT_CHANGES);
  restoreScroll();

  let shift = ORIGIN;
  let last: { centre: Point; space: Linear } | undefined;
  return {
    moveTo(centre, glides, isUnchanged) {
      if (!element.isConnected) return;
      // A render may have rewritten the styles, and moving a node closes its popover.
      if (!isUnchanged || !last || element.style.willChange !== 'translate') {
        loan.set({});
        if (usesPopover && element.popover && !isInTopLayer(element)) element.showPopover();
        glides &&= !!last;
        last = { centre: restingBox(element), space: spaceOf(element) };
      }
      const error = subtract(centre, last.centre);
      if (distance(error) < 0.05) return;
      const start = glides && prepareSlide(element, subtract(boxOf(element), centre));
      shift = add(shift, untransform(last.space, error));
      last.centre = centre;
      loan.translate(`${shift.x}px ${shift.y}px`);
      settleStyles(/translate/);
      if (start) start();
    },
    putDown() {
      stopMotion(element);
      if (usesPopover) element.popover = null;
      for (const each of [loan, ...innerLoans]) each.giveBack();
      settleStyles(outer.isIdentity ? LIFT_CHANGES : /./);
      restoreScroll();
    },
  };
}
