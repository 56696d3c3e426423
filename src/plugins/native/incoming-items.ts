// Items that come from another window, by a drag or by a paste.
import { type ActiveDrag, containerOf, itemsIn, lineage, listen } from '../../toolkit.js';
import { focusedIn, isOnEditable, pathOf, pointOf } from './dom.js';
import { readSummary } from './item-data.js';
import { type NativeDragEvent, followNativeDrag, isIncoming, mayBeTaken } from './native-drag.js';
import { dropStandIns, itemTagOf, startStandInDrag } from './stand-ins.js';

let incomingDrag: ActiveDrag | undefined;

function followIncomingDrag(drag: ActiveDrag, first: NativeDragEvent): void {
  drag.signal.addEventListener('abort', () => {
    incomingDrag = undefined;
  });
  followNativeDrag(first, drag.signal, {
    over(event) {
      drag.moveTo(pointOf(event), event);
      return mayBeTaken(drag, event) && !isOnEditable(event) ? 'copy' : undefined;
    },
    drop: (event) => dropStandIns(drag, event.dataTransfer),
    leave: () => drag.cancel(),
  });
}

function onHover(event: DragEvent): void {
  if (!isIncoming(event)) return;
  const summary = readSummary(event.dataTransfer);
  if (!summary || !event.view) return;
  const container = pathOf(event).find(itemsIn);
  if (incomingDrag) {
    // A container that holds another kind of element needs stand-ins of that kind.
    const needsOtherTag = container !== undefined && itemTagOf(container) !== incomingDrag.item.localName;
    if (!needsOtherTag) return;
    incomingDrag.cancel();
  }
  const page = event.view.document;
  incomingDrag = startStandInDrag(summary, { page, container, sourceEvent: event, point: pointOf(event) });
  if (incomingDrag) followIncomingDrag(incomingDrag, event);
}

const hoveredContainer = (page: Document): HTMLElement | undefined =>
  [...page.querySelectorAll<HTMLElement>(':hover')].findLast(itemsIn);

/** After the item that has the focus, or else at the end. */
function pasteIndex(container: HTMLElement, focusPath: HTMLElement[]): number {
  const items = itemsIn(container) ?? [];
  const focusedItem = focusPath.find((element) => containerOf(element) === container);
  const focusedIndex = items.findIndex((item) => item === focusedItem);
  return focusedIndex < 0 ? items.length : focusedIndex + 1;
}

/** To the container that has the focus, or else the one under the pointer. */
function onPaste(event: ClipboardEvent): void {
  const transfer = event.clipboardData;
  const page = (event.target as Node).ownerDocument;
  if (!transfer || !page) return;
  const summary = readSummary(transfer);
  if (!summary || event.defaultPrevented || isOnEditable(event)) return;

  const focusPath = lineage(focusedIn(page));
  const container = focusPath.find(itemsIn) ?? hoveredContainer(page);
  if (!container) return;
  const drag = startStandInDrag(summary, { page, container, sourceEvent: event });
  if (!drag) return;
  const isAccepted = drag.placeAt({ container, index: pasteIndex(container, focusPath) });
  if (!isAccepted) {
    drag.cancel();
    return;
  }
  event.preventDefault();
  dropStandIns(drag, transfer);
}

export function listenForIncomingItems(root: Document | ShadowRoot): void {
  listen(root, 'dragenter dragover', onHover);
  listen(root, 'paste', onPaste);
}
