// Constructed style sheets pass a strict CSP, and rules on `:host` lose to every rule of the page.

/** A sheet works only in the document that made it. */
const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const kitSheets = new WeakSet<CSSStyleSheet>();

/** Undefined where no sheet can be adopted: in a document with no window, and in jsdom. */
export function sheetFor(node: Node, css: string): CSSStyleSheet | undefined {
  const page = node.ownerDocument ?? (node as Document);
  const sheets = sheetsByDocument.get(page) ?? new Map<string, CSSStyleSheet>();
  let sheet = sheets.get(css);
  if (!sheet && page.defaultView && page.adoptedStyleSheets) {
    sheet = new page.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    kitSheets.add(sheet);
    sheetsByDocument.set(page, sheets.set(css, sheet));
  }
  return sheet;
}

/** The same, for a sheet that stays in a shadow root when `styleShadowOf` replaces the kit's others. */
export function lastingSheetFor(node: Node, css: string): CSSStyleSheet | undefined {
  const sheet = sheetFor(node, css);
  if (sheet) kitSheets.delete(sheet);
  return sheet;
}

export const isKitSheet = (sheet: CSSStyleSheet): boolean => kitSheets.has(sheet);

function attachSlottedShadow(element: HTMLElement): ShadowRoot {
  const root = element.attachShadow({ mode: 'open' });
  root.append(element.ownerDocument.createElement('slot'));
  return root;
}

/** Gives an element a shadow root with a slot, if it has none, and these styles there. A subclass's sheets stay. */
export function styleShadowOf(element: HTMLElement, css: string): ShadowRoot {
  const root = element.shadowRoot ?? attachSlottedShadow(element);
  // In the first layer, they lose to the subclass's whatever the selectors.
  const sheet = sheetFor(element, `@layer{${css}}`);
  if (sheet && root.adoptedStyleSheets[0] !== sheet) {
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets.filter((other) => !isKitSheet(other))];
  }
  return root;
}
