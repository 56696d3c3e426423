// What a zone does with files and text, however they came.
import {
  type DropDetail,
  announce,
  count,
  defineOption,
  emit,
  isLocked,
  itemsIn,
  text,
  translate,
  warn,
} from '../../toolkit.js';
import { matchesAccept } from './accept.js';
import { type Haul, LIMIT } from './read.js';

/** So many rejected files are named aloud. */
const MOST_NAMED = 5;

export const acceptedBy = defineOption('files', text, '');
export const nameOf = defineOption('name', text);
const maxOf = defineOption('max', count);

const held = new WeakMap<Element, File[]>();
const pendingDrops = new WeakMap<Element, number>();

/** The files that a zone with a `name` will submit. Take one out of the array to leave it out. */
export function filesIn(zone: Element): File[] {
  if (!held.has(zone)) held.set(zone, []);
  return held.get(zone)!;
}

export const roomIn = (zone: HTMLElement): number =>
  Math.max(0, (maxOf(zone) ?? Infinity) - filesIn(zone).length - itemsIn(zone)!.length);

/** Fires an event of a drag that has no item. False if a listener prevented it. */
export function fire(
  zone: HTMLElement,
  type: `drag-${'enter' | 'over' | 'leave' | 'drop'}`,
  sourceEvent: Event,
  more?: Partial<DropDetail>,
): boolean {
  const { clientX = 0, clientY = 0 } = sourceEvent as MouseEvent;
  const detail = {
    item: null,
    items: [],
    value: '',
    input: 'native',
    from: null,
    target: null,
    to: { container: zone, index: itemsIn(zone)!.length },
    x: 0,
    y: 0,
    deltaX: 0,
    deltaY: 0,
    pressure: 0,
    clientX,
    clientY,
    sourceEvent,
  };
  return emit(zone, type, { ...detail, ...more }, type === 'drag-over' || type === 'drag-drop');
}

function sayRejected(zone: HTMLElement, files: File[]): string {
  const names =
    files
      .slice(0, MOST_NAMED)
      .map(({ name }) => name)
      .join(', ') + (files.length > MOST_NAMED ? ', …' : '');
  return names && translate(zone, 'filesRejected', { names });
}

function countPending(zone: HTMLElement, change: number): void {
  const waiting = (pendingDrops.get(zone) ?? 0) + change;
  pendingDrops.set(zone, waiting);
  zone.toggleAttribute('pending', waiting > 0);
}

export function receive(zone: HTMLElement, haul: Haul, data: Record<string, string>, sourceEvent: Event): void {
  // Reading a folder takes time.
  if (!zone.isConnected || isLocked(zone)) return;
  const files = haul.files.filter((file) => matchesAccept(acceptedBy(zone), file)).slice(0, roomIn(zone));
  const taken = new Set(files);
  const rejected = [...haul.files.filter((file) => !taken.has(file)), ...(haul.unread ?? [])];
  const promises: unknown[] = [];
  const waitUntil = (promise: unknown): void => void promises.push(promise);
  const isAllowed = fire(zone, 'drag-drop', sourceEvent, {
    action: 'copy',
    orders: [],
    copies: [],
    files,
    rejected,
    data,
    waitUntil,
  });
  if (isAllowed && nameOf(zone)) filesIn(zone).push(...files);

  const refusal =
    sayRejected(zone, [...files, ...rejected]) ||
    translate(zone, 'filesRejected', { names: data['text/plain']?.slice(0, 100) ?? '' });
  const added = files.length
    ? translate(zone, 'filesAdded', { count: files.length })
    : rejected.length
      ? ''
      : translate(zone, 'textAdded');
  if (haul.isTooLarge) warn(zone, `refused a drop of more than ${LIMIT} files and folders.`);
  const result = isAllowed ? `${added} ${sayRejected(zone, rejected)}`.trim() : refusal;
  announce(zone, haul.isTooLarge ? translate(zone, 'tooManyFiles', { limit: LIMIT }) : result);

  if (!promises.length) return;
  countPending(zone, 1);
  void Promise.all(promises)
    .catch(() => {
      const kept = filesIn(zone);
      kept.splice(0, Infinity, ...kept.filter((file) => !files.includes(file)));
      announce(zone, refusal);
    })
    .then(() => countPending(zone, -1));
}
