// A node with no list of its own gets one when a drag aims inside it.
import { type ActiveDrag, containerOf, isControlled, labelOf, listen } from '../../toolkit.js';
import { branchOf, fits, isLeaf, isTree, nodeAround, nodesIn, treeOf, trees } from './shape.js';

/** What makes a list this one, and no other. */
const OWN = /^(data-)?(id|name|persist|tree|max-depth|max|value)$|^(aria-|hidden$|active$|over$|refused$|full$)/;

const made = new WeakSet<Element>();
/** The branches that were made for a drag. */
const offered = new WeakMap<ActiveDrag, HTMLElement[]>();

/** A branch that the author did not write takes no room until it has items. It stays when it is emptied, for an undo. */
function show(branch: HTMLElement, isShown = nodesIn(branch).length > 0): void {
  if (made.has(branch)) branch.style.display = isShown ? '' : 'none';
}

export function watchTree(tree: HTMLElement, signal: AbortSignal): void {
  if (!isTree(tree)) return;
  trees.add(tree);
  signal.addEventListener('abort', () => trees.delete(tree));
  listen(tree, 'order-change', (event) => show(event.composedPath()[0] as HTMLElement), signal);
}

/** Like a branch nearby, or else like the tree's own list, indented. */
function makeBranch(node: HTMLElement): HTMLElement {
  const list = containerOf(node)!;
  const nested = nodeAround(list) ? list : nodesIn(list).map(branchOf).find(Boolean);
  const model = nested ?? list;
  const branch = node.ownerDocument.createElement(model.localName);
  for (const { name, value } of model.attributes) {
    if (!OWN.test(name) && name !== 'style' && (nested || name !== 'class')) branch.setAttribute(name, value);
  }
  branch.style.cssText = nested?.style.cssText ?? 'margin-inline-start:1.5em';
  branch.ariaLabel = labelOf(node);
  // Existing markup needs its <ul>.
  if (list.hasAttribute('items') && node.parentNode !== list)
    branch.append(node.ownerDocument.createElement(node.parentElement!.localName));
  made.add(branch);
  show(branch, false);
  return (node.querySelector(':scope > details') ?? node).appendChild(branch);
}

/** For a restored tree. An app that owns the DOM has to render the branch itself. */
export const supplyBranch = (node: HTMLElement): HTMLElement | undefined =>
  treeOf(containerOf(node)) && (branchOf(node) ?? (isLeaf(node) || isControlled(node) ? undefined : makeBranch(node)));

export const mayEnter = (drag: ActiveDrag, node: HTMLElement): boolean =>
  !isLeaf(node) && drag.items.every((item) => fits(containerOf(node)!, item, 1));

export function branchFor(drag: ActiveDrag, node: HTMLElement): HTMLElement {
  const present = branchOf(node);
  if (present) return present;
  const branch = makeBranch(node);
  offered.set(drag, [...(offered.get(drag) ?? []), branch]);
  return branch;
}

export function clearBranches(drag: ActiveDrag): void {
  for (const branch of offered.get(drag) ?? []) if (!nodesIn(branch).length) branch.remove();
  if (drag.to) show(drag.to.container);
}

/** An item can only settle and take the focus in a list that is shown. */
export const showReceiver = ({ to }: ActiveDrag): void => void (to && show(to.container, true));
