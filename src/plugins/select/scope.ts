// A scope is the element whose `multiple` lets items be selected: a list, a zone or an ancestor of free items.
import { containerOf, defineFlag, itemOf, itemsIn, lineage } from '../../toolkit.js';

export const isMultiple = defineFlag('multiple');
const isTree = defineFlag('tree');

/** The scope of a container's items. The lists of a tree share that of its outer one. */
export function scopeIn(container: HTMLElement): HTMLElement | undefined {
  const trees = lineage(container).filter((element) => itemsIn(element) && isTree(element));
  return [...trees, container].find(isMultiple);
}

/** Undefined for an item that cannot be selected. */
export function scopeOf(item: HTMLElement): HTMLElement | undefined {
  const container = containerOf(item);
  if (container) return scopeIn(container);
  const ancestors = lineage(item).slice(1);
  return ancestors.find(isMultiple);
}

const itemsUnder = (parent: ParentNode, selector: string): HTMLElement[] =>
  [...parent.querySelectorAll<HTMLElement>(selector)].filter((element) => itemOf(element) === element);

/** The items that a selector matches, in the page's order, in the document or shadow root of `near`. */
export const findItems = (near: Element, selector: string): HTMLElement[] =>
  itemsUnder(near.getRootNode() as ParentNode, selector);

/** The items that a range or Select All runs over. */
export function itemsOfScope(scope: HTMLElement): readonly HTMLElement[] {
  const items = itemsIn(scope);
  if (items && !isTree(scope)) return items;
  return itemsUnder(scope, '*').filter((item) => scopeOf(item) === scope);
}
