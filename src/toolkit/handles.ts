// For plug-ins: parts of their own in an item's shadow root, such as the edges that resize it.
import { updateMoveControl } from '../controllers/model/move-control.js';
import { controllers } from '../controllers/model/registry.js';
import { kitNodes } from '../dom/kit-nodes.js';
import { lastingSheetFor } from '../dom/sheets.js';

/** One plug-in's handles. */
export interface HandleSet {
  /** Each handle has this attribute, with its name as the value. */
  attribute: string;
  /** For the item's shadow root. */
  css: string;
  /** The `part` of the handle with a name. */
  partOf(name: string): string;
}

/** Existing markup has no shadow root that is the kit's to add to. */
function ownShadowOf(item: HTMLElement): ShadowRoot | null {
  if (controllers.get(item)?.isPlain !== false) return null;
  // In a long list an item gets its root with its move control.
  if (!item.shadowRoot) updateMoveControl(item);
  return item.shadowRoot;
}

function createHandle(item: HTMLElement, set: HandleSet, name: string): HTMLElement {
  const handle = item.ownerDocument.createElement('div');
  handle.setAttribute(set.attribute, name);
  handle.setAttribute('part', set.partOf(name));
  kitNodes.add(handle);
  return handle;
}

/** Leaves an item with just the handles that are named. An item of existing markup gets none. */
export function showHandles(item: HTMLElement, set: HandleSet, names: string[]): void {
  const root = names.length ? ownShadowOf(item) : item.shadowRoot;
  if (!root) return;
  const present = [...root.children].filter((child) => kitNodes.has(child) && child.hasAttribute(set.attribute));
  const isInPlace = (name: string, i: number): boolean => present[i].getAttribute(set.attribute) === name;
  if (present.length === names.length && names.every(isInPlace)) return;
  for (const handle of present) handle.remove();
  // A Lit host's render owns all that comes after its first node.
  root.prepend(...names.map((name) => createHandle(item, set, name)));
  const sheet = lastingSheetFor(item, `@layer{${set.css}}`);
  if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
