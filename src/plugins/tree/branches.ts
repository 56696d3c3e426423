// A node with no list of its own gets one when a drag aims inside it.
import { type ActiveDrag, containerOf, isControlled, labelOf, listen } from '../../toolkit.js';
import { branchOf, isLeaf, isTree, nodeAround, nodesIn, treeOf, trees } from './shape.js';

/** What makes a list this one, and no other. Each has a `data-` form too. */
const OWN_ATTRIBUTES = ['id', 'name', 'persist', 'tree', 'max-depth', 'max', 'value'];
const STATE_ATTRIBUTES = ['hidden', 'active', 'over', 'refused', 'full'];

/** The branches that the author did not write. */
const generated = new WeakSet<Element>();
/** Those of them that were made for each drag. */
const generatedForDrag = new WeakMap<ActiveDrag, HTMLElement[]>();

export function showBranch(branch: HTMLElement): void {
  if (generated.has(branch)) branch.style.display = '';
}

/** A generated branch takes no room until it has items. It stays when it is emptied, for an undo. */
function showUnlessEmpty(branch: HTMLElement): void {
  if (generated.has(branch)) branch.style.display = nodesIn(branch).length > 0 ? '' : 'none';
}

export function watchTree(tree: HTMLElement, signal: AbortSignal): void {
  if (!isTree(tree)) return;
  trees.add(tree);
  signal.addEventListener('abort', () => trees.delete(tree));
  listen(tree, 'order-change', (event) => showUnlessEmpty(event.composedPath()[0] as HTMLElement), signal);
}

function isCopiedAttribute(name: string): boolean {
  if (name === 'style' || name.startsWith('aria-') || STATE_ATTRIBUTES.includes(name)) return false;
  return !OWN_ATTRIBUTES.includes(name.replace(/^data-/, ''));
}

/** An empty list with the tag and the options of `model`. */
function createListLike(model: HTMLElement): HTMLElement {
  const list = model.ownerDocument.createElement(model.localName);
  for (const { name, value } of model.attributes) {
    if (isCopiedAttribute(name)) list.setAttribute(name, value);
  }
  return list;
}

/** A branch for a node of `list`: like a branch nearby, or else like the tree's own list, indented. */
function createBranch(list: HTMLElement): HTMLElement {
  const nearbyBranch = nodeAround(list) ? list : nodesIn(list).map(branchOf).find(Boolean);
  const branch = createListLike(nearbyBranch ?? list);
  if (nearbyBranch) {
    // A strict CSP allows this, but no `style` attribute.
    branch.style.cssText = nearbyBranch.style.cssText;
  } else {
    branch.removeAttribute('class');
    branch.style.cssText = 'margin-inline-start:1.5em';
  }
  return branch;
}

/** Gives a node of `list` a branch, hidden for now. */
function addBranch(node: HTMLElement, list: HTMLElement): HTMLElement {
  const branch = createBranch(list);
  branch.ariaLabel = labelOf(node);
  // Existing markup needs its <ul>.
  const wrapper = node.parentElement;
  if (list.hasAttribute('items') && wrapper && wrapper !== list) {
    branch.append(node.ownerDocument.createElement(wrapper.localName));
  }
  generated.add(branch);
  branch.style.display = 'none';
  const parent = node.querySelector(':scope > details') ?? node;
  parent.append(branch);
  return branch;
}

/** For a restored tree. An app that owns the DOM has to render the branch itself. */
export function supplyBranch(node: HTMLElement): HTMLElement | undefined {
  const list = containerOf(node);
  if (!list || !treeOf(list)) return undefined;
  const existing = branchOf(node);
  if (existing) return existing;
  if (isLeaf(node) || isControlled(node)) return undefined;
  return addBranch(node, list);
}

/** A node's branch. One that has to be made is kept only if the drop goes there. */
export function branchForDrag(drag: ActiveDrag, node: HTMLElement): HTMLElement | undefined {
  const existing = branchOf(node);
  if (existing) return existing;
  const list = containerOf(node);
  if (!list) return undefined;
  const branch = addBranch(node, list);
  const earlier = generatedForDrag.get(drag) ?? [];
  generatedForDrag.set(drag, [...earlier, branch]);
  return branch;
}

export function cleanUpBranches(drag: ActiveDrag): void {
  for (const branch of generatedForDrag.get(drag) ?? []) {
    if (nodesIn(branch).length === 0) branch.remove();
  }
  if (drag.to) showUnlessEmpty(drag.to.container);
}
