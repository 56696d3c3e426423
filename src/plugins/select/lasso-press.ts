// `lasso`: which presses draw one, and how they are followed.
import { type Point, distance } from '../../geometry/vector.js';
import {
  defineFlag,
  isDragUnderWay,
  isLocked,
  isOnScrollbar,
  isOnWidget,
  itemOf,
  itemsIn,
  keys,
  lineage,
  listen,
  swallowNextClick,
  warn,
} from '../../toolkit.js';
import { CONTROLS, hasCtrlOrMeta } from './event-target.js';
import { type LassoStart, Lasso, announceSelection } from './lasso.js';
import { isMultiple, scopeIn } from './scope.js';
import { replaceSelection, selectionIn } from './selection.js';

export const hasLasso = defineFlag('lasso');

/** A press that moves less is a click. */
const LEAST_DISTANCE = 4;
const TOUCH_HOLD_MS = 250;
/** How far a held finger may wander before it counts as a swipe. */
const HOLD_TOLERANCE = 8;

const pointOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });

const hasOwnText = (element: Element): boolean =>
  [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim());

/** The scope on whose own background an element lies, if that has a lasso. */
function scopeBehind(pressed: HTMLElement): HTMLElement | undefined {
  const path = lineage(pressed);
  const owner = path.find(hasLasso);
  if (!owner) return undefined;
  const scope = isMultiple(owner) ? owner : undefined;
  if (!scope) warn(owner, 'has lasso but not multiple, so nothing can be selected.');
  const between = path.slice(0, path.indexOf(owner));
  const isForeign = (element: HTMLElement): boolean =>
    element.matches(CONTROLS) || itemOf(element) === element || (!!itemsIn(element) && scopeIn(element) !== scope);
  if (!scope || isLocked(scope) || between.some(isForeign) || isOnWidget([...between, scope], scope)) return undefined;
  // A heading or a note among the items can still be selected as text.
  return pressed !== scope && hasOwnText(pressed) ? undefined : scope;
}

/** Undefined unless the press may draw a lasso. */
export function lassoStartOf(down: PointerEvent): LassoStart | undefined {
  const pressed = down.composedPath()[0] as HTMLElement;
  if (pressed.nodeType !== Node.ELEMENT_NODE || down.button !== 0 || !down.isPrimary) return undefined;
  const scope = scopeBehind(pressed);
  if (!scope || isDragUnderWay() || isOnScrollbar(down, pressed)) return undefined;
  return { scope, pressed, point: pointOf(down), keepsSelection: down.shiftKey || hasCtrlOrMeta(down) };
}

/**
 * Firefox and Safari scroll for a held mouse that leaves a scroller, whatever `auto-scroll` says.
 * Preventing the press stops that, and what else it would have done is done here.
 */
function takeOverPress(mouseDown: Event, pressed: HTMLElement): void {
  const page = pressed.ownerDocument;
  mouseDown.preventDefault();
  page.getSelection()?.removeAllRanges();
  const focusable = lineage(pressed).find((element) => element.hasAttribute('tabindex'));
  if (focusable) focusable.focus({ preventScroll: true, focusVisible: false });
  else (page.activeElement as HTMLElement | null)?.blur();
}

/** Follows one pointer from its press to its release, which may come after its lasso has been cancelled. */
class LassoPress {
  readonly #down: PointerEvent;
  readonly #start: LassoStart;
  readonly #view: Window;
  readonly #needsHold: boolean;
  readonly #pressing = new AbortController();
  readonly #drawing = new AbortController();
  #lasso?: Lasso;
  #timer = 0;

  constructor(down: PointerEvent, start: LassoStart, view: Window) {
    this.#down = down;
    this.#start = start;
    this.#view = view;
    // A swipe has to scroll, unless the page says that it never does here.
    this.#needsHold = down.pointerType === 'touch' && getComputedStyle(start.scope).touchAction !== 'none';
  }

