// One lasso, from when it is first drawn: it selects what it touches, frame by frame.
import type { Point } from '../../geometry/vector.js';
import {
  announce,
  autoScroll,
  createKitNode,
  drawBox,
  lineage,
  listen,
  moveControlOf,
  translate,
} from '../../toolkit.js';
import { setAnchor } from './actions.js';
import { LassoArea } from './lasso-area.js';
import { replaceSelection, selectionIn } from './selection.js';

export interface LassoStart {
  scope: HTMLElement;
  pressed: HTMLElement;
  point: Point;
  keepsSelection: boolean;
}

const STYLES = /* css */ `
  :host { padding: 0; border: 0; outline: 1px solid #2350c8; outline-offset: -1px; overflow: visible; background: #2350c826 }
  :host::backdrop { display: none }
  @media (forced-colors: active) { :host { forced-color-adjust: none; outline-color: Highlight; background: none } }
`;

export function announceSelection(scope: HTMLElement): void {
  const count = selectionIn(scope).length;
  announce(scope, translate(scope, count > 0 ? 'selectionCount' : 'selectionCleared', { count }));
}

export class Lasso {
  readonly #scope: HTMLElement;
  readonly #area: LassoArea;
  readonly #node: HTMLElement;
  readonly #before: HTMLElement[];
  readonly #kept: HTMLElement[];
  readonly #scroll: () => boolean;
  #pointer: Point;
  #touched: HTMLElement[] = [];
  #frame = 0;

  /** It goes from the page when `signal` aborts. */
  constructor({ scope, pressed, point, keepsSelection }: LassoStart, signal: AbortSignal) {
    this.#scope = scope;
    this.#pointer = point;
    this.#area = new LassoArea(scope, pressed, point);
    this.#node = createKitNode(scope, 'drag-lasso', STYLES);
    this.#before = selectionIn(scope);
    this.#kept = keepsSelection ? this.#before : [];
    this.#scroll = autoScroll(pressed, () => this.#pointer, signal);
    // Auto-scroll needs to know where the pointer has come from.
    this.#scroll();
    // Scroll events do not leave their shadow root.
    for (const root of new Set(lineage(pressed).map((element) => element.getRootNode()))) {
      listen(root, 'scroll', () => this.#requestFrame(), signal);
    }
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(this.#frame);
      this.#node.remove();
    });
  }

  moveTo(point: Point): void {
    this.#pointer = point;
    this.#requestFrame();
  }

  /** The keys go on from what was selected. */
  finish(point: Point): void {
    this.#pointer = point;
    this.#update();
    const [first] = this.#touched;
    if (first) {
      setAnchor(first);
      moveControlOf(first).focus({ preventScroll: true, focusVisible: false });
    }
    announceSelection(this.#scope);
  }

  cancel(): void {
    this.#select(this.#before);
  }

  #requestFrame(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#scroll()) this.#requestFrame();
      this.#update();
    });
  }

  #update(): void {
    if (!this.#scope.isConnected) return;
    const { box, seen } = this.#area.reachTo(this.#pointer);
    this.#touched = this.#area.itemsTouchedBy(box);
    drawBox(this.#node, this.#scope, seen);
    this.#select([...this.#kept, ...this.#touched]);
  }

  #select(items: HTMLElement[]): void {
    const present = new Set(items.filter((item) => item.isConnected));
    replaceSelection(selectionIn(this.#scope), [...present], this.#scope, 'lasso');
  }
}
