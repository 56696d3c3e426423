// Which elements a drag may scroll, and what is seen of them.
import { layoutSizeOf, pageScrollerOf, spaceInside, styleOf } from '../../dom/space.js';
import { isWithin, windowOf } from '../../dom/tree.js';
import { clipChainOf, isPage, visibleBoxOf } from '../../dom/visible.js';
import { type Box, boxFromEdges } from '../../geometry/box.js';
import { type Axis, type Linear, type Point, AXES, byAxis, extent, invert } from '../../geometry/vector.js';
import type { Drag } from '../drag/drag.js';
import { boundsOf } from '../model/item-options.js';

export interface Scroller {
  /** Has the scroll position. */
  element: Element;
  /** Has the styles, which for the page is another element. */
  styled: HTMLElement;
  isPage: boolean;
  axes: Axis[];
  snaps: boolean;
  space: Linear;
  /** The centre of its visible part, in the viewport. */
  centre: Point;
  /** The size of that part, in its own pixels. */
  size: Point;
}

function canScroll(element: HTMLElement, axis: Axis): boolean {
  const overflowOf = (each: Element): string => styleOf(each).getPropertyValue(`overflow-${axis}`);
  if (!isPage(element)) return /auto|scroll/.test(overflowOf(element));
  const { body } = element.ownerDocument;
  return !/hidden|clip/.test(overflowOf(isPage(body) ? body : element));
}

/** The part of the viewport that a pinch zoom leaves on screen. */
function pinchedViewOf(element: Element): Box {
  const { visualViewport, scrollX, scrollY, innerWidth, innerHeight } = windowOf(element);
  const { pageLeft = scrollX, pageTop = scrollY, width = innerWidth, height = innerHeight } = visualViewport ?? {};
  return boxFromEdges(new DOMRect(pageLeft - scrollX, pageTop - scrollY, width, height));
}

/** Undefined for an element that does not scroll. */
export function measureScroller(styled: HTMLElement): Scroller | undefined {
  const axes = AXES.filter((axis) => canScroll(styled, axis));
  if (!axes.length) return undefined;
  const snaps = styleOf(styled).scrollSnapType !== 'none';
  if (isPage(styled)) {
    const view = pinchedViewOf(styled);
    return {
      element: pageScrollerOf(styled),
      styled,
      isPage: true,
      axes,
      snaps,
      space: new DOMMatrix(),
      centre: view,
      size: view.size,
    };
  }
  const space = spaceInside(styled);
  const view = visibleBoxOf(styled);
  // Under a turn, the upright box is larger than the scroller.
  const seen = extent(invert(space), view.size);
  const own = layoutSizeOf(styled);
  const size = byAxis((axis) => Math.min(seen[axis], own[axis]));
  return { element: styled, styled, isPage: false, axes, snaps, space, centre: view, size };
}

/** Innermost first. Beside a list the pointer has overshot its edge, and that list goes on scrolling. */
export function scrollCandidates(hovered: Element | undefined, { placer, to, item, from, held }: Drag): HTMLElement[] {
  const aroundOrigin = to ? [] : clipChainOf(placer?.lastHost ?? held.preview.placeholder ?? item);
  // The row that was hit may have been removed since, and an outer scrollbar may lie over the list.
  const underPointer = to && !isWithin(hovered, to.container) ? to.container : hovered;
  const chain = [...new Set([...clipChainOf(underPointer), ...aroundOrigin])];
  const candidates = chain.filter((element) => element !== item && !isPage(element));

  const isFixedToScreen = !to && !aroundOrigin.some(isPage);
  const staysInViewport = !from && boundsOf(item) === 'viewport';
  if (chain.some(isPage) && !isFixedToScreen && !staysInViewport) candidates.push(item.ownerDocument.documentElement);
  return candidates;
}
