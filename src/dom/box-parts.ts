// The parts of an element that decide its room in a layout: its cells, and the margins that reach out of it.
import { styleOf } from './space.js';
import { childrenOf } from './tree.js';

type Side = 'top' | 'bottom';

/** The cells of a table row, or of the first row in a group. */
export function cellsOf(element: Element): HTMLElement[] {
  const { display } = styleOf(element);
  if (display === 'table-row') return childrenOf(element);
  if (display === 'table-row-group') return childrenOf(element).slice(0, 1).flatMap(cellsOf);
  return [];
}

const edgeOf = (element: HTMLElement, side: Side): number =>
  element.offsetTop + (side === 'top' ? 0 : element.offsetHeight);

function touchesEdge(child: HTMLElement, parent: HTMLElement, side: Side): boolean {
  const origin = child.offsetParent === parent ? parent.offsetTop : 0;
  return child.offsetHeight > 0 && Math.abs(origin + edgeOf(child, side) - edgeOf(parent, side)) <= 1;
}

/** The descendants whose margin on one side collapses through the element's edge, and so lies outside it. */
export function collapsingInto(element: HTMLElement, side: Side): HTMLElement[] {
  return childrenOf(element)
    .filter((child) => touchesEdge(child, element, side) && styleOf(child).display !== 'inline')
    .flatMap((child) => [child, ...collapsingInto(child, side)]);
}
