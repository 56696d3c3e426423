// Before, after and inside, for the pointer, the keys and the buttons of a screen reader.
import { edge } from '../../geometry/box.js';
import {
  type ActiveDrag,
  type Offer,
  type Proposal,
  accepts,
  containerOf,
  destinationsOf,
  keys,
  labelOf,
  measure,
  offsetAt,
} from '../../toolkit.js';
import { branchForDrag } from './branches.js';
import { isClosed } from './opening.js';
import { branchOf, canHold, nodeAround, nodesIn, treeOf } from './shape.js';

type Side = 'before' | 'after';

/** The share of a row, at its top and at its bottom, that means before and after. */
const EDGE_SHARE = 0.25;
/** So many nodes before the held one, and after it, get a button. */
const BUTTON_REACH = 50;

const isShown = (element: HTMLElement): boolean => element.getClientRects().length > 0;

/** The nodes of a list that the drag does not carry. A place's index counts these. */
const otherNodesIn = (drag: ActiveDrag, list: HTMLElement): HTMLElement[] =>
  nodesIn(list).filter((node) => !drag.items.includes(node));

function visibleBranchOf(node: HTMLElement): HTMLElement | undefined {
  const branch = branchOf(node);
  if (!branch || !isShown(branch) || isClosed(branch, node)) return undefined;
  return branch;
}

function placeBeside(drag: ActiveDrag, node: HTMLElement, side: Side): Proposal | undefined {
  const container = containerOf(node);
  if (!container) return undefined;
  const index = otherNodesIn(drag, container).indexOf(node);
  return { container, index: side === 'after' ? index + 1 : index };
}

/** As the node's last child; undefined if it refuses. */
function placeInside(drag: ActiveDrag, node: HTMLElement): Proposal | undefined {
  if (!canHold(node, drag.items)) return undefined;
  const container = branchForDrag(drag, node);
  if (!container || !drag.items.every((item) => accepts(container, item))) return undefined;
  return { container, index: otherNodesIn(drag, container).length, target: node };
}

function spanOf(drag: ActiveDrag, element: HTMLElement): { top: number; bottom: number } {
  const box = measure(drag, element);
  return { top: edge(box, 'y', -1), bottom: edge(box, 'y', 1) };
}

/** The kit's own proposal is next to the node under the pointer, if there is one. */
function nodeAtPointer(drag: ActiveDrag, { container, index }: Proposal, y: number): HTMLElement | undefined {
  const nodes = otherNodesIn(drag, container);
  const neighbours = [nodes[index], nodes[index - 1]].filter(Boolean);
  return neighbours.find((node) => {
    const { top, bottom } = spanOf(drag, node);
    return top <= y && y <= bottom;
  });
}

/** A node's row is its box, down to where its branch starts. */
function placeInRow(drag: ActiveDrag, node: HTMLElement, y: number): Proposal | undefined {
  const branch = visibleBranchOf(node);
  const { top, bottom } = spanOf(drag, node);
  const rowBottom = branch ? spanOf(drag, branch).top : bottom;
  const share = (y - top) / (rowBottom - top);
  const isInMiddle = share >= EDGE_SHARE && share <= 1 - EDGE_SHARE;
  const inside = isInMiddle ? placeInside(drag, node) : undefined;
  return inside ?? placeBeside(drag, node, share > 0.5 ? 'after' : 'before');
}

export function placeByPointer(drag: ActiveDrag, proposed: Proposal): Proposal {
  const { y } = offsetAt(drag, drag.pointer);
  const parent = nodeAround(proposed.container);
  if (parent && nodesIn(proposed.container).length === 0) {
    // An empty branch looks like a part of its node's row, and so its bottom means after the node.
    const { top, bottom } = spanOf(drag, proposed.container);
    if (y > bottom - (bottom - top) * EDGE_SHARE) return placeBeside(drag, parent, 'after') ?? proposed;
    return { ...proposed, target: parent };
  }
  const node = nodeAtPointer(drag, proposed, y);
  if (!node) return proposed;
  return placeInRow(drag, node, y) ?? proposed;
}

function stepInto(drag: ActiveDrag, node: HTMLElement, event: KeyboardEvent): void {
  const place = placeInside(drag, node);
  if (!place) return;
  // Among other children, the line shows the place better than their parent can.
  const target = place.index > 0 ? null : node;
  drag.placeAt({ ...place, target }, event);
}

/** Goes beside the node around a list. A level that refuses is passed over. */
function stepOutOf(drag: ActiveDrag, list: HTMLElement, side: Side, event: KeyboardEvent): void {
  const parent = nodeAround(list);
  if (!parent) return;
  const place = placeBeside(drag, parent, side);
  if (!place) return;
  const isAccepted = drag.placeAt(place, event);
  if (!isAccepted) stepOutOf(drag, place.container, side, event);
}

/** Left and right change the depth, as the text runs. Up and down leave a branch at its ends. */
export function placeByKey(drag: ActiveDrag, event: KeyboardEvent): boolean {
  // Shift with an arrow resizes.
  if (!drag.to || !treeOf(drag.to.container) || event.shiftKey) return false;
  const { container, index } = drag.to;
  const isRightToLeft = getComputedStyle(container).direction === 'rtl';
  const inwardKeys = isRightToLeft ? keys.left : keys.right;
  const outwardKeys = isRightToLeft ? keys.right : keys.left;
  const nodes = otherNodesIn(drag, container);
  const nodeAbove = nodes.slice(0, index).findLast(isShown);

  if (inwardKeys.includes(event.key)) {
    if (nodeAbove) stepInto(drag, nodeAbove, event);
    return true;
  }

  const isUp = keys.up.includes(event.key);
  const passesEnd = isUp ? !nodeAbove : keys.down.includes(event.key) && !nodes.slice(index).some(isShown);
  const leavesBranch = outwardKeys.includes(event.key) || passesEnd;
  if (!leavesBranch || !nodeAround(container)) return false;
  stepOutOf(drag, container, isUp ? 'before' : 'after', event);
  return true;
}

/** A list's nodes and those in their open branches, from top to bottom, without what is nested in the dragged ones. */
function rowsIn(drag: ActiveDrag, list: HTMLElement | undefined): HTMLElement[] {
  return nodesIn(list).flatMap((node) => {
    if (drag.items.includes(node)) return [node];
    return [node, ...rowsIn(drag, visibleBranchOf(node))];
  });
}

/** Whether a node could hold some items, but shows no list for them. The kit itself leads to each list that is shown. */
function hasUnseenRoom(node: HTMLElement, items: HTMLElement[]): boolean {
  return !items.includes(node) && isShown(node) && canHold(node, items) && !visibleBranchOf(node);
}

/** Whether some items could go inside a node that is closed, or has no children yet. */
export function canEnterNode(items: HTMLElement[]): boolean {
  const lists = destinationsOf(items).filter(treeOf);
  return lists.some((list) => nodesIn(list).some((node) => hasUnseenRoom(node, items)));
}

/** A "Place in" button for each node near the held one. */
export function offerNodes(drag: ActiveDrag): Offer[] {
  const rows = rowsIn(drag, treeOf(drag.from?.container));
  const heldIndex = rows.indexOf(drag.item);
  return rows
    .slice(Math.max(0, heldIndex - BUTTON_REACH), heldIndex + BUTTON_REACH)
    .filter((node) => hasUnseenRoom(node, drag.items))
    .map((node) => ({ label: labelOf(node), findPlace: () => placeInside(drag, node) }));
}
