// Pick, then place: the one mode for keys, single clicks, voice control and screen readers.
import { pathUpTo, pointOf, swallow } from '../../dom/input-events.js';
import { listen, pathOf, preventDefault } from '../../dom/listen.js';
import { setMark } from '../../dom/marks.js';
import { isClosedRoot, rootOf, windowOf } from '../../dom/tree.js';
import { activeDrags, isPickedUp } from '../drag/active-drags.js';
import type { Drag, StartDrag } from '../drag/drag.js';
import { innerButtonOf } from '../model/component-handles.js';
import { handleOf } from '../model/item-options.js';
import { canDrag } from '../model/item.js';
import { keys } from '../model/keys.js';
import { INTERACTIVE, updateMoveControl } from '../model/move-control.js';
import { askPlugins } from '../model/plugins.js';
import { controllers, itemOn } from '../model/registry.js';
import { allowDoubleClick, isRepeat } from './double-click.js';
import { gestureFor } from './gestures.js';
import { hintHowToMove } from './how-to-move.js';
import { isIgnored } from './ignored.js';
import { isOwnClick } from './own-click.js';
import { hasPosition, placeByClick } from './place-by-click.js';
import { isShortcut, placeByKey, takeKey } from './place-by-key.js';

const hasModifier = (event: KeyboardEvent | MouseEvent): boolean => isShortcut(event) || event.shiftKey;

const isInteractive = (element: Element): boolean => element.matches(INTERACTIVE);

function listenForPlacing(drag: Drag, control: HTMLElement): void {
  const { item, signal } = drag;
  const view = windowOf(item);
  const root = rootOf(item);
  const place = (event: KeyboardEvent | MouseEvent): void => {
    if ('key' in event) placeByKey(drag, event);
    else placeByClick(drag, event, control);
  };
  // What happens in a closed root is heard there, since the window is not told its path.
  const placeFromWindow = (event: KeyboardEvent | MouseEvent): void => {
    if (!isClosedRoot(root) || pathOf(event)[0] !== root.host) place(event);
  };
  if (isClosedRoot(root)) listen(root, 'keydown click', place, signal);
  listen(view, 'keydown click', placeFromWindow, signal);
  // The click that places the item must not take the focus first.
  const keepFocus = (down: MouseEvent): void => {
    if (!isRepeat(down)) preventDefault(down);
  };
  listen(view, 'mousedown', keepFocus, signal);
}

/** When the focused element gets the place buttons as a child, Orca loses its place and reads on from the caret. */
function lendCaret({ item, signal }: Drag): void {
  const selection = windowOf(item).getSelection();
  if (!selection || item.contains(selection.focusNode)) return;
  selection.collapse(item, 0);
  // The drop would leave it behind, and Orca with it.
  signal.addEventListener('abort', () => {
    if (selection.isCollapsed && selection.focusNode === item) selection.removeAllRanges();
  });
}

/** In a closed root, the listeners that pick an item up run before those of one that is picked up already. */
const isAnyPickedUp = (): boolean =>
  [...activeDrags].some((other) => isPickedUp(other.item) || (other.gesture && !other.hasPointer));

/** A click on a plug-in's handle takes it, and the next click puts it there. False if it is on none. */
function takeHandle(item: HTMLElement, click: MouseEvent, startDrag: StartDrag): boolean {
  const gesture = hasPosition(click) && canDrag(item) && !isAnyPickedUp() ? gestureFor(item, click) : undefined;
  const drag = gesture && startDrag(item, { input: 'click', sourceEvent: click, gesture });
  if (!drag) return !!gesture;
  const control = updateMoveControl(item);
  control.focus({ preventScroll: true });
  drag.moveTo(pointOf(click));
  // A mouse or pen that hovers shows what the next click would do.
  const showAhead = (move: PointerEvent): void => {
    if (move.pointerType !== 'touch') drag.moveTo(pointOf(move), move);
  };
  listen(windowOf(item), 'pointermove', showAhead, drag.signal);
  listenForPlacing(drag, control);
  drag.say('picked');
  swallow(click);
  return true;
}

/** False if the item cannot be picked up now. */
export function pickUp(item: HTMLElement, sourceEvent: KeyboardEvent | MouseEvent, startDrag: StartDrag): boolean {
  if (isAnyPickedUp()) return false;
  const isKey = 'key' in sourceEvent;
  const drag = startDrag(item, { input: isKey ? 'keyboard' : 'click', sourceEvent });
  if (!drag) return false;
  const control = updateMoveControl(item);
  // WebKit does not focus a button that is clicked.
  control.focus({ preventScroll: true });
  if (control === item) lendCaret(drag);
  setMark(item, 'dragging', 'picked');
  if (!isKey && hasPosition(sourceEvent)) allowDoubleClick(drag, sourceEvent);
  listenForPlacing(drag, control);
  drag.say('picked');
  hintHowToMove(drag);
  return true;
}

/** A plug-in may do something else in place of picking up. False if nothing happens. */
function pressControl(item: HTMLElement, event: KeyboardEvent | MouseEvent, startDrag: StartDrag): boolean {
  if (isAnyPickedUp()) return false;
  if (canDrag(item) && askPlugins((plugin) => plugin.pick?.(item, event)).includes(true)) return true;
  return pickUp(item, event, startDrag);
}

/** An item that is itself a link or a button keeps Enter, and one that is a field keeps every key. */
const keepsKey = (item: HTMLElement, key: string): boolean =>
  isIgnored([item], item) || (key === 'Enter' && isInteractive(item));

export function pickByKey(event: KeyboardEvent, startDrag: StartDrag): void {
  if (!keys.pick.includes(event.key) || hasModifier(event)) return;
  const path = pathOf(event);
  const item = itemOn(path);
  if (!item || path[0] !== updateMoveControl(item)) return;
  if (path[0] === item && keepsKey(item, event.key)) return;
  // A key that is still down from the drop would click the button again.
  if (event.repeat || pressControl(item, event, startDrag)) takeKey(event);
}

function isClickOnControl(click: MouseEvent, item: HTMLElement): boolean {
  const path = pathUpTo(pathOf(click), item);
  const control = updateMoveControl(item);
  const handle = handleOf(item);
  // An item may have further handles besides the one in the tab order.
  const depth = path.findIndex((element) => element === control || (handle !== null && element.matches(handle)));
  if (depth < 0) return false;
  const isOtherControl = (element: Element): boolean =>
    isInteractive(element) && (path[depth] === item || element !== innerButtonOf(path[depth]));
  if (path.slice(0, depth).some(isOtherControl)) return false;
  const isAfterPage = click.eventPhase === Event.BUBBLING_PHASE;
  if (path[depth] !== item) return !isAfterPage;
  // Where the item is its own control, the page's listeners go first and may keep the click for themselves.
  const isPointerOnPlainHost = hasPosition(click) && !!controllers.get(item)?.isPlain;
  return isAfterPage && !isInteractive(item) && !isPointerOnPlainHost;
}

export function pickByClick(click: MouseEvent, startDrag: StartDrag): void {
  const path = pathOf(click);
  const item = itemOn(path);
  if (!item || hasModifier(click) || click.defaultPrevented || isRepeat(click)) return;
  if (isOwnClick() || takeHandle(item, click, startDrag)) return;
  if (!isClickOnControl(click, item) || isIgnored(path, item)) return;
  if (pressControl(item, click, startDrag)) preventDefault(click);
}
