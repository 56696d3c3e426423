import { rootOf } from './lineage.js';
import { sheetFor } from './sheets.js';

/** Adds styles, once, to the document or shadow root that holds an element. */
export function styleRootOf(element: Element, css: string): void {
  const sheet = sheetFor(element, css);
  if (!sheet || !element.isConnected) return;
  const sheets = rootOf(element).adoptedStyleSheets;
  if (!sheets.includes(sheet)) sheets.push(sheet);
}
