// Measures the author's padding on items with a grip, and lets it stand where it is larger than the grip's room.
import { connectedControllers } from '../controllers/model/registry.js';
import { styleOf } from '../dom/space.js';
import { skipTransitions } from '../dom/transitions.js';
import { grips, usePadding } from '../elements/grip-room.js';

const waiting = new Set<HTMLElement>();
let classObserver: MutationObserver | undefined;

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
  classObserver ??= new MutationObserver(refitReclassed);
  classObserver.observe(item, { attributeFilter: ['class'] });
}

export function refitAllGrips(): void {
  for (const { host } of connectedControllers) refitGrip(host);
}

function refitReclassed(records: MutationRecord[]): void {
  for (const { target } of records) refitGrip(target as HTMLElement);
}
