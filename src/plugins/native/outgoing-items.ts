// A mouse drags a `transfer` item with the browser's own drag, which alone can leave the window.
// Within the window, that is one more input.
import {
  type ActiveDrag,
  type Point,
  announce,
  containerOf,
  defineFlag,
  itemOf,
  itemsIn,
  labelOf,
  listen,
  startDrag,
  translate,
} from '../../toolkit.js';
import { focusedIn, isOnEditable, pointOf } from './dom.js';
import { hasTransfer, writeItems } from './item-data.js';
import { type NativeDragEvent, followNativeDrag, mayBeTaken, outgoingDrags } from './native-drag.js';

const isSelected = defineFlag('selected');

function followOutgoingDrag(drag: ActiveDrag, dragStart: NativeDragEvent, pressPoint: Point): void {
  followNativeDrag(dragStart, drag.signal, {
    over(event) {
      drag.moveTo(pointOf(event), event);
      // A free item can be dropped anywhere.
      const canDrop = !drag.from || mayBeTaken(drag, event);
      return canDrop && !isOnEditable(event) ? 'move' : undefined;
    },
    drop: () => drag.drop(),
    leave(event) {
      // It may come back. Meanwhile the page looks as it did.
      if (event.type === 'dragleave') drag.moveTo(pressPoint, event);
      else drag.cancel();
    },
  });
}

function startOutgoingDrag(item: HTMLElement, press: PointerEvent, dragStart: NativeDragEvent): void {
  const pressPoint = pointOf(press);
  const corner = item.getBoundingClientRect();
  const drag = startDrag(item, { input: 'native', point: pressPoint, sourceEvent: dragStart });
  if (!drag) {
    dragStart.preventDefault();
    return;
  }
  const transfer = dragStart.dataTransfer;
  writeItems(transfer, drag.items);
  transfer.effectAllowed = 'copyMove';
  // The press may have been on a link or an image in the item.
  transfer.setDragImage(item, pressPoint.x - corner.x, pressPoint.y - corner.y);

  outgoingDrags.add(drag);
  drag.signal.addEventListener('abort', () => outgoingDrags.delete(drag));
  followOutgoingDrag(drag, dragStart, pressPoint);
  listen(item, 'dragend', () => drag.cancel(), drag.signal);
}

/** A signal that aborts when the press, or the native drag that it became, is over. */
function untilRelease(item: HTMLElement, press: PointerEvent): AbortSignal {
  const controller = new AbortController();
  const { signal } = controller;
  const view = press.view ?? window;
  function onPointerMove(event: PointerEvent): void {
    if (!event.buttons) controller.abort();
  }
  for (const target of [item, view]) listen(target, 'pointerup dragend drop', () => controller.abort(), signal);
  listen(view, 'pointermove', onPointerMove, signal);
  return signal;
}

function makeDraggable(item: HTMLElement, signal: AbortSignal): void {
  const authorsValue = item.getAttribute('draggable');
  item.draggable = true;
  signal.addEventListener('abort', () => {
    if (authorsValue === null) item.removeAttribute('draggable');
    else item.setAttribute('draggable', authorsValue);
  });
}

/** False if the press is the browser's to drag, so that the kit leaves it alone. */
export function onPress(item: HTMLElement, press: PointerEvent): boolean {
  if (press.pointerType !== 'mouse' || press.button !== 0 || !hasTransfer(item)) return true;
  const signal = untilRelease(item, press);
  // For no longer than the press, since `draggable` keeps text from being selected.
  makeDraggable(item, signal);
  listen(item, 'dragstart', (event: NativeDragEvent) => startOutgoingDrag(item, press, event), signal);
  return false;
}

/** The selected items of the item's container if it is one of them, or else the item alone. */
function itemsToCopy(item: HTMLElement): HTMLElement[] {
  const container = containerOf(item);
  if (!container) return [item];
  const selection = (itemsIn(container) ?? []).filter(isSelected);
  return selection.includes(item) ? selection : [item];
}

function copyFocusedItem(root: Document | ShadowRoot, event: ClipboardEvent): void {
  const focused = focusedIn(root);
  if (!focused || !event.clipboardData || event.defaultPrevented) return;
  const item = itemOf(focused);
  if (!item) return;
  const isCopyingText = isOnEditable(event) || !item.ownerDocument.getSelection()?.isCollapsed;
  if (isCopyingText || !hasTransfer(item)) return;
  writeItems(event.clipboardData, itemsToCopy(item));
  event.preventDefault();
  announce(item, translate(item, 'copied', { label: labelOf(item) }));
}

/** The way to another window without a drag: copy here, paste there. */
export function listenForCopy(root: Document | ShadowRoot): void {
  root.addEventListener('copy', (event) => copyFocusedItem(root, event as ClipboardEvent));
}
