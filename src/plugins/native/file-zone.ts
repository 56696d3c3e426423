// A zone with `files`: drops, the picker, paste and its form.
import {
  type Option,
  clearStates,
  createKitNode,
  defineFlag,
  isList,
  isLocked,
  itemOf,
  itemsIn,
  listen,
  showState,
  translate,
} from '../../toolkit.js';
import { matchesAccept } from './accept.js';
import { followNative } from './follow.js';
import { isEditable, isTransferred, outgoing, rulesIn } from './parcel.js';
import { readFiles, textIn } from './read.js';
import { acceptedBy, filesIn, fire, nameOf, receive, roomIn } from './receive.js';

const PICKER_LOOKS = /* css */ `
  :host { position: absolute }
  button { padding: .3em .8em; font: inherit; white-space: nowrap; opacity: 0; pointer-events: none }
  button:focus-visible { opacity: 1 }
`;

const hasFiles = defineFlag('files');

/** An empty `files` is not the same as none. */
export const filesOption: Option<string | null> = Object.assign(
  (zone: Element) => (hasFiles(zone) ? acceptedBy(zone) : null),
  { ...acceptedBy },
);

const zones = new Set<HTMLElement>();
let isFollowing = false;

const zoneOn = (event: Event): HTMLElement | undefined =>
  (event.composedPath() as HTMLElement[]).find((element) => zones.has(element));

function mayTake(zone: HTMLElement, { items }: DataTransfer): boolean {
  const files = [...items].filter(({ kind }) => kind === 'file');
  return (
    !isLocked(zone) &&
    (!files.length || (roomIn(zone) > 0 && files.some(({ type }) => matchesAccept(acceptedBy(zone), { type }))))
  );
}

/** A field in a zone keeps the text that is meant for it. */
const isForField = (event: Event, { types }: DataTransfer): boolean => isEditable(event) && !types.includes('Files');

async function take(zone: HTMLElement, transfer: DataTransfer, event: Event, done?: () => void): Promise<void> {
  const [data, haul] = [textIn(transfer), readFiles(transfer)];
  receive(zone, 'then' in haul ? await haul : haul, data, event);
  done?.();
}

function followFiles(first: DragEvent): void {
  if (isFollowing || outgoing.size || !first.dataTransfer) return;
  isFollowing = true;
  const following = new AbortController();
  let entered: HTMLElement | undefined;
  let isVetoed = false;
  let pointed: HTMLElement | undefined;
  const enter = (zone: HTMLElement | undefined, event: Event): void => {
    const left = entered;
    if (zone === left) return;
    entered = zone;
    if (left) fire(left, 'drag-leave', event);
    isVetoed = !!zone && fire(zone, 'drag-enter', event) && !fire(zone, 'drag-over', event);
  };
  const stop = (): void => {
    isFollowing = false;
    following.abort();
    clearStates(following);
  };
  const leave = (event: Event): void => {
    stop();
    enter(undefined, event);
  };
  followNative(first, following.signal, {
    leave,
    over(event) {
      const transfer = event.dataTransfer!;
      // An item from another window comes to a zone that takes those as an item.
      const wanted = [...zones].filter(
        (zone) => zone.ownerDocument === first.view?.document && !(isTransferred(zone) && rulesIn(transfer)),
      );
      const active = wanted.filter((zone) => mayTake(zone, transfer));
      pointed = isForField(event, transfer) ? undefined : wanted.find((zone) => zone === zoneOn(event));
      enter(
        active.find((zone) => zone === pointed),
        event,
      );
      showState(following, 'active', active);
      showState(following, 'over', [isVetoed ? null : entered]);
      showState(following, 'refused', [entered && !isVetoed ? null : pointed]);
      // Also a zone that refuses keeps the drop, or the browser would leave the page for the file.
      return !!pointed && 'copy';
    },
    drop(event) {
      if (isVetoed) return leave(event);
      stop();
      void take(pointed!, event.dataTransfer!, event, () => enter(undefined, event));
    },
  });
}

/** To the zone that has the focus, or else, if nothing has, the one under the pointer. */
function paste(event: ClipboardEvent): void {
  const transfer = event.clipboardData;
  const isFor = (zone: HTMLElement): boolean =>
    zone.matches(zone.ownerDocument.activeElement === zone.ownerDocument.body ? ':hover' : ':focus-within');
  const zone = zoneOn(event) ?? [...zones].findLast(isFor);
  if (!zone || !transfer?.types.length || event.defaultPrevented || isForField(event, transfer)) return;
  event.preventDefault();
  void take(zone, transfer, event);
}

function addPicker(zone: HTMLElement, signal: AbortSignal): void {
  const picker = createKitNode(zone, 'drag-picker', PICKER_LOOKS);
  const [button, input] = (['button', 'input'] as const).map((tag) => zone.ownerDocument.createElement(tag)) as [
    HTMLButtonElement,
    HTMLInputElement,
  ];
  const refresh = (): void => {
    button.textContent = translate(zone, 'chooseFiles');
    button.ariaDisabled = String(isLocked(zone));
  };
  input.type = 'file';
  input.hidden = true;
  input.onclick = (event) => event.stopPropagation();
  input.onchange = (event) => {
    receive(zone, { files: [...input.files!] }, {}, event);
    // Or the same file could not be chosen again.
    input.value = '';
  };
  refresh();
  button.part.add('picker');
  picker.setAttribute('exportparts', 'picker');
  picker.shadowRoot!.replaceChildren(button, input);
  zone.shadowRoot!.prepend(picker);
  listen(zone, 'focusin', refresh, signal);
  zone.addEventListener(
    'click',
    (event) => {
      const path = event.composedPath() as HTMLElement[];
      const isElsewhere =
        itemsIn(zone)!.includes(itemOf(event.target as Element)!) ||
        isEditable(event) ||
        path
          .slice(0, path.indexOf(zone))
          .some((element) => element !== button && element.matches?.('a[href],button,input,select,summary,label'));
      if (isElsewhere || event.defaultPrevented || zoneOn(event) !== zone || isLocked(zone) || !roomIn(zone)) return;
      button.focus({ preventScroll: true });
      input.accept = acceptedBy(zone);
      input.multiple = roomIn(zone) > 1;
      input.click();
    },
    { signal },
  );
  signal.addEventListener('abort', () => picker.remove());
}

function joinForm(zone: HTMLElement, signal: AbortSignal): void {
  const root = zone.getRootNode();
  const isOwnForm = ({ target }: Event): boolean => target === (zone as HTMLInputElement).form;
  listen(
    root,
    'formdata',
    (event: FormDataEvent) => {
      const name = nameOf(zone);
      if (name && isOwnForm(event) && !zone.matches(':disabled'))
        for (const file of filesIn(zone)) event.formData.append(name, file);
    },
    signal,
  );
  root.addEventListener('reset', (event) => isOwnForm(event) && !event.defaultPrevented && filesIn(zone).splice(0), {
    signal,
  });
}

export function takeFiles(zone: HTMLElement, signal: AbortSignal): void {
  if (!hasFiles(zone) || isList(zone) || !itemsIn(zone)) return;
  zones.add(zone);
  signal.addEventListener('abort', () => zones.delete(zone));
  // The same listener is added only once, however many zones there are.
  listen(zone.ownerDocument, 'dragenter dragover', followFiles);
  zone.ownerDocument.addEventListener('paste', paste);
  addPicker(zone, signal);
  joinForm(zone, signal);
}
