// An item with a grip has the author's padding or the grip's room, whichever is larger. CSS cannot compare the two,
// so the room is imposed unless the author's padding has been measured and found larger.
import { connectedControllers } from '../controllers/model/registry.js';
import { sheetFor } from '../dom/sheets.js';
import { styleOf } from '../dom/space.js';
import { skipTransitions } from '../dom/transitions.js';

const ROOM_STYLES = /* css */ `:host { padding-inline-start: var(--drag-grip-room, 32px) !important }`;

/** The grip of each item that shows one. */
const grips = new WeakMap<Element, Element>();
const waiting = new Set<HTMLElement>();
let classObserver: MutationObserver | undefined;

function usePadding(item: HTMLElement, padding: 'room' | 'authored'): void {
  const sheet = sheetFor(item, ROOM_STYLES);
  const sheets = item.shadowRoot?.adoptedStyleSheets;
  if (!sheet || !sheets) return;
  const index = sheets.indexOf(sheet);
  if (padding === 'room' && index < 0) sheets.push(sheet);
  if (padding === 'authored' && index >= 0) sheets.splice(index, 1);
}

/** All are written before any is read, so that the browser works their styles out once. */
function usePaddingOnAll(items: HTMLElement[], padding: 'room' | 'authored'): void {
  for (const item of items) usePadding(item, padding);
  for (const item of items) skipTransitions(item, /padding/);
}

/** The grip has the room as its `text-indent`, where it does nothing and can be read in pixels. */
function needsRoom(item: HTMLElement): boolean {
  const room = parseFloat(styleOf(grips.get(item) ?? item).textIndent);
  const hasMore = parseFloat(styleOf(item).paddingInlineStart) > room;
  return !hasMore;
}

function fitWaiting(): void {
  const items = [...waiting].filter((item) => grips.has(item));
  waiting.clear();
  usePaddingOnAll(items, 'authored');
  usePaddingOnAll(items.filter(needsRoom), 'room');
}

/** Says that the author's padding may have changed. */
export function refitGrip(item: HTMLElement): void {
  if (!grips.has(item)) return;
  if (!waiting.size) queueMicrotask(fitWaiting);
  waiting.add(item);
}

export function refitAllGrips(): void {
  for (const { host } of connectedControllers) refitGrip(host);
}

function refitReclassed(records: MutationRecord[]): void {
  for (const { target } of records) refitGrip(target as HTMLElement);
}

/** Undefined says that the item shows no grip. */
export function keepRoomFor(item: HTMLElement, grip: Element | undefined): void {
  if (!grip) grips.delete(item);
  if (!grip || grips.has(item)) return;
  grips.set(item, grip);
  usePadding(item, 'room');
  refitGrip(item);
  classObserver ??= new MutationObserver(refitReclassed);
  classObserver.observe(item, { attributeFilter: ['class'] });
}
