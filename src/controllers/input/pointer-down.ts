// Whether a mouse, touch or pen that goes down may drag an item, and after how long.
import { pathUpTo } from '../../dom/input-events.js';
import { pathOf } from '../../dom/listen.js';
import type { StartDrag } from '../drag/drag.js';
import { TOUCH_HOLD_MS, delayOf, handleOf, hasGrip, takesAnyButton } from '../model/item-options.js';
import { canDrag } from '../model/item.js';
import { updateMoveControl } from '../model/move-control.js';
import { valueFor } from '../model/per-pointer.js';
import { askPlugins } from '../model/plugins.js';
import { containerOf, itemOn } from '../model/registry.js';
import { gestureFor } from './gestures.js';
import { isIgnored, isOnScrollbar } from './ignored.js';
import { Press, touchPressOn } from './press.js';

const needsHandle = (item: HTMLElement): boolean => hasGrip(item) || handleOf(item) !== null;

function isOnHandle(path: HTMLElement[], item: HTMLElement): boolean {
  const handle = handleOf(item);
  if (handle && pathUpTo(path, item).some((element) => element.matches(handle))) return true;
  return hasGrip(item) && path.includes(updateMoveControl(item));
}

function mayDrag(down: PointerEvent, path: HTMLElement[], item: HTMLElement): boolean {
  if (!canDrag(item) || (down.button !== 0 && !takesAnyButton(item))) return false;
  if (isIgnored(path, item) || isOnScrollbar(down, path[0])) return false;
  if (needsHandle(item) && !isOnHandle(path, item)) return false;
  return !askPlugins((plugin) => plugin.press?.(item, down)).includes(false);
}

function delayFor({ pointerType }: PointerEvent, item: HTMLElement): number {
  // A swipe over a list has to scroll it.
  const needsHold = pointerType === 'touch' && containerOf(item) && !needsHandle(item);
  return valueFor(pointerType, delayOf(item)) ?? (needsHold ? TOUCH_HOLD_MS : 0);
}

/** True if the finger has joined one that is down on the item already. */
function joinPress(down: PointerEvent, item: HTMLElement, startDrag: StartDrag): boolean {
  const press = down.pointerType === 'touch' ? touchPressOn(item) : undefined;
  if (!press || !askPlugins((plugin) => plugin.pinches?.(item)).includes(true)) return false;
  press.addFinger(down, startDrag);
  return true;
}

export function onPointerDown(down: PointerEvent, startDrag: StartDrag): void {
  const path = pathOf(down);
  const item = itemOn(path);
  if (!item || joinPress(down, item, startDrag)) return;
  const gesture = down.button === 0 && canDrag(item) ? gestureFor(item, down) : undefined;
  if (gesture) new Press(down, item, 0, (held, options) => startDrag(held, { ...options, gesture })).follow();
  else if (mayDrag(down, path, item)) new Press(down, item, delayFor(down, item), startDrag).follow();
}
