import { inlineStyleOf } from '../../dom/built-ins.js';
import { boxOf, isRendered, isShown, styleOf } from '../../dom/space.js';
import { type StyleLoan, borrowStyle } from '../../dom/style-loans.js';
import { sizeStyles } from '../../dom/styles.js';
import { ancestorsOf, closest } from '../../dom/tree.js';
import { visibleBoxOf } from '../../dom/visible.js';
import { area, boxAt, intersection } from '../../geometry/box.js';
import { type Point, ORIGIN } from '../../geometry/vector.js';
import { type Layer, type LiftOptions, Lifted } from './lift.js';
import { matchLooks, paintPicture } from './picture.js';

/** What keeps a fixed element within an ancestor, or behind that ancestor's siblings, unless it has this value. */
const CONFINING = {
  transform: 'none',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
  filter: 'none',
  'backdrop-filter': 'none',
  'clip-path': 'none',
  'mask-image': 'none',
  contain: 'none',
  'content-visibility': 'visible',
  'will-change': 'auto',
  isolation: 'auto',
  'z-index': 'auto',
  opacity: '1',
};
/** So many of a substitute's elements get their original's looks. */
const MOST_MATCHED = 150;

function confines(ancestor: Element): boolean {
  const style = styleOf(ancestor);
  if (style.position === 'fixed' || style.position === 'sticky') return true;
  return Object.entries(CONFINING).some(([name, free]) => (style.getPropertyValue(name) || free) !== free);
}

export interface Substitute {
  element: HTMLElement;
  lifted: Lifted;
  /** Keeps the real element from being seen too. */
  hiding: StyleLoan;
}

/** A picture in the top layer, which is seen instead of `original`. */
export function createSubstitute(original: HTMLElement, size: Point): Substitute {
  const picture = paintPicture(original, 'show');
  const { element } = picture;
  const matched = [...picture.originals.values()].slice(0, MOST_MATCHED);
  // A modal dialog would cover what lies outside it.
  const dialog = closest(original, ':modal');
  element.removeAttribute('slot');
  element.toggleAttribute('drag-preview', true);
  (dialog && isShown(dialog) ? dialog : original.ownerDocument.body).append(element);
  matchLooks(picture, (each) => matched.includes(each));
  for (const [name, value] of Object.entries({ display: styleOf(original).display, ...sizeStyles(size) })) {
    inlineStyleOf(element).setProperty(name, value);
  }
  return {
    element,
    lifted: new Lifted(element, {}),
    hiding: borrowStyle(original, { opacity: '0', transition: 'none' }),
  };
}

export function removeSubstitute({ element, lifted, hiding }: Substitute): void {
  hiding.giveBack();
  lifted.putDown();
  element.parentNode?.removeChild(element);
}

/**
 * A lifted element that stays in sight. While it cannot be seen itself, a picture of it takes over:
 * when its list is hidden, or when it is no popover and has left an ancestor that confines it.
 */
export class Floating {
  readonly #element: HTMLElement;
  readonly #layer: Layer;
  readonly #lifted: Lifted;
  #size = ORIGIN;
  #substitute?: Substitute;

  constructor(element: HTMLElement, options: LiftOptions) {
    this.#element = element;
    this.#layer = options.layer ?? 'top';
    this.#lifted = new Lifted(element, options);
  }

  /** What is seen. */
  get element(): HTMLElement {
    return this.#substitute?.element ?? this.#element;
  }

  measureSize(): Point | undefined {
    return this.#lifted.measureSize();
  }

  moveTo(centre: Point, options: { glides: boolean; hasPageChanged: boolean }): void {
    const element = this.#element;
    if (options.hasPageChanged && element.isConnected) this.#chooseWhatIsSeen(centre);
    if (!this.#substitute || isRendered(element)) this.#lifted.moveTo(centre, options);
    this.#substitute?.lifted.moveTo(centre, options);
  }

  putDown(): void {
    this.#removeSubstitute();
    this.#lifted.putDown();
  }

  #chooseWhatIsSeen(centre: Point): void {
    const element = this.#element;
    const isHidden = !isShown(element);
    if (!isHidden) this.#size = { x: element.offsetWidth, y: element.offsetHeight };
    if (isHidden || this.#wouldBeCutOff(centre)) this.#substitute ??= createSubstitute(element, this.#size);
    else this.#removeSubstitute();
  }

  #wouldBeCutOff(centre: Point): boolean {
    if (this.#layer !== 'fixed') return false;
    const confining = ancestorsOf(this.#element).find(confines);
    if (!confining) return false;
    const box = boxAt(centre, boxOf(this.#element).size);
    return area(intersection(box, visibleBoxOf(confining))) < area(box) * 0.9;
  }

  #removeSubstitute(): void {
    if (this.#substitute) removeSubstitute(this.#substitute);
    this.#substitute = undefined;
  }
}
