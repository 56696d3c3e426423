// The `selected` attribute is the whole state, so a page may set and read it too.
import {
  type SelectionDetail,
  defineFlag,
  emit,
  groupsOf,
  itemOf,
  itemsIn,
  moveControlOf,
  valueOf,
} from '../../toolkit.js';
import { findItems, scopeOf } from './scope.js';

export const isSelected = defineFlag('selected');

/** The roles that have a selected state. For the others, the move control's description says it. */
const SELECTABLE_ROLES = '[role=option],[role=row],[role=gridcell],[role=treeitem],[role=tab],[role=grid] tr';

/** The selection that an item is, or could be, part of. */
export function selectionAround(item: HTMLElement): HTMLElement[] {
  const scope = scopeOf(item);
  return scope ? selectionIn(scope, item) : [];
}

/** The selected items of a scope, and of the scopes that share a group with it. They are in the same tree as `near`. */
export function selectionIn(scope: HTMLElement, near = itemsIn(scope)?.[0] ?? scope): HTMLElement[] {
  const groups = groupsOf(scope);
  const selected = findItems(near, '[selected],[data-selected]').filter(isSelected);
  return selected.filter((other) => {
    const otherScope = scopeOf(other);
    if (!otherScope) return false;
    return otherScope === scope || groupsOf(otherScope).some((group) => groups.includes(group));
  });
}

/** Tells assistive technology, and the item's own checkbox, what `selected` says. */
export function reflectSelected(item: HTMLElement): void {
  const selected = isSelected(item);
  if (item.matches(SELECTABLE_ROLES)) item.ariaSelected = String(selected);
  for (const toggle of item.querySelectorAll<HTMLInputElement>('[data-select]')) {
    if (itemOf(toggle) !== item) continue;
    if (toggle.type === 'checkbox') toggle.checked = selected;
    else toggle.ariaPressed = String(selected);
  }
  // Asking for the move control brings its description up to date.
  moveControlOf(item);
}

function reflectChanged(records: MutationRecord[]): void {
  for (const { target } of records) {
    const element = target as HTMLElement;
    if (itemOf(element) === element && scopeOf(element)) reflectSelected(element);
  }
}

/** Existing markup has no `setup` to say that the page has selected it. */
export function watchMarkupIn(root: Document | ShadowRoot): void {
  new MutationObserver(reflectChanged).observe(root, { subtree: true, attributeFilter: ['data-selected'] });
}

/** Replaces a selection. If that changes it, fires `selection-change` on `target` and returns true. */
export function replaceSelection(
  before: HTMLElement[],
  after: HTMLElement[],
  target: HTMLElement,
  reason: SelectionDetail['reason'],
): boolean {
  const old = new Set(before);
  const wanted = new Set(after);
  const changed = [...before, ...after].filter((item) => old.has(item) !== wanted.has(item));
  if (changed.length === 0) return false;

  for (const item of changed) {
    item.removeAttribute('data-selected');
    // The property may hold a `false` that would overrule the attribute.
    if (isSelected.property in item) Object.assign(item, { [isSelected.property]: null });
    item.toggleAttribute('selected', wanted.has(item));
    reflectSelected(item);
  }
  const items = after.length > 0 ? selectionAround(after[0]) : [];
  emit(target, 'selection-change', { items, values: items.map(valueOf), reason });
  return true;
}
