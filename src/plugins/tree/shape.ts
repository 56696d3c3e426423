// A tree is lists in items in lists. An item there is a node, and the list in a node is its branch.
import { accepts, containerOf, count, defineFlag, defineOption, isList, itemsIn, lineage } from '../../toolkit.js';

export const isTree = defineFlag('tree');
export const maxDepthOf = defineOption('maxDepth', count);
export const isLeaf = defineFlag('leaf');

/** While there are none, a pointer's move does not look for one. */
export const trees = new Set<Element>();

/** The lists from this one out to its tree's own; none if it is not in a tree. */
function listsToRoot(list: HTMLElement | undefined): HTMLElement[] {
  const lists = list && isList(list) ? lineage(list).filter(isList) : [];
  return lists.slice(0, lists.findIndex(isTree) + 1);
}

export const treeOf = (list: HTMLElement | undefined): HTMLElement | undefined => listsToRoot(list).at(-1);

export const levelOf = (list: HTMLElement): number => listsToRoot(list).length;

/** The node whose branch a list is. */
export const nodeAround = (list: HTMLElement): HTMLElement | undefined =>
  levelOf(list) > 1
    ? lineage(list)
        .slice(1)
        .find((element) => containerOf(element))
    : undefined;

/** A node may be a component with its branch in its shadow root. */
export function branchOf(parent: Element): HTMLElement | undefined {
  for (const child of [...parent.children, ...(parent.shadowRoot?.children ?? [])] as HTMLElement[]) {
    const list = isList(child) ? !isTree(child) && child : branchOf(child);
    if (list) return list;
  }
  return undefined;
}

export const nodesIn = (list: HTMLElement | undefined): readonly HTMLElement[] => (list && itemsIn(list)) ?? [];

const heightOf = (node: HTMLElement): number =>
  nodesIn(branchOf(node)).reduce((most, child) => Math.max(most, heightOf(child)), 0) + 1;

/** Whether an item, with all that is nested in it, stays within `max-depth` if it goes `below` levels under those of a list. */
export function fits(list: HTMLElement, item: HTMLElement, below = 0): boolean {
  const maxDepth = maxDepthOf(treeOf(list)!);
  return maxDepth === null || levelOf(list) + below + heightOf(item) - 1 <= maxDepth;
}

/** The lists of a tree take each other's nodes, and from outside what the tree's own list takes. */
export function admits(list: HTMLElement, item: HTMLElement): boolean | undefined {
  const tree = treeOf(list);
  if (!tree) return undefined;
  const node = nodeAround(list);
  if (!fits(list, item) || (node && isLeaf(node))) return false;
  return treeOf(containerOf(item)) === tree || (list !== tree && accepts(tree, item)) || undefined;
}
