import { pointOf } from '../../dom/input-events.js';
import { listen, pathOf, preventDefault } from '../../dom/listen.js';
import { rootOf, windowOf } from '../../dom/tree.js';
import { distance, mainAxis, subtract, untransform } from '../../geometry/vector.js';
import type { DragInput } from '../../types/events.js';
import { renderWatchers } from '../drag/app-render.js';
import { swipeAxisOf } from '../drag/dismissal.js';
import type { Drag, StartDrag } from '../drag/drag.js';
import { linearSpaceOf } from '../drag/dragged-items.js';
import { START_DISTANCE, distanceOf } from '../model/item-options.js';
import { isLong } from '../model/lazy-controls.js';
import { valueFor } from '../model/per-pointer.js';
import { containerOf } from '../model/registry.js';
import { clearSelection, pressWithoutSelecting, swallowNextClick } from './browser-defaults.js';
import { Pinch } from './pinch.js';
import { PressClaim } from './widgets.js';

/** How far a held finger may wander before it counts as a swipe. */
const HOLD_TOLERANCE = 8;

const touchPresses = new WeakMap<Element, Press>();

/** The press of the first finger that is down on an item. */
export const touchPressOn = (item: Element): Press | undefined => touchPresses.get(item);

/** Follows one pointer from its press to its release, which may come after its drag has been cancelled. */
export class Press {
  readonly #down: PointerEvent;
  readonly #item: HTMLElement;
  readonly #delay: number;
  readonly #startDrag: StartDrag;
  readonly #view: Window;
  readonly #stopper = new AbortController();
  readonly #claim: PressClaim;
  #latest: PointerEvent;
  /** A double click selects a word, and a triple click a paragraph. */
  #maySelect = false;
  #timer = 0;
  #drag?: Drag;
  /** Takes over the moves once there is a second finger. */
  #pinch?: Pinch;

  constructor(down: PointerEvent, item: HTMLElement, delay: number, startDrag: StartDrag) {
    this.#down = down;
    this.#latest = down;
    this.#item = item;
    this.#delay = delay;
    this.#startDrag = startDrag;
    this.#view = windowOf(item);
    this.#claim = new PressClaim(down, pathOf(down), item);
  }

