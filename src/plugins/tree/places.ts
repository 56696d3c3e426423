// Before, after and inside, for the pointer, the keys and the buttons of a screen reader.
import { edge } from '../../geometry/box.js';
import {
  type ActiveDrag,
  type Offer,
  type Proposal,
  accepts,
  containerOf,
  keys,
  labelOf,
  measure,
  offsetAt,
} from '../../toolkit.js';
import { branchFor, mayEnter } from './branches.js';
import { isClosed } from './opening.js';
import { branchOf, nodeAround, nodesIn, treeOf } from './shape.js';

/** The share of a row, at its top and at its bottom, that means before and after. */
const RIM = 0.25;
/** So many nodes before the held one, and after it, get a button. */
const REACH = 50;

const isShown = (element: HTMLElement): boolean => element.getClientRects().length > 0;
const staying = (drag: ActiveDrag, list: HTMLElement): HTMLElement[] =>
  nodesIn(list).filter((node) => !drag.items.includes(node));

function openBranchOf(node: HTMLElement): HTMLElement | undefined {
  const branch = branchOf(node);
  return branch && isShown(branch) && !isClosed(branch, node) ? branch : undefined;
}

function beside(drag: ActiveDrag, node: HTMLElement, isAfter: boolean): Proposal {
  const container = containerOf(node)!;
  return { container, index: staying(drag, container).indexOf(node) + Number(isAfter) };
}

function inside(drag: ActiveDrag, node: HTMLElement): Proposal | undefined {
  const container = mayEnter(drag, node) && branchFor(drag, node);
  if (!container || !drag.items.every((item) => accepts(container, item))) return undefined;
  return { container, index: staying(drag, container).length, target: node };
}

export function placeByPointer(drag: ActiveDrag, wish: Proposal): Proposal {
  const { y } = offsetAt(drag, drag.pointer);
  const span = (element: HTMLElement): number[] => [-1, 1].map((side) => edge(measure(drag, element), 'y', side));
  const siblings = staying(drag, wish.container);
  const parent = nodeAround(wish.container);
  if (parent && !nodesIn(wish.container).length) {
    // An empty branch looks like a part of its node's row, and so its bottom means after the node.
    const [top, bottom] = span(wish.container);
    return y > bottom - (bottom - top) * RIM ? beside(drag, parent, true) : { ...wish, target: parent };
  }
  // The kit's own place is next to the node under the pointer.
  const node = [siblings[wish.index], siblings[wish.index - 1]].find(
    (each) => each && span(each)[0] <= y && y <= span(each)[1],
  );
  if (!node) return wish;
  const branch = openBranchOf(node);
  const [top, bottom] = span(node);
  const share = (y - top) / ((branch ? span(branch)[0] : bottom) - top);
  return (share >= RIM && share <= 1 - RIM && inside(drag, node)) || beside(drag, node, share > 0.5);
}

/** Left and right change the depth, as the text runs. Up and down leave a branch at its ends. */
export function placeByKey(drag: ActiveDrag, event: KeyboardEvent): boolean {
  const { to } = drag;
  if (!to || !treeOf(to.container)) return false;
  const is = (action: keyof typeof keys): boolean => keys[action].includes(event.key);
  const [inward, outward] =
    getComputedStyle(to.container).direction === 'rtl' ? (['left', 'right'] as const) : (['right', 'left'] as const);
  const siblings = staying(drag, to.container);
  const previous = siblings.slice(0, to.index).findLast(isShown);
  const parent = nodeAround(to.container);
  const isAtEnd = is('up') ? !previous : is('down') && !siblings.slice(to.index).some(isShown);
  if (is(inward)) {
    const place = previous && inside(drag, previous);
    // Among other children, the line shows the place better than their parent can.
    if (place) drag.placeAt({ ...place, target: place.index ? null : place.target }, event);
  } else if (parent && (is(outward) || isAtEnd)) {
    // A level that refuses is passed over.
    let node: HTMLElement | undefined = parent;
    while (node && !drag.placeAt(beside(drag, node, !is('up')), event)) node = nodeAround(containerOf(node)!);
  } else return false;
  return true;
}

/** The kit has a button for each named list that is shown. These are for the other nodes. */
export function offerNodes(drag: ActiveDrag): Offer[] {
  const { item, items, from } = drag;
  const tree = treeOf(from?.container);
  const withDescendants = (node: HTMLElement): HTMLElement[] => [
    node,
    ...nodesIn(items.includes(node) ? undefined : openBranchOf(node)).flatMap(withDescendants),
  ];
  const nodes = tree ? nodesIn(tree).flatMap(withDescendants) : [];
  const at = nodes.indexOf(item);
  return nodes
    .slice(Math.max(0, at - REACH), at + REACH)
    .filter((node) => !items.includes(node) && isShown(node) && mayEnter(drag, node) && !openBranchOf(node)?.ariaLabel)
    .map((node) => ({ label: labelOf(node), findPlace: () => inside(drag, node) }));
}
