// Which items a drag carries, and whether it still can.
import { inlineStyleOf } from '../../dom/built-ins.js';
import { boxOf, hasLayout, isRendered, isShown, sizeIn, spaceOf, styleOf } from '../../dom/space.js';
import { ancestorsOf, childrenOf, isWithin } from '../../dom/tree.js';
import type { Linear } from '../../geometry/vector.js';
import { isRaised } from '../model/item-options.js';
import { canDrag, isMovable } from '../model/item.js';
import { rememberStart, restingOffsetOf } from '../model/offset.js';
import { containerOf } from '../model/registry.js';
import { activeDrags } from './active-drags.js';
import type { Drag, DraggedItem } from './drag.js';

/** The drag's own record of an item, which the parts only read. */
export type DraggedItemState = { -readonly [Field in keyof DraggedItem]: DraggedItem[Field] };

/** A simulated DOM has no matrices. */
export const linearSpaceOf = (element: Element): Linear =>
  hasLayout(element) ? spaceOf(element) : { a: 1, b: 0, c: 0, d: 1 };

export function measureItem(element: HTMLElement): DraggedItemState {
  const startOffset = restingOffsetOf(element);
  const home = boxOf(element);
  return {
    element,
    startOffset,
    home,
    index: containerOf(element)?.indexOf(element) ?? -1,
    size: sizeIn(linearSpaceOf(element), element, home),
    layoutSize: { x: element.offsetWidth, y: element.offsetHeight },
    preview: { element },
  };
}

/** False also if another drag holds it, an item in it or an item around it. */
export function isAvailable(element: HTMLElement): boolean {
  const isRelated = (other: HTMLElement): boolean => isWithin(other, element) || isWithin(element, other);
  return canDrag(element) && ![...activeDrags].some(({ items }) => items.some(isRelated));
}

/** Of the items that plug-ins have offered, those that can go along with the held one. */
export function admitItems({ item, items, from }: Drag): HTMLElement[] {
  const offered = new Set([...items, item]);
  const canJoin = (element: HTMLElement): boolean => {
    const isSameKind = !containerOf(element) === !from;
    // One that lies in another goes along as part of it.
    const isNested = isWithin(item, element) || ancestorsOf(element).some((ancestor) => offered.has(ancestor));
    return isSameKind && !isNested && isAvailable(element) && isRendered(element);
  };
  return [...offered].filter((element) => element === item || canJoin(element));
}

/** False if the page has removed an item, or moved the held one to another container. */
export function areItemsInPlace({ item, items, source, isRecyclable }: Drag): boolean {
  if (isRecyclable && !item.isConnected) return !!source?.host.isConnected;
  return containerOf(item) === source && items.every((each) => each.isConnected);
}

/** False if the page has disabled or hidden an item. One whose list is hidden goes on, if something can show it. */
export function areItemsUsable({ items, input, from, held, isHeadless }: Drag): boolean {
  const outlivesAncestors = !isHeadless && (!!from || !!held.preview.isLifted || held.preview.element !== held.element);
  // A lifted item's `display` is the kit's, so `hidden` has no effect on it.
  const isHidden = (item: HTMLElement): boolean => item.hasAttribute('hidden') || !(outlivesAncestors || isShown(item));
  return items
    .filter((item) => item.isConnected)
    .every((item) => isMovable(item) && (input === 'api' || !isHidden(item)));
}

function raiseIfAsked(item: HTMLElement): void {
  if (!isRaised(item) || !item.parentNode) return;
  const siblings = childrenOf(item.parentNode).filter((sibling) => sibling !== item);
  const levels = siblings.map((sibling) => parseInt(styleOf(sibling).zIndex) || 0);
  inlineStyleOf(item).zIndex = String(Math.max(0, ...levels) + 1);
}

export function prepareFreeItem(item: HTMLElement): void {
  rememberStart(item);
  raiseIfAsked(item);
}
