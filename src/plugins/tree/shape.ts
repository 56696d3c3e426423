// A tree is lists in items in lists. An item there is a node, and the list in a node is its branch.
import { accepts, containerOf, count, defineFlag, defineOption, isList, itemsIn, lineage } from '../../toolkit.js';

export const isTree = defineFlag('tree');
export const maxDepthOf = defineOption('maxDepth', count);
export const isLeaf = defineFlag('leaf');

/** The outer lists of the page's trees. While there are none, a pointer's move does not look for one. */
export const trees = new Set<Element>();

/** The lists from this one out to its tree's own; none if it is not in a tree. */
function listsToRoot(list: HTMLElement | undefined): HTMLElement[] {
  if (!list || !isList(list)) return [];
  const lists = lineage(list).filter(isList);
  return lists.slice(0, lists.findIndex(isTree) + 1);
}

/** The outer list of the tree that a list is in. */
export const treeOf = (list: HTMLElement | undefined): HTMLElement | undefined => listsToRoot(list).at(-1);

/** The outer list is level 1. */
export const levelOf = (list: HTMLElement): number => listsToRoot(list).length;

/** The node whose branch a list is. */
export function nodeAround(list: HTMLElement): HTMLElement | undefined {
  if (levelOf(list) <= 1) return undefined;
  const ancestors = lineage(list).slice(1);
  return ancestors.find((element) => containerOf(element));
}

/** The first list in a node that is not a tree of its own. A component may have it in its shadow root. */
export function branchOf(parent: Element): HTMLElement | undefined {
  const children = [...parent.children, ...(parent.shadowRoot?.children ?? [])];
  for (const child of children) {
    if (isList(child)) {
      if (isTree(child)) continue;
      return child as HTMLElement;
    }
    const branch = branchOf(child);
    if (branch) return branch;
  }
  return undefined;
}

export function nodesIn(list: HTMLElement | undefined): readonly HTMLElement[] {
  if (!list) return [];
  return itemsIn(list) ?? [];
}

/** How many levels are nested in a node. */
function levelsBelow(node: HTMLElement): number {
  let levels = 0;
  for (const child of nodesIn(branchOf(node))) levels = Math.max(levels, levelsBelow(child) + 1);
  return levels;
}

/** Whether an item, with all that is nested in it, stays within a tree's `max-depth` if it goes to `level`. */
function fitsAtLevel(tree: HTMLElement, level: number, item: HTMLElement): boolean {
  const maxDepth = maxDepthOf(tree);
  return maxDepth === null || level + levelsBelow(item) <= maxDepth;
}

/** Whether `leaf` and `max-depth` let items go inside a node, which may have no branch yet. */
export function canHold(node: HTMLElement, items: HTMLElement[]): boolean {
  const list = containerOf(node);
  const tree = treeOf(list);
  if (!list || !tree || isLeaf(node)) return false;
  return items.every((item) => fitsAtLevel(tree, levelOf(list) + 1, item));
}

/**
 * The lists of a tree take each other's nodes, and from outside what the tree's own list takes.
 * Undefined leaves the answer to the list's own rules.
 */
export function treeAccepts(list: HTMLElement, item: HTMLElement): boolean | undefined {
  const tree = treeOf(list);
  if (!tree) return undefined;
  if (!fitsAtLevel(tree, levelOf(list), item)) return false;
  const node = nodeAround(list);
  if (node && isLeaf(node)) return false;
  if (treeOf(containerOf(item)) === tree) return true;
  if (list !== tree && accepts(tree, item)) return true;
  return undefined;
}