  follow(): void {
    if (this.#down.pointerType === 'touch' && !touchPresses.has(this.#item)) touchPresses.set(this.#item, this);
    this.#listenToPointer();
    this.#listenToPage();
    this.#holdBackBrowser();
    if (this.#delay) this.#timer = setTimeout(() => this.#start(), this.#delay);
    else if (!this.#neededDistance && !this.#claim.isLikely) this.#start();
  }

  /** Two fingers take the whole item, even if the first came down on a plug-in's handle. */
  addFinger(down: PointerEvent, startDrag: StartDrag): void {
    if (!this.#drag) this.#start(startDrag);
    if (this.#drag && !this.#drag.gesture) this.#pinch ??= new Pinch(this.#drag, this.#latest, down);
  }

  #on<E extends Event>(target: EventTarget, types: string, listener: (event: E) => void): void {
    listen(target, types, listener, this.#stopper.signal);
  }

  #listenToPointer(): void {
    const onPointer = (types: string, listener: (event: PointerEvent) => void): void => {
      this.#on(this.#view, types, (event: PointerEvent) => {
        if (event.pointerId === this.#down.pointerId && event !== this.#down) listener(event);
      });
    };
    onPointer('pointermove', (event) => this.#move(event));
    onPointer('pointerup', (event) => this.#release(event));
    onPointer('pointercancel pointerdown', () => this.#giveUp());
    onPointer('lostpointercapture', (event) => {
      // When the node has left the page, the event goes to the document, and the drag looks for itself.
      if (event.composedPath()[0] === this.#captor) this.#drag?.cancel();
      else this.#capture();
    });
  }

  #listenToPage(): void {
    // A frame that is removed hears no release.
    this.#on(this.#view, 'pagehide', () => this.#giveUp());
    this.#on(this.#view, 'keydown keyup', (event: KeyboardEvent) => {
      if (event.key === 'Shift') this.#drag?.moveTo(this.#drag.pointer, event);
    });
    this.#on(this.#view, 'mousedown', (event: MouseEvent) => this.#noteMouseDown(event));
    this.#on(this.#view, 'touchstart', (event) => this.#claim.note(event));
    // A drag ends by itself then, and its release must still fire no click.
    const onBlur = (): void => {
      if (!this.#drag) this.#stop();
    };
    this.#view.addEventListener('blur', onBlur, { signal: this.#stopper.signal });
  }

  #holdBackBrowser(): void {
    const view = this.#view;
    const { button, pointerType } = this.#down;
    const [target] = pathOf(this.#down);
    this.#on(view, 'contextmenu', (event) => {
      if (this.#drag || button !== 0 || pointerType !== 'mouse') preventDefault(event);
      else this.#stop();
    });
    for (const root of [view, rootOf(target), rootOf(this.#item)]) {
      this.#on(root, 'dragstart', preventDefault);
      this.#on(root, 'selectstart', (event) => {
        if (this.#drag || !this.#maySelect) preventDefault(event);
      });
    }
    // A touch keeps its first target even when that has been removed, and then no longer bubbles.
    for (const each of [view, target]) {
      this.#on(each, 'touchmove', (event) => {
        if (this.#drag || !this.#delay) preventDefault(event);
      });
    }
  }

  #noteMouseDown(event: MouseEvent): void {
    this.#claim.note(event);
    this.#maySelect = event.detail > 1;
    const container = containerOf(this.#item);
    if (container && isLong(container) && !this.#claim.isLikely) pressWithoutSelecting(event);
  }

  /** A row that may be recycled cannot keep the pointer, but its list can. */
  get #captor(): HTMLElement {
    return (this.#drag?.isRecyclable ? this.#drag.source?.host : undefined) ?? this.#item;
  }

  /** Capture keeps the moves coming over iframes. */
  readonly #capture = (): void => {
    if (!this.#drag || this.#drag.hasEnded) return;
    try {
      this.#captor.setPointerCapture(this.#down.pointerId);
    } catch {
      // The pointer or the element has gone. The window's listeners still hear the release.
    }
  };

  #start(startDrag = this.#startDrag): void {
    clearTimeout(this.#timer);
    const down = this.#down;
    const options = { input: down.pointerType as DragInput, point: pointOf(down), sourceEvent: down };
    if (!this.#claim.isMade) this.#drag = startDrag(this.#item, options);
    if (!this.#drag) {
      this.#stop();
      return;
    }
    this.#capture();
    // A render that moves the node takes its capture away, and the browser would report that as lost.
    renderWatchers.add(this.#capture);
    clearSelection(this.#view);
    // A selection that the press has begun goes on growing with the pointer.
    if (this.#maySelect) this.#on(this.#view, 'selectionchange', () => clearSelection(this.#view));
    this.#drag.moveTo(pointOf(this.#latest), this.#latest);
  }

  #move(event: PointerEvent): void {
    const isButtonUp = event.pointerType === 'mouse' && event.isTrusted && !(event.buttons & this.#down.buttons);
    if (isButtonUp) {
      // It came up while another is down, which is told as a move, or else where the page could not hear it.
      if (event.buttons) this.#release(event);
      else this.#giveUp();
      return;
    }
    // The timer is late for a press that has waited for the loader, or for a busy page.
    const hasBeenHeld = this.#delay > 0 && event.timeStamp - this.#down.timeStamp >= this.#delay;
    if (hasBeenHeld && !this.#drag) this.#start();
    if (this.#stopper.signal.aborted) return;
    this.#latest = event;
    if (this.#drag) {
      if (!this.#pinch) this.#drag.moveTo(pointOf(event), event);
      return;
    }
    const moved = distance(pointOf(event), pointOf(this.#down));
    const needed = this.#neededDistance;
    if (!this.#delay && moved >= needed) this.#start();
    else if (this.#delay && moved > Math.max(HOLD_TOLERANCE, needed)) this.#endHold(event);
  }

  /** The pointer has left before its delay was over. That is the page's swipe, unless it is one that dismisses. */
  #endHold(event: PointerEvent): void {
    const way = untransform(linearSpaceOf(this.#item), subtract(pointOf(event), pointOf(this.#down)));
    clearTimeout(this.#timer);
    if (swipeAxisOf(this.#item) === mainAxis(way)) this.#start();
    else this.#stop();
  }

  get #neededDistance(): number {
    return valueFor(this.#down.pointerType, distanceOf(this.#item)) ?? START_DISTANCE;
  }

  #release(event: PointerEvent): void {
    this.#stop();
    if (!this.#drag) return;
    swallowNextClick(this.#view);
    const drag = this.#drag;
    if (!this.#pinch) drag.moveTo(pointOf(event), event);
    // The last move waits for its frame, since this one may have had its `drag-move`.
    if (drag.isBehindPointer) requestAnimationFrame(() => drag.drop());
    else drag.drop();
  }

  #giveUp(): void {
    this.#stop();
    this.#drag?.cancel();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    if (touchPresses.get(this.#item) === this) touchPresses.delete(this.#item);
    renderWatchers.delete(this.#capture);
    this.#stopper.abort();
  }
}
