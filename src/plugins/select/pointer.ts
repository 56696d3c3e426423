// The clicks and taps that select.
import { isOnWidget, listen, listenAfterPage, moveControlOf } from '../../toolkit.js';
import { clearSelection, selectRange, setAnchor, toggleItem } from './actions.js';
import { type SelectionTarget, CONTROLS, hasCtrlOrMeta, selectionTargetOf } from './event-target.js';
import { reflectSelected } from './selection.js';

/** Safari says `mouse` in the click of a tap, so the press is asked. */
let wasPressedByMouse = false;

function isOnPageControl({ item, path }: SelectionTarget): boolean {
  const moveControl = moveControlOf(item);
  return path.some((element) => element !== moveControl && element.matches(CONTROLS)) || isOnWidget(path, item);
}

function onPointerDown(event: PointerEvent): void {
  wasPressedByMouse = event.pointerType === 'mouse';
}

/** Keeps Shift from selecting text, and Firefox from selecting table cells. */
function onMouseDown(event: MouseEvent): void {
  if (!event.shiftKey && !hasCtrlOrMeta(event)) return;
  const target = selectionTargetOf(event);
  if (target && !isOnPageControl(target)) event.preventDefault();
}

function onClick(event: MouseEvent): void {
  const isTap = event.isTrusted && !wasPressedByMouse;
  wasPressedByMouse = false;
  const target = selectionTargetOf(event);
  if (!target) return;
  const { item, path } = target;
  const moveControl = moveControlOf(item);
  const isOnToggle = path.some((element) => element.matches('[data-select]'));
  if (!isOnToggle && isOnPageControl(target)) return;

  const keepOthers = isOnToggle || hasCtrlOrMeta(event);
  const isPlain = !keepOthers && !event.shiftKey;
  // A plain click on the move control picks the item up.
  if (isPlain && path.includes(moveControl)) return;
  if (isPlain && !isTap) {
    setAnchor(item);
    clearSelection(item);
    return;
  }

  if (event.shiftKey) selectRange(item, { keepOthers });
  else toggleItem(item);
  // A click flips a checkbox, also when it leaves the selection as it was.
  reflectSelected(item);
  if (!isOnToggle) moveControl.focus({ preventScroll: true });
}

export function listenForClicks(root: Document | ShadowRoot): void {
  listen(root, 'pointerdown', onPointerDown);
  root.addEventListener('mousedown', onMouseDown as EventListener);
  listenAfterPage(root, 'click', onClick);
}