  follow(): void {
    const { signal } = this.#pressing;
    const view = this.#view;
    const onPointer = (types: string, listener: (event: PointerEvent) => void): void => {
      listen(view, types, (event: PointerEvent) => event.pointerId === this.#down.pointerId && listener(event), signal);
    };
    onPointer('pointermove', (event) => this.#move(event));
    onPointer('pointerup', (event) => this.#release(event));
    onPointer('pointercancel', () => this.#giveUp());
    // A second finger means a pinch.
    listen(view, 'pointerdown pagehide', () => this.#giveUp(), signal);
    view.addEventListener('blur', () => this.#giveUp(), { signal });
    listen(view, 'keydown', (event: KeyboardEvent) => this.#cancelByKey(event), signal);
    this.#holdBackBrowser();
    if (this.#needsHold) this.#timer = setTimeout(() => this.#draw(this.#start.point), TOUCH_HOLD_MS);
  }

  #holdBackBrowser(): void {
    const prevent = (event: Event): void => {
      if (event.cancelable && (this.#lasso || !this.#needsHold)) event.preventDefault();
    };
    for (const root of [this.#view, this.#start.pressed.getRootNode()]) {
      listen(root, 'selectstart dragstart touchmove', prevent, this.#pressing.signal);
    }
    listen(this.#view, 'mousedown', (event) => takeOverPress(event, this.#start.pressed), this.#pressing.signal);
    // A long press would open the menu over the lasso. A Mac's Control-click asks for it.
    const onMenu = (event: Event): void => (this.#lasso ? event.preventDefault() : this.#stop());
    listen(this.#view, 'contextmenu', onMenu, this.#pressing.signal);
  }

  #draw(point: Point): void {
    if (this.#drawing.signal.aborted) return;
    if (!this.#lasso) {
      this.#lasso = new Lasso(this.#start, this.#drawing.signal);
      this.#view.getSelection()?.removeAllRanges();
      this.#capture();
    }
    this.#lasso.moveTo(point);
  }

  /** Capture keeps the moves coming over iframes, and the items from showing a hover. */
  #capture(): void {
    try {
      this.#start.scope.setPointerCapture(this.#down.pointerId);
    } catch {
      // The pointer or the element has gone. The window's listeners still hear the release.
    }
  }

  #move(event: PointerEvent): void {
    const moved = distance(pointOf(event), this.#start.point);
    const wasReleasedUnheard = event.pointerType === 'mouse' && event.isTrusted && !(event.buttons & 1);
    if (wasReleasedUnheard || !this.#start.scope.isConnected) this.#giveUp();
    else if (this.#lasso || (!this.#needsHold && moved >= LEAST_DISTANCE)) this.#draw(pointOf(event));
    else if (moved > HOLD_TOLERANCE) this.#stop();
  }

  #release(event: PointerEvent): void {
    const { scope, keepsSelection } = this.#start;
    if (this.#lasso) {
      if (!this.#drawing.signal.aborted) this.#lasso.finish(pointOf(event));
      swallowNextClick(this.#view);
    } else if (!keepsSelection && replaceSelection(selectionIn(scope), [], scope, 'select')) announceSelection(scope);
    this.#stop();
  }

  #cancelByKey(event: KeyboardEvent): void {
    if (!this.#lasso || !keys.cancel.includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    this.#cancel();
  }

  #cancel(): void {
    if (this.#drawing.signal.aborted) return;
    this.#drawing.abort();
    this.#lasso?.cancel();
  }

  #giveUp(): void {
    this.#cancel();
    this.#stop();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#drawing.abort();
    this.#pressing.abort();
  }
}

function onPointerDown(down: PointerEvent): void {
  const start = lassoStartOf(down);
  if (start && down.view) new LassoPress(down, start, down.view).follow();
}

export function listenForLassos(root: Document | ShadowRoot): void {
  listen(root, 'pointerdown', onPointerDown);
}

/** A browser lets a touch be kept from scrolling only if it knew of some listener there before the touch began. */
export function prepareForTouch(element: HTMLElement, signal: AbortSignal): void {
  if (hasLasso(element)) listen(element, 'touchmove', () => {}, signal);
}
