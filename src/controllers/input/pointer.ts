// Mouse, touch and pen.
import { type Point, distance } from '../../geometry/vector.js';
import type { DragInput } from '../../types/events.js';
import type { Drag } from '../core/drag.js';
import { renderWatchers } from '../core/hold.js';
import { askPlugins } from '../core/hooks.js';
import { delayOf, distanceOf, handleOf, hasGrip, ignoreOf, takesAnyButton } from '../core/item-options.js';
import { canDrag, itemOn } from '../core/item.js';
import { listen, preventDefault, swallow } from '../core/listen.js';
import { INTERACTIVE, equip } from '../core/move-control.js';
import { isScroller, styleOf } from '../core/space.js';
import { beginDrag } from '../core/start.js';
import { containerOf, pathOf, rootOf, windowOf } from '../core/tree.js';

const LONG_LIST = 60;
const TOUCH_HOLD_MS = 250;
/** How far a held finger may wander before it counts as a swipe. */
const HOLD_TOLERANCE = 8;
/** The click that follows a release comes within this time. */
const CLICK_MS = 80;
/** A scrollbar that lies over the content, and the corner for resizing, are about this wide. */
const BAR = 16;
const FIELDS = 'input,textarea,select,[controls]';

export const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** Whether the path from an event's target up to its item crosses something that is not for dragging. */
export function isIgnored(path: HTMLElement[], item: HTMLElement): boolean {
  const inside = path.slice(0, path.indexOf(item) + 1);
  return (
    (path[0].isContentEditable && !item.parentElement?.isContentEditable) ||
    inside.some((element) => element.matches(`${FIELDS},${ignoreOf(item) ?? FIELDS}`))
  );
}

/** Undefined if the item needs no handle. */
function isOnHandle(path: HTMLElement[], item: HTMLElement): boolean | undefined {
  const handle = handleOf(item);
  if (handle && path.slice(0, path.indexOf(item) + 1).some((element) => element.matches(handle))) return true;
  return hasGrip(item) ? path.includes(equip(item)) : handle ? false : undefined;
}

/** Whether a press is on a scrollbar, or on the corner that resizes an element. */
function isOnBar({ offsetX, offsetY, pointerType }: PointerEvent, target: HTMLElement): boolean {
  const { clientWidth, clientHeight } = target;
  const atSide = offsetX < 0 || offsetX > Math.min(clientWidth, target.offsetWidth - BAR);
  const atFoot = offsetY > Math.min(clientHeight, target.offsetHeight - BAR);
  return (
    (atSide && atFoot && styleOf(target).resize !== 'none') ||
    (pointerType !== 'touch' &&
      isScroller(target) &&
      ((atSide && target.scrollHeight > clientHeight) || (atFoot && target.scrollWidth > clientWidth)))
  );
}

function swallowNextClick(view: Window): void {
  const done = new AbortController();
  listen(view, 'click auxclick contextmenu', (event) => event.isTrusted && swallow(event), done.signal);
  listen(view, 'touchend', preventDefault, done.signal);
  listen(view, 'pointerdown keydown', () => done.abort(), done.signal);
  setTimeout(() => done.abort(), CLICK_MS);
}

/**
 * While a press may become a text selection, Chromium makes a hit test for every move, which walks all of a long list.
 * Preventing the press stops that, and what else it would have done is done here.
 */
function pressWithoutSelecting(event: MouseEvent): void {
  const path = pathOf(event);
  if (event.button || event.shiftKey || event.detail > 1 || path.some((element) => element.matches(INTERACTIVE)))
    return;
  preventDefault(event);
  event.view!.getSelection()?.removeAllRanges();
  const focusable = path.find((element) => element.hasAttribute('tabindex'));
  if (focusable) focusable.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  else (event.view!.document.activeElement as HTMLElement | null)?.blur();
}

