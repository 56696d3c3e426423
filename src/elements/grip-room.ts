// An item with a grip has the author's padding or the grip's room, whichever is larger. CSS cannot compare the two,
// so the room is imposed unless the author's padding has been measured and found larger: see upkeep/grip-fit.ts.
import { engine } from '../controllers/model/engine-link.js';
import { sheetFor } from '../dom/sheets.js';

const ROOM_STYLES = /* css */ `:host { padding-inline-start: var(--drag-grip-room, 32px) !important }`;

/** The grip of each item that shows one. */
export const grips = new WeakMap<Element, Element>();

export function usePadding(item: HTMLElement, padding: 'room' | 'authored'): void {
  const sheet = sheetFor(item, ROOM_STYLES);
  const sheets = item.shadowRoot?.adoptedStyleSheets;
  if (!sheet || !sheets) return;
  const index = sheets.indexOf(sheet);
  if (padding === 'room' && index < 0) sheets.push(sheet);
  if (padding === 'authored' && index >= 0) sheets.splice(index, 1);
}

/** Undefined says that the item shows no grip. */
export function keepRoomFor(item: HTMLElement, grip: Element | undefined): void {
  if (!grip) grips.delete(item);
  if (!grip || grips.has(item)) return;
  grips.set(item, grip);
  usePadding(item, 'room');
  engine?.fitGrip?.(item);
}
