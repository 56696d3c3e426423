// Constructed style sheets pass a strict CSP, and rules on `:host` lose to every rule of the page.
import { rootOf, windowOf } from './tree.js';

/** A sheet works only in the document that made it. */
const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

function sheetFor(element: Element, css: string): CSSStyleSheet {
  const sheets = sheetsByDocument.get(element.ownerDocument) ?? new Map<string, CSSStyleSheet>();
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new (windowOf(element).CSSStyleSheet)();
    sheet.replaceSync(css);
    sheetsByDocument.set(element.ownerDocument, sheets.set(css, sheet));
  }
  return sheet;
}

/** Adds styles, once, to the document or shadow root that holds an element. */
export function styleRootOf(element: Element, css: string): void {
  const sheets = rootOf(element).adoptedStyleSheets;
  const sheet = sheetFor(element, css);
  if (!sheets.includes(sheet)) sheets.push(sheet);
}

function attachSlottedShadow(element: HTMLElement): ShadowRoot {
  const root = element.attachShadow({ mode: 'open' });
  root.append(element.ownerDocument.createElement('slot'));
  return root;
}

/** Gives an element a shadow root with a slot, if it has none, and these styles there. */
export function styleShadowOf(element: HTMLElement, css: string): ShadowRoot {
  const root = element.shadowRoot ?? attachSlottedShadow(element);
  if (!element.ownerDocument.defaultView) return root;
  const sheet = sheetFor(element, css);
  if (root.adoptedStyleSheets[0] !== sheet) root.adoptedStyleSheets = [sheet];
  return root;
}
