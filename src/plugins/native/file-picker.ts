// A click on a zone opens the file picker. So does a button, which shows on keyboard focus.
import { createKitNode, isLocked, itemOf, itemsIn, listen, translate } from '../../toolkit.js';
import { patternsIn } from './accept.js';
import { isOnEditable, pathOf } from './dom.js';
import { dropOnZone } from './file-drop.js';
import { acceptOf, fileZoneOn, roomIn } from './file-store.js';

const PICKER_STYLES = /* css */ `
  :host { position: absolute }
  button { padding: .3em .8em; font: inherit; white-space: nowrap; opacity: 0; pointer-events: none }
  button:focus-visible { opacity: 1 }
`;

/** A click on one of these is theirs. */
const CONTROLS = 'a[href],button,input,select,summary,label';

function createFileInput(zone: HTMLElement): HTMLInputElement {
  const input = zone.ownerDocument.createElement('input');
  input.type = 'file';
  input.hidden = true;
  // These would cross the shadow roots, and seem to be the zone's own.
  for (const type of ['click', 'input']) input.addEventListener(type, (event) => event.stopPropagation());
  input.addEventListener('change', (event) => {
    dropOnZone(zone, { files: [...(input.files ?? [])] }, {}, event);
    // Or the same file could not be chosen again.
    input.value = '';
  });
  return input;
}

function createButton(zone: HTMLElement, signal: AbortSignal): HTMLButtonElement {
  const button = zone.ownerDocument.createElement('button');
  function refresh(): void {
    button.textContent = translate(zone, 'chooseFiles');
    button.ariaDisabled = String(isLocked(zone));
  }
  refresh();
  listen(zone, 'focusin', refresh, signal);
  button.setAttribute('part', 'picker');
  return button;
}

/** Whether a click is for something in the zone: an item, a field, a control or another zone. */
function isForContent(event: MouseEvent, zone: HTMLElement, pickerButton: HTMLElement): boolean {
  const item = itemOf(event.target as Element);
  if (item && itemsIn(zone)?.includes(item)) return true;
  if (isOnEditable(event) || fileZoneOn(event) !== zone) return true;
  const path = pathOf(event);
  const insideZone = path.slice(0, path.indexOf(zone));
  return insideZone.some((element) => element !== pickerButton && element.matches?.(CONTROLS));
}

export function addFilePicker(zone: HTMLElement, signal: AbortSignal): void {
  const button = createButton(zone, signal);
  const input = createFileInput(zone);
  const picker = createKitNode(zone, 'drag-picker', PICKER_STYLES);
  picker.setAttribute('exportparts', 'picker');
  picker.shadowRoot?.replaceChildren(button, input);
  zone.shadowRoot?.prepend(picker);
  signal.addEventListener('abort', () => picker.remove());

  function onClick(event: MouseEvent): void {
    if (event.defaultPrevented || isForContent(event, zone, button)) return;
    if (isLocked(zone) || roomIn(zone) === 0) return;
    button.focus({ preventScroll: true });
    input.accept = patternsIn(acceptOf(zone)).join();
    input.multiple = roomIn(zone) > 1;
    input.click();
  }
  zone.addEventListener('click', onClick, { signal });
}
