// Takes an element out of the layout, as it looks, and puts it where nothing clips or covers it.
import { prepareSlide, restingBox, stopMotion } from '../../dom/glide.js';
import { setMark } from '../../dom/marks.js';
import { hintAtMotion } from '../../dom/motion-hint.js';
import { saveScrollPositions } from '../../dom/scroll-positions.js';
import { boxOf, isInTopLayer, outerMatrix, ownMatrix, spaceOf, styleOf } from '../../dom/space.js';
import { type StyleLoan, borrowStyle } from '../../dom/style-loans.js';
import type { Styles } from '../../dom/styles.js';
import { showOnTop, takeOffTop } from '../../dom/top-layer.js';
import { KIT_ANIMATION, skipTransitions } from '../../dom/transitions.js';
import { type Linear, type Point, ORIGIN, add, distance, subtract, untransform } from '../../geometry/vector.js';
import type { Gap } from './gap.js';
import { KeptShape, type OriginalOf } from './kept-shape.js';
import { KeptLooks } from './popover-rules.js';

const LIFT_CHANGES =
  /^(color|background-color|padding|border|margin|inset|top|left|right|bottom|width|height|min-|max-|z-index|translate|overlay|display)/;
const TRANSFORMS = /transform|rotate|scale/;

/**
 * - `top`: in the top layer.
 * - `fixed`: free of its scrollers and in front, but no popover, for which Firefox would make a new accessible object.
 * - `behind`: the same, just behind such an element.
 * - `parent`: under its ancestors' clips.
 */
export type Layer = 'top' | 'fixed' | 'behind' | 'parent';

const LAYER_STYLES: Record<Layer, Styles> = {
  top: { position: 'fixed' },
  fixed: { position: 'fixed', 'z-index': '2147483647' },
  behind: { position: 'fixed', 'z-index': '2147483646' },
  parent: { position: 'absolute', 'z-index': '1' },
};

export interface LiftOptions {
  layer?: Layer;
  /** For a clone, which takes the size of its original and the transforms around that. Null leaves an element its natural size. */
  originalOf?: OriginalOf | null;
  /** Otherwise the pointer, and with it the wheel, goes through it. */
  takesPointer?: boolean;
  /** An attribute to set first, whose styles are then kept. */
  state?: string;
  /** Takes its room before the browser lays anything out, which would pull back a scroller that is at its end. */
  gap?: Gap;
}

/** Whether an animation of the page's sets a property, perhaps to a value of some kind. */
function isAnimated(element: Element, property: string, kind = /./): boolean {
  return element
    .getAnimations()
    .filter((animation) => !('transitionProperty' in animation) && animation.id !== KIT_ANIMATION)
    .flatMap(({ effect }) => (effect as KeyframeEffect).getKeyframes())
    .some((keyframe) => kind.test(String(keyframe[property] ?? '')));
}

function floatingStyles(element: HTMLElement, { layer = 'top', takesPointer }: LiftOptions): Styles {
  const { visibility, transform } = styleOf(element);
  // A drawer that closes would otherwise hand its `visibility` down.
  const styles: Styles = {
    ...LAYER_STYLES[layer],
    inset: '0 auto auto 0',
    margin: '0',
    'will-change': 'translate',
    visibility,
  };
  if (!takesPointer) styles['pointer-events'] = 'none';
  // A wobble may go on, but not an animation that would carry it off.
  if (isAnimated(element, 'transform', /translate|matrix/)) styles.transform = transform;
  return styles;
}

export class Lifted {
  readonly #element: HTMLElement;
  readonly #gap?: Gap;
  readonly #loan: StyleLoan;
  readonly #shape?: KeptShape;
  /** Present if it is a popover. */
  readonly #looks?: KeptLooks;
  readonly #restoreScroll: () => void;
  readonly #endMotionHint?: () => void;
  readonly #hasTransitions: boolean;
  readonly #isTransformed: boolean;
  #translation = ORIGIN;
  /** Where it was last seen or put. */
  #last?: { centre: Point; space: Linear };

  constructor(element: HTMLElement, options: LiftOptions) {
    const { layer = 'top', originalOf = (part) => part, state, gap } = options;
    this.#element = element;
    this.#gap = gap;
    if (state) setMark(element, state);
    this.#hasTransitions = /[1-9]/.test(styleOf(element).transitionDuration);
    this.#skipTransitions(LIFT_CHANGES);

    const around = outerMatrix(originalOf?.(element) ?? element.ownerDocument.documentElement);
    around.e = 0;
    around.f = 0;
    this.#isTransformed = !around.isIdentity;
    this.#restoreScroll = saveScrollPositions(element);
    if (originalOf) this.#shape = new KeptShape(element, originalOf);
    if (layer === 'top' && !element.popover && !isInTopLayer(element)) this.#looks = new KeptLooks(element);

    this.#loan = borrowStyle(element, floatingStyles(element, options));
    this.#loan.translate('0px');
    if (layer === 'top') this.#endMotionHint = hintAtMotion(element);
    this.#shape?.hold();
    gap?.goHome();
    if (this.#looks) this.#enterTopLayer(around);
    this.#skipTransitions(LIFT_CHANGES);
    this.#shape?.correct();
    this.#restoreScroll();
  }

  /** The room that it would take in its list, as its content now is. */
  measureSize(): Point | undefined {
    const gap = this.#gap;
    const isGapInItsList = gap?.element.parentNode === this.#element.parentNode;
    if (this.#element.offsetWidth) this.#shape?.follow(() => (isGapInItsList ? gap.fit() : undefined));
    return this.#shape?.size;
  }

  /** Puts its centre at a viewport point. Unless the page has changed since the last time, it measures nothing. */
  moveTo(centre: Point, { glides = false, hasPageChanged = true } = {}): void {
    const element = this.#element;
    if (!element.isConnected) return;
    const isFirstMove = !this.#last;
    if (!this.#last || hasPageChanged) this.#last = this.#measure();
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
    this.#endMotionHint?.();
    if (this.#looks) takeOffTop(this.#element);
    this.#looks?.giveBack();
    this.#shape?.giveBack();
    this.#loan.giveBack();
    this.#skipTransitions(this.#isTransformed ? /./ : LIFT_CHANGES);
    this.#restoreScroll();
  }

  #enterTopLayer(around: DOMMatrix): void {
    const element = this.#element;
    showOnTop(element);
    this.#skipTransitions(LIFT_CHANGES);
    this.#looks?.restore();
    if (!this.#isTransformed) return;
    // No ancestor's transform reaches the top layer.
    this.#skipTransitions(TRANSFORMS);
    this.#loan.set({ transform: around.multiply(ownMatrix(element)).toString(), rotate: 'none', scale: 'none' });
    this.#skipTransitions(TRANSFORMS);
  }

  #measure(): { centre: Point; space: Linear } {
    const element = this.#element;
    // A render may have rewritten the styles, or moved the node.
    this.#loan.renew();
    if (this.#looks) showOnTop(element);
    if (isAnimated(element, 'translate')) this.#loan.outrankAnimations();
    return { centre: restingBox(element), space: spaceOf(element) };
  }

  #skipTransitions(properties: RegExp): void {
    if (this.#hasTransitions) skipTransitions(this.#element, properties);
  }
}
