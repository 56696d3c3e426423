// Keeps the presses and keys that come before the engine, and holds back what the browser would do with them.
import { TOUCH_HOLD_MS, handleOf, hasGrip } from '../controllers/model/item-options.js';
import { canDrag } from '../controllers/model/item.js';
import { updateMoveControl } from '../controllers/model/move-control.js';
import { containerOf, controllers, itemOn } from '../controllers/model/registry.js';
import { type Listener, listen, listenerWatchers, pathOf, preventDefault } from '../dom/listen.js';

const SCROLLING_KEYS = /^( |Arrow|Home|End)/;

export interface EarlyEvent {
  /** An event forgets it once it has been dispatched. */
  path: EventTarget[];
  /** So many of `listeners` were there to hear it. */
  heardBy: number;
  /** Whether it was the loader that prevented its default. */
  isHeldBack: boolean;
}

export const earlyEvents = new Map<Event, EarlyEvent>();
/** The listeners that the kit has added since the first of those events. */
export const listeners: Listener[] = [];
/** Aborts when the engine has taken over. */
export const waiting = new AbortController();

/** The press that may be a drag, while it lasts, with the time from which a finger drags and no longer scrolls. */
let press: { dragsFrom: number } | undefined;

const noteListener = (listener: Listener): unknown => listeners.push(listener);

export const isOnKit = (event: Event): boolean => pathOf(event).some((element) => controllers.has(element));

export function forgetEarlyInput(): void {
  earlyEvents.clear();
  listeners.length = 0;
  listenerWatchers.delete(noteListener);
}

/** The engine knows much more of this. Here it only has to be near enough to keep the browser from taking the press. */
function notePress({ timeStamp }: Event, path: HTMLElement[], item: HTMLElement): void {
  if (handleOf(item) || hasGrip(item)) {
    if (path.includes(updateMoveControl(item))) press = { dragsFrom: timeStamp };
  } else if (!path[0].matches('input,select,:read-write')) {
    press = { dragsFrom: timeStamp + (containerOf(item) ? TOUCH_HOLD_MS : 0) };
  }
}

/** Whether the engine would have prevented the event's default. */
function isForEngine(event: Event, item: HTMLElement): boolean {
  const path = pathOf(event);
  const control = updateMoveControl(item);
  if (event.type === 'pointerdown') notePress(event, path, item);
  if (event.type === 'keydown') return path[0] === control && SCROLLING_KEYS.test((event as KeyboardEvent).key);
  // A handle may be a button in a form.
  return event.type === 'click' && control !== item && path.includes(control);
}

function keep(event: Event): void {
  const isHover = event.type === 'pointermove' && !(event as PointerEvent).buttons;
  if (isHover || !(earlyEvents.size || isOnKit(event))) return;
  const item = itemOn(pathOf(event));
  if (/up|cancel/.test(event.type)) press = undefined;
  const isHeldBack = !!item && canDrag(item) && !event.defaultPrevented && isForEngine(event, item);
  if (isHeldBack) preventDefault(event);
  earlyEvents.set(event, { path: event.composedPath(), heardBy: listeners.length, isHeldBack });
  listenerWatchers.add(noteListener);
}

/** A swipe scrolls, and the browser then cancels its pointer. A finger that has rested first drags. */
function holdBackBrowser(event: Event): void {
  if (press && (event.type !== 'touchmove' || event.timeStamp > press.dragsFrom)) preventDefault(event);
}

export function keepInputIn(root: Document | ShadowRoot): void {
  listen(root, 'pointerdown pointermove pointerup pointercancel keydown click', keep, waiting.signal);
  listen(root, 'selectstart dragstart touchmove', holdBackBrowser, waiting.signal);
}
