// Sets up a zone with `files`, for drops, pastes, the picker and its form.
import { isList, itemsIn, listen, revalidate, warn } from '../../toolkit.js';
import { unreadableIn } from './accept.js';
import { followFileDrag } from './file-drag.js';
import { dropTransfer, isTextForField } from './file-drop.js';
import { addFilePicker } from './file-picker.js';
import { acceptOf, fileZoneOn, fileZones, joinForm, takesFiles } from './file-store.js';

/** A paste goes to the zone that has the focus or, if nothing has, to the one under the pointer. */
function isPasteTarget(zone: HTMLElement): boolean {
  const { activeElement, body } = zone.ownerDocument;
  return zone.matches(activeElement === body ? ':hover' : ':focus-within');
}

function onPaste(event: ClipboardEvent): void {
  const transfer = event.clipboardData;
  if (!transfer || transfer.types.length === 0 || event.defaultPrevented) return;
  const zone = fileZoneOn(event) ?? [...fileZones].findLast(isPasteTarget);
  if (!zone || isTextForField(event, transfer)) return;
  event.preventDefault();
  void dropTransfer(zone, transfer, event);
}

const isZone = (element: HTMLElement): boolean => !isList(element) && itemsIn(element) !== undefined;

function warnOfUnreadableTypes(zone: HTMLElement): void {
  const words = unreadableIn(acceptOf(zone)).join(' ');
  if (words) warn(zone, `cannot read "${words}" in files. It takes extensions and types, such as .pdf or image/*.`);
}

export function setUpFileZone(zone: HTMLElement, signal: AbortSignal): void {
  if (!takesFiles(zone) || !isZone(zone)) return;
  fileZones.add(zone);
  revalidate(zone);
  signal.addEventListener('abort', () => {
    fileZones.delete(zone);
    revalidate(zone);
  });
  warnOfUnreadableTypes(zone);
  // The same listener is added only once, however many zones there are.
  listen(zone.ownerDocument, 'dragenter dragover', followFileDrag);
  zone.ownerDocument.addEventListener('paste', onPaste);
  addFilePicker(zone, signal);
  joinForm(zone, signal);
}