export function press(down: PointerEvent): void {
  const path = pathOf(down);
  const item = itemOn(path);
  if (
    !item ||
    !canDrag(item) ||
    (down.button && !takesAnyButton(item)) ||
    isIgnored(path, item) ||
    isOnBar(down, path[0])
  )
    return;
  const onHandle = isOnHandle(path, item);
  if (onHandle === false || askPlugins((plugin) => plugin.press?.(item, down)).includes(false)) return;
  const delay = delayOf(item) ?? (down.pointerType === 'touch' && !onHandle && containerOf(item) ? TOUCH_HOLD_MS : 0);
  follow(down, item, path[0], delay);
}

/** Follows one pointer from its press to its release, which may come after its drag has been cancelled. */
function follow(down: PointerEvent, item: HTMLElement, target: HTMLElement, delay: number): void {
  const { pointerId, pointerType } = down;
  const view = windowOf(item);
  const pressed = new AbortController();
  const { signal } = pressed;
  let latest = down;
  let drag: Drag | undefined;
  let captor = item;

  const stop = (): void => {
    clearTimeout(timer);
    renderWatchers.delete(capture);
    pressed.abort();
  };
  const giveUp = (): void => {
    stop();
    drag?.cancel();
  };
  // Capture keeps the moves coming over iframes. It throws if the pointer or the element has gone.
  const capture = (): void => {
    try {
      if (!drag?.signal.aborted) captor.setPointerCapture(pointerId);
    } catch {
      /* The window's listeners still hear the release. */
    }
  };
  const start = (): void => {
    drag = beginDrag(item, { input: pointerType as DragInput, point: pointOf(down), sourceEvent: down });
    if (!drag) return stop();
    if (drag.outlivesRow) captor = drag.from!.container;
    capture();
    // A render that moves the node takes its capture away, and the browser would report that as lost.
    renderWatchers.add(capture);
    if (!view.getSelection()?.isCollapsed) view.getSelection()?.removeAllRanges();
    drag.moveTo(pointOf(latest), latest);
  };
  const release = (event: PointerEvent): void => {
    stop();
    if (!drag) return;
    swallowNextClick(view);
    drag.moveTo(pointOf(event), event);
    drag.drop();
  };
  const on = (types: string, listener: (event: PointerEvent) => unknown): void =>
    listen(
      view,
      types,
      (event: PointerEvent) => event.pointerId === pointerId && event !== down && listener(event),
      signal,
    );

  const timer = delay ? setTimeout(start, delay) : 0;

  on('pointermove', (event) => {
    // The button came up while another is down, which is told as a move, or else where the page could not hear it.
    if (pointerType === 'mouse' && event.isTrusted && !(event.buttons & down.buttons))
      return event.buttons ? release(event) : giveUp();
    latest = event;
    const moved = distance(pointOf(event), pointOf(down));
    if (drag) drag.moveTo(pointOf(event), event);
    else if (delay) return moved > Math.max(HOLD_TOLERANCE, distanceOf(item)) && stop();
    else if (moved >= distanceOf(item)) start();
  });
  on('pointerup', release);
  on('pointercancel pointerdown', giveUp);
  // When the node has left the page, the event goes to the document, and the drag looks for itself.
  on('lostpointercapture', (event) => drag && (event.composedPath()[0] === captor ? drag.cancel() : capture()));
  listen(
    view,
    'contextmenu',
    (event) => (drag || down.button || pointerType !== 'mouse' ? preventDefault(event) : stop()),
    signal,
  );
  listen(
    view,
    'keydown keyup',
    (event: KeyboardEvent) => event.key === 'Shift' && drag?.moveTo(drag.pointer, event),
    signal,
  );
  // A drag ends by itself then, and its release must still fire no click.
  view.addEventListener('blur', () => drag || stop(), { signal });
  for (const root of [view, rootOf(target), rootOf(item)])
    listen(root, 'selectstart dragstart', preventDefault, signal);
  // A touch keeps its first target even when that has been removed, and then no longer bubbles.
  for (const each of [view, target])
    listen(each, 'touchmove', (event) => (drag || !delay) && preventDefault(event), signal);
  if (containerOf(item)?.members[LONG_LIST]) listen(view, 'mousedown', pressWithoutSelecting, signal);
  if (!delay && !distanceOf(item)) start();
}
