// What each document or shadow root that holds the kit's elements gets, once.
import { LOCALE_ADDED } from '../controllers/model/locales.js';
import { connectedControllers } from '../controllers/model/registry.js';
import { styleRootOf } from '../dom/sheets.js';
import { rootOf } from '../dom/tree.js';

/** For what has no shadow root of the kit's: handles and existing markup. */
const ROOT_STYLES = /* css */ `
  @layer dragwell {
    :where([drag-handle]) { cursor: grab; -webkit-touch-callout: none }
    :where([drag-handle='']) { touch-action: none; -webkit-user-select: none; user-select: none }
    :where([dragging], [dragging] [drag-handle]) { cursor: grabbing }
    :where([dragging=picked]) { outline: 2px solid Highlight; outline-offset: 1px }
    :where([dragging], [settling], [drag-preview])::backdrop { display: none }
  }
`;

const preparedRoots = new WeakSet<Node>();

export function refreshAll(): void {
  for (const controller of connectedControllers) controller.refresh();
}

export function prepareRootOf(element: Element): void {
  const root = rootOf(element);
  if (preparedRoots.has(root) || !element.isConnected || !element.ownerDocument.defaultView) return;
  preparedRoots.add(root);
  styleRootOf(element, ROOT_STYLES);
  // Move controls are named in the page's language.
  globalThis.addEventListener(LOCALE_ADDED, refreshAll);
  new MutationObserver(refreshAll).observe(root, { subtree: true, attributeFilter: ['lang'] });
}
