// The `selected` attribute is the whole state, so a page may set and read it too.
import {
  announce,
  containerOf,
  defineFlag,
  emit,
  groupsOf,
  itemOf,
  itemsIn,
  labelOf,
  lineage,
  moveControlOf,
  translate,
  valueOf,
} from '../../toolkit.js';

export const isMultiple = defineFlag('multiple');
export const isSelected = defineFlag('selected');

/** The roles that have a selected state. For the others, the move control's description says it. */
const SELECTABLE_ROLES = '[role=option],[role=row],[role=gridcell],[role=treeitem],[role=tab],[role=grid] tr';

const isTree = defineFlag('tree');

/** The lists of a tree share the selection of its outer one. */
export const scopeIn = (container: HTMLElement): HTMLElement | undefined =>
  [...lineage(container).filter((list) => itemsIn(list) && isTree(list)), container].find(isMultiple);

/** The list, zone or parent of free items that lets an item be selected. */
export function scopeOf(item: HTMLElement): HTMLElement | undefined {
  const container = containerOf(item);
  return container ? scopeIn(container) : lineage(item).slice(1).find(isMultiple);
}

/** The items that a selector matches, in the page's order, in the tree of `near`. */
export const findItems = (near: Element, selector: string): HTMLElement[] =>
  [...(near.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(selector)].filter(
    (element) => itemOf(element) === element,
  );

/** The items that a range or Select All runs over. */
export const itemsOfScope = (scope: HTMLElement): readonly HTMLElement[] =>
  (!isTree(scope) && itemsIn(scope)) ||
  [...scope.querySelectorAll<HTMLElement>('*')].filter(
    (element) => itemOf(element) === element && scopeOf(element) === scope,
  );

/** Containers that share a group share their selection. */
export function selectionAround(item: HTMLElement): HTMLElement[] {
  const scope = scopeOf(item);
  const groups = scope ? groupsOf(scope) : [];
  return findItems(item, '[selected],[data-selected]').filter((other) => {
    const otherScope = isSelected(other) && scopeOf(other);
    return otherScope && (otherScope === scope || groupsOf(otherScope).some((word) => groups.includes(word)));
  });
}

/** Tells assistive technology, and the item's own checkbox, what `selected` says. */
export function reflect(item: HTMLElement): void {
  const state = isSelected(item);
  if (item.matches(SELECTABLE_ROLES)) item.ariaSelected = String(state);
  for (const toggle of item.querySelectorAll<HTMLInputElement>('[data-select]')) {
    if (itemOf(toggle) !== item) continue;
    if (toggle.type === 'checkbox') toggle.checked = state;
    else toggle.ariaPressed = String(state);
  }
  moveControlOf(item);
}

/** Replaces a selection, and fires `selection-change` on `target` if that changes it. */
export function replaceSelection(before: HTMLElement[], after: HTMLElement[], target: HTMLElement): boolean {
  const [old, wanted] = [new Set(before), new Set(after)];
  const changed = [...before, ...after].filter((item) => old.has(item) !== wanted.has(item));
  for (const item of changed) {
    item.removeAttribute('data-selected');
    // The property may hold a `false` that would overrule the attribute.
    if (isSelected.property in item) Object.assign(item, { [isSelected.property]: null });
    item.toggleAttribute('selected', wanted.has(item));
    reflect(item);
  }
  if (!changed.length) return false;
  const items = after.length ? selectionAround(after[0]) : [];
  emit(target, 'selection-change', { items, values: items.map(valueOf) });
  return true;
}

/** Changes the selection for something that the user did on `item`, and announces the result. */
export function select(item: HTMLElement, choose: (selection: HTMLElement[]) => HTMLElement[]): boolean {
  const before = selectionAround(item);
  const after = [...new Set(choose(before))];
  if (!replaceSelection(before, after, scopeOf(item)!)) return false;
  const message = after.includes(item) ? 'selectionAdded' : after.length ? 'selectionRemoved' : 'selectionCleared';
  announce(item, translate(item, message, { label: labelOf(item), count: after.length }));
  return true;
}
