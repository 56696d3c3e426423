// What each document or shadow root that holds the kit's elements gets.
import { LOCALE_ADDED } from '../controllers/model/locales.js';
import { hasMoveControl, presentControlOf, updateMoveControl } from '../controllers/model/move-control.js';
import { controllers, itemOn, refreshAll } from '../controllers/model/registry.js';
import { kitNodes } from '../dom/kit-nodes.js';
import { lowestLayerIn } from '../dom/layers.js';
import { listen, pathOf } from '../dom/listen.js';
import { sheetFor } from '../dom/sheets.js';
import { isFocusLost, rootOf, windowOf } from '../dom/tree.js';
import { refitAllGrips } from './grip-fit.js';

type Root = Document | ShadowRoot;

/** For what has no shadow root of the kit's: handles and existing markup. */
const ROOT_STYLES = /* css */ `
  :where([drag-handle]) { cursor: grab; -webkit-touch-callout: none }
  :where([drag-handle='']) { touch-action: none; -webkit-user-select: none; user-select: none }
  :where([dragging], [dragging] [drag-handle]) { cursor: grabbing }
  :where([dragging=picked]) { outline: 2px solid Highlight; outline-offset: 1px }
  :where([dragging], [settling], [drag-preview])::backdrop { display: none }
`;

/** The options that decide what an item's move control is, and what it is called. */
const CONTROL_ATTRIBUTES = ['disabled', 'handle', 'label'].flatMap((name) => [name, `data-${name}`]);

const preparedRoots = new WeakSet<Node>();
const rootSheets = new WeakMap<Root, CSSStyleSheet>();

/** Puts the kit's sheet back if the page has dropped it, and moves it down if the page has a new first layer. */
export function styleRoot(root: Root): void {
  const adopted = root.adoptedStyleSheets;
  const sheet = adopted && sheetFor(root, `@layer ${lowestLayerIn(root)} {${ROOT_STYLES}}`);
  if (!sheet || adopted.includes(sheet)) return;
  root.adoptedStyleSheets = [...adopted.filter((other) => other !== rootSheets.get(root)), sheet];
  rootSheets.set(root, sheet);
}

function restyleOnUse({ currentTarget }: Event): void {
  styleRoot(currentTarget as Root);
}

function restyleOnSheetLoad({ target, currentTarget }: Event): void {
  if (!(target as Partial<LinkStyle>).sheet) return;
  styleRoot(currentTarget as Root);
  refitAllGrips();
}

/** For `focusout`. Chromium takes the focus from a control the moment that a morph strips its `tabindex`. */
function regainStrippedFocus(event: Event): void {
  const path = pathOf(event);
  const item = itemOn(path);
  const [target] = path;
  if (!item || presentControlOf(item) !== target || target.tabIndex >= 0) return;
  queueMicrotask(() => {
    if (isFocusLost(item.ownerDocument)) updateMoveControl(item).focus({ preventScroll: true });
  });
}

/** The live region takes a language too, which is no reason to rename every control on the page. */
function followLanguage(records: MutationRecord[]): void {
  if (records.some(({ target }) => !kitNodes.has(target))) refreshAll();
}

/** Existing markup has no element of the kit's to say that an option has changed. */
function followControlOptions(records: MutationRecord[]): void {
  for (const { target } of records) {
    const element = target as HTMLElement;
    if (hasMoveControl(element) && !controllers.has(element)) updateMoveControl(element);
  }
}

export function prepareRootOf(element: Element): void {
  const root = rootOf(element);
  if (preparedRoots.has(root) || !element.isConnected || !element.ownerDocument.defaultView) return;
  preparedRoots.add(root);
  styleRoot(root);
  // Nothing tells when a page replaces its `adoptedStyleSheets`, but these come before the styles matter.
  listen(root, 'pointerover focusin', restyleOnUse);
  listen(root, 'load', restyleOnSheetLoad);
  listen(root, 'focusout', regainStrippedFocus);
  windowOf(element).addEventListener('resize', refitAllGrips);
  // Move controls are named in the page's language.
  globalThis.addEventListener(LOCALE_ADDED, refreshAll);
  new MutationObserver(followLanguage).observe(root, { subtree: true, attributeFilter: ['lang'] });
  new MutationObserver(followControlOptions).observe(root, { subtree: true, attributeFilter: CONTROL_ATTRIBUTES });
}
