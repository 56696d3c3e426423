// What a zone does with files and text, however they came.
import {
  type OutsideDragDetail,
  type OutsideDropDetail,
  announce,
  emit,
  fireFormEvents,
  isLocked,
  translate,
  warn,
} from '../../toolkit.js';
import { matchesAccept } from './accept.js';
import { isOnEditable } from './dom.js';
import { acceptOf, filesIn, itemCountOf, nameOf, roomIn } from './file-store.js';
import { type DroppedFiles, MOST_FILES, readFiles, readText } from './read-transfer.js';

/** So many rejected files are named aloud. */
const MOST_NAMED = 5;
/** So many characters of refused text are read aloud. */
const LONGEST_QUOTE = 100;

/** For each zone, how many drops are waiting for their `waitUntil` promises. */
const pendingDrops = new WeakMap<Element, number>();

/** A field in a zone keeps the text that is meant for it. */
export const isTextForField = (event: Event, { types }: DataTransfer): boolean =>
  isOnEditable(event) && !types.includes('Files');

/** Fires an event of a drag that has no item. False if a listener prevented it. */
export function emitOnZone(
  zone: HTMLElement,
  type: 'drag-enter' | 'drag-over' | 'drag-leave' | 'drag-drop',
  sourceEvent: Event & Partial<MouseEvent>,
  dropDetail?: Partial<OutsideDropDetail>,
): boolean {
  const { clientX = 0, clientY = 0 } = sourceEvent;
  const detail: OutsideDragDetail = {
    item: null,
    items: [],
    value: '',
    input: 'native',
    from: null,
    target: null,
    hovered: null,
    preview: null,
    placeholder: null,
    to: { container: zone, index: itemCountOf(zone) },
    x: 0,
    y: 0,
    deltaX: 0,
    deltaY: 0,
    pressure: 0,
    clientX,
    clientY,
    sourceEvent,
    ...dropDetail,
  };
  const isCancelable = type === 'drag-over' || type === 'drag-drop';
  return emit(zone, type, detail, isCancelable);
}

/** Divides what was dropped into what the zone takes, by `files` and `max`, and the rest. */
function sortOut(zone: HTMLElement, dropped: DroppedFiles): { files: File[]; rejected: File[] } {
  const matching = dropped.files.filter((file) => matchesAccept(acceptOf(zone), file));
  const files = matching.slice(0, roomIn(zone));
  const taken = new Set(files);
  const others = dropped.files.filter((file) => !taken.has(file));
  return { files, rejected: [...others, ...(dropped.unread ?? [])] };
}

/** Empty if there are no files. */
function describeRejected(zone: HTMLElement, files: File[]): string {
  const named = files.slice(0, MOST_NAMED).map((file) => file.name);
  if (files.length > MOST_NAMED) named.push('…');
  const names = named.join(', ');
  return names ? translate(zone, 'filesRejected', { names }) : '';
}

/** For a drop that is prevented or taken back: names its files, or else quotes its text. */
function describeRefusal(zone: HTMLElement, files: File[], data: Record<string, string>): string {
  const aboutFiles = describeRejected(zone, files);
  if (aboutFiles) return aboutFiles;
  return translate(zone, 'filesRejected', { names: data['text/plain']?.slice(0, LONGEST_QUOTE) ?? '' });
}

function describeDrop(zone: HTMLElement, files: File[], rejected: File[]): string {
  if (files.length === 0 && rejected.length === 0) return translate(zone, 'textAdded').trim();
  const added = files.length > 0 ? translate(zone, 'filesAdded', { count: files.length }) : '';
  return `${added} ${describeRejected(zone, rejected)}`.trim();
}

function changePendingCount(zone: HTMLElement, change: number): void {
  const pending = (pendingDrops.get(zone) ?? 0) + change;
  pendingDrops.set(zone, pending);
  zone.toggleAttribute('pending', pending > 0);
}

/** Marks the zone `pending` until the promises settle, and takes the files out again if one rejects. */
function awaitPromises(zone: HTMLElement, promises: PromiseLike<unknown>[], files: File[], refusal: string): void {
  function rollBack(): void {
    // In place, since the page may hold the array.
    const kept = filesIn(zone);
    kept.splice(0, Infinity, ...kept.filter((file) => !files.includes(file)));
    announce(zone, refusal);
  }
  changePendingCount(zone, 1);
  void Promise.all(promises)
    .catch(rollBack)
    .then(() => changePendingCount(zone, -1));
}

/** Fires `drag-drop`, keeps the files for the form, and announces the result. False if the zone took nothing. */
export function dropOnZone(
  zone: HTMLElement,
  dropped: DroppedFiles,
  data: Record<string, string>,
  sourceEvent: Event,
): boolean {
  // Reading a folder takes time.
  if (!zone.isConnected || isLocked(zone)) return false;
  const { files, rejected } = sortOut(zone, dropped);
  const promises: PromiseLike<unknown>[] = [];
  const isAllowed = emitOnZone(zone, 'drag-drop', sourceEvent, {
    action: 'copy',
    orders: [],
    copies: [],
    files,
    rejected,
    data,
    waitUntil: (promise) => {
      promises.push(promise);
    },
  });
  if (isAllowed && nameOf(zone) && files.length > 0) {
    filesIn(zone).push(...files);
    fireFormEvents(zone);
  }

  const refusal = describeRefusal(zone, [...files, ...rejected], data);
  if (dropped.isTooLarge) {
    warn(zone, `refused a drop of more than ${MOST_FILES} files and folders.`);
    announce(zone, translate(zone, 'tooManyFiles', { limit: MOST_FILES }));
  } else {
    announce(zone, isAllowed ? describeDrop(zone, files, rejected) : refusal);
  }
  if (promises.length > 0) awaitPromises(zone, promises, files, refusal);
  return isAllowed && (files.length > 0 || rejected.length === 0);
}

/** Drops what a drag or a paste holds. Unless there are folders to read, all is done within the event. */
export async function dropTransfer(
  zone: HTMLElement,
  transfer: DataTransfer,
  sourceEvent: Event,
  afterDrop?: () => void,
): Promise<void> {
  const data = readText(transfer);
  const reading = readFiles(transfer);
  const dropped = 'then' in reading ? await reading : reading;
  const isTaken = dropOnZone(zone, dropped, data, sourceEvent);
  // The source learns this, and keeps what it would have deleted after a move.
  if (!isTaken) transfer.dropEffect = 'none';
  afterDrop?.();
}
