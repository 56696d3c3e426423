// A mouse drags a `transfer` item with the browser's own drag, which alone can leave the window. Within it, that is one more input.
import { announce, containerOf, itemOf, itemsIn, labelOf, listen, startDrag, translate } from '../../toolkit.js';
import { followNative, pointOf, steer } from './follow.js';
import { focusedIn, isEditable, isTransferred, outgoing, writeParcel } from './parcel.js';

function depart(item: HTMLElement, down: PointerEvent, start: DragEvent): void {
  const home = pointOf(down);
  const { x, y } = item.getBoundingClientRect();
  const drag = startDrag(item, { input: 'native', point: home, sourceEvent: start });
  if (!drag) return start.preventDefault();
  const { signal } = drag;
  const transfer = start.dataTransfer!;
  writeParcel(transfer, drag.items);
  transfer.effectAllowed = 'copyMove';
  // The press may have been on a link or an image in the item.
  transfer.setDragImage(item, home.x - x, home.y - y);
  outgoing.add(drag);
  signal.addEventListener('abort', () => outgoing.delete(drag));
  followNative(start, signal, {
    over: (event) => (steer(drag, event) || !drag.from) && !isEditable(event) && 'move',
    drop: () => drag.drop(),
    // It may come back. Meanwhile the page looks as it did.
    leave: (event) => (event.type === 'dragleave' ? drag.moveTo(home, event) : drag.cancel()),
  });
  listen(item, 'dragend', () => drag.cancel(), signal);
}

/** False if the press is the browser's to drag. The item is `draggable` for no longer, since that keeps text from being selected. */
export function offerToBrowser(item: HTMLElement, down: PointerEvent): boolean {
  if (down.pointerType !== 'mouse' || down.button || !isTransferred(item)) return true;
  const pressed = new AbortController();
  const { signal } = pressed;
  const written = item.getAttribute('draggable');
  item.draggable = true;
  signal.addEventListener('abort', () =>
    written === null ? item.removeAttribute('draggable') : item.setAttribute('draggable', written),
  );
  listen(item, 'dragstart', (event: DragEvent) => depart(item, down, event), signal);
  for (const target of [item, down.view!]) listen(target, 'pointerup dragend drop', () => pressed.abort(), signal);
  listen(down.view!, 'pointermove', (event: PointerEvent) => event.buttons || pressed.abort(), signal);
  return false;
}

/** The way to another window without a drag: copy here, paste there. */
export function listenForCopy(root: Document | ShadowRoot): void {
  root.addEventListener('copy', (event) => {
    const focused = focusedIn(root);
    const item = focused && itemOf(focused);
    const isText = isEditable(event) || !item?.ownerDocument.getSelection()?.isCollapsed;
    if (!item || isText || event.defaultPrevented || !isTransferred(item)) return;
    const list = containerOf(item);
    const selection = list ? itemsIn(list)!.filter((each) => each.hasAttribute('selected')) : [];
    writeParcel((event as ClipboardEvent).clipboardData!, selection.includes(item) ? selection : [item]);
    event.preventDefault();
    announce(item, translate(item, 'copied', { label: labelOf(item) }));
  });
}
