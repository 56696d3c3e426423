import { type Box, intersection } from '../../geometry/box.js';
import { boxOf, isInTopLayer, styleOf, viewportOf } from '../core/space.js';
import { lineage } from '../core/tree.js';

/** An element and the ancestors that scroll or clip it: up to the first that is fixed to the viewport. */
export function carriersOf(element: Element | undefined): HTMLElement[] {
  const chain: HTMLElement[] = [];
  let holder: Element | null = null;
  for (const link of lineage(element)) {
    // An absolutely positioned element is free of those between it and its containing block.
    if (holder !== link && holder?.contains(link)) continue;
    const { position } = styleOf(link);
    chain.push(link);
    if (position === 'fixed' || isInTopLayer(link)) break;
    holder = position === 'absolute' ? link.offsetParent : null;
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
  return (overflow !== 'visible' || /paint|strict|content/.test(contain)) && display !== 'contents' && !isPage(element);
}

/** The part of the viewport in which an element's content can be seen. */
export const windowOn = (element: Element): Box =>
  carriersOf(element).filter(clips).map(boxOf).reduce(intersection, viewportOf(element));

export const visibleBoxOf = (element: Element): Box => intersection(windowOn(element), boxOf(element));
