// The parts of an item that are not for dragging.
import { pathUpTo } from '../../dom/input-events.js';
import { isScroller, styleOf } from '../../dom/space.js';
import { ignoreOf } from '../model/item-options.js';
import { isOnWidget } from './widgets.js';

const FIELDS = 'input,textarea,select,[controls]';
/** A scrollbar that lies over the content, and the corner for resizing, are about this wide. */
const BAR = 16;

/** Whether the path from an event's target up to its item crosses a field, a widget, or something that `ignore` names. */
export function isIgnored(path: HTMLElement[], item: HTMLElement): boolean {
  if (path[0].isContentEditable && !item.parentElement?.isContentEditable) return true;
  const ignored = ignoreOf(item);
  const selector = ignored ? `${FIELDS},${ignored}` : FIELDS;
  return pathUpTo(path, item).some((element) => element.matches(selector)) || isOnWidget(path, item);
}

/** Right-to-left content has its scrollbar on the left. */
function isAtBarSide(offsetX: number, target: HTMLElement): boolean {
  if (styleOf(target).direction === 'rtl') return offsetX < Math.max(target.clientLeft, BAR);
  return offsetX < 0 || offsetX > Math.min(target.clientWidth, target.offsetWidth - BAR);
}

/** Whether a press is on a scrollbar, or on the corner that resizes an element. */
export function isOnScrollbar({ offsetX, offsetY, pointerType }: PointerEvent, target: HTMLElement): boolean {
  const { clientWidth, clientHeight } = target;
  const isAtSide = isAtBarSide(offsetX, target);
  const isAtFoot = offsetY > Math.min(clientHeight, target.offsetHeight - BAR);
  if (isAtSide && isAtFoot && styleOf(target).resize !== 'none') return true;
  if (pointerType === 'touch' || !isScroller(target)) return false;
  return (isAtSide && target.scrollHeight > clientHeight) || (isAtFoot && target.scrollWidth > clientWidth);
}
