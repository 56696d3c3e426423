// What can be seen of an element, given the ancestors that clip it.
import { type Box, intersection } from '../geometry/box.js';
import { boxOf, isInTopLayer, styleOf, viewportOf } from './space.js';
import { lineage } from './tree.js';

/** An element and the ancestors that can scroll or clip it: up to the first that is fixed to the viewport. */
export function clipChainOf(element: Element | undefined): HTMLElement[] {
  const chain: HTMLElement[] = [];
  let containingBlock: Element | null = null;
  for (const link of lineage(element)) {
    // An absolutely positioned element is free of those between it and its containing block.
    if (containingBlock !== link && containingBlock?.contains(link)) continue;
    const { position } = styleOf(link);
    chain.push(link);
    if (position === 'fixed' || isInTopLayer(link)) break;
    containingBlock = position === 'absolute' ? link.offsetParent : null;
  }
  return chain;
}

/** The `overflow` of the root, or else of the body, belongs to the viewport. */
export function isPage(element: Element): boolean {
  const { documentElement, body } = element.ownerDocument;
  return element === documentElement || (element === body && styleOf(documentElement).overflow === 'visible');
}

function clips(element: Element): boolean {
  const { overflow, contain, display } = styleOf(element);
  const hidesOverflow = overflow !== 'visible' || /paint|strict|content/.test(contain);
  return hidesOverflow && display !== 'contents' && !isPage(element);
}

/** The part of the viewport in which an element's content can be seen. */
export const clipBoxOf = (element: Element): Box =>
  clipChainOf(element).filter(clips).map(boxOf).reduce(intersection, viewportOf(element));

/** The part of an element's box that can be seen, in viewport pixels. */
export const visibleBoxOf = (element: Element): Box => intersection(clipBoxOf(element), boxOf(element));
