import { type Box, type Edges, boxAt, boxFromEdges } from '../../geometry/box.js';
import { keepWithin } from '../../geometry/constraints.js';
import {
  type Linear,
  type Point,
  ORIGIN,
  add,
  extent,
  subtract,
  transform,
  untransform,
} from '../../geometry/vector.js';
import type { BoundsRectangle } from '../../types/options.js';
import { boundsOf, boundsPaddingOf } from './item-options.js';
import { attempt } from './listen.js';
import { setterOf, warn } from './option.js';
import { boxOf, isScroller, sizeIn, spaceInside, styleOf, viewportOf } from './space.js';
import { containerOf, findNear, lineage, windowOf } from './tree.js';

/** A side that a rectangle does not give is this far away. */
const FAR = 1e7;

const edgesOf = ({
  x = 0,
  y = 0,
  width = FAR,
  height = FAR,
  left = x,
  top = y,
  right = left + width,
  bottom = top + height,
}: BoundsRectangle): Edges => ({ left, top, right, bottom });

/** The element, rectangle or keyword that an item's `bounds` come to. */
export function findBounds(item: HTMLElement): HTMLElement | Edges | 'viewport' | 'document' | null | undefined {
  const option = boundsOf(item);
  const bounds = typeof option === 'function' ? attempt(() => option(item)) : option;
  if (typeof bounds !== 'string' || bounds === 'viewport' || bounds === 'document') return bounds as Edges;
  if (bounds === 'parent')
    return lineage(item)
      .slice(1)
      .find((parent) => styleOf(parent).display !== 'contents');
  const element = findNear(item, bounds);
  if (!element)
    warn(
      setterOf(item, boundsOf),
      `finds nothing for bounds="${bounds}". It takes parent, viewport, document or a selector.`,
    );
  return element;
}

/** The area inside an element's borders, or all that it can scroll to, measured from its centre. */
function innerEdges(element: HTMLElement, size: Point, scrolled: boolean): Edges {
  const {
    clientLeft,
    clientTop,
    clientWidth,
    clientHeight,
    offsetWidth = clientWidth,
    offsetHeight = clientHeight,
  } = element;
  const spare = scrolled ? { x: element.scrollWidth - clientWidth, y: element.scrollHeight - clientHeight } : ORIGIN;
  const scroll = scrolled
    ? { x: element.scrollLeft + (styleOf(element).direction === 'rtl' ? spare.x : 0), y: element.scrollTop }
    : ORIGIN;
  const left = clientLeft - size.x / 2 - scroll.x;
  const top = clientTop - size.y / 2 - scroll.y;
  // The client sizes are rounded, so they serve only to tell the borders' width.
  return {
    left,
    top,
    right: left + size.x - offsetWidth + clientWidth + spare.x,
    bottom: top + size.y - offsetHeight + clientHeight + spare.y,
  };
}

/** How far an item must move, in the pixels of `space`, to lie within its bounds. `box` has a viewport centre and the item's own size. */
export function correctionFor(item: HTMLElement, box: Box, space: Linear, isResting = false): Point {
  const bounds = findBounds(item);
  if (!bounds) return ORIGIN;
  // An item that has only scrolled out of the viewport is where it should be, so at rest just its sides are kept in.
  const mayScroll =
    isResting && bounds === 'viewport' && !lineage(item).some((element) => styleOf(element).position === 'fixed');
  let frame = new DOMMatrix();
  let origin = ORIGIN;
  let edges: Edges;
  if (typeof bounds === 'string') {
    const { size } = viewportOf(item);
    const page = item.ownerDocument.scrollingElement!;
    const { scrollX, scrollY } = windowOf(item);
    if (bounds === 'document')
      origin = { x: -scrollX - (styleOf(page).direction === 'rtl' ? page.scrollWidth - size.x : 0), y: -scrollY };
    edges = {
      left: 0,
      top: 0,
      ...(bounds === 'document'
        ? { right: page.scrollWidth, bottom: page.scrollHeight }
        : { right: size.x, bottom: size.y }),
    };
    if (mayScroll)
      edges = { left: -scrollX, top: -scrollY, right: size.x - scrollX, bottom: page.scrollHeight - scrollY };
  } else if ('nodeType' in bounds) {
    const outer = (origin = boxOf(bounds));
    frame = spaceInside(bounds);
    edges = innerEdges(bounds, sizeIn(frame, bounds, outer), isScroller(bounds) && !containerOf(item));
  } else edges = edgesOf(bounds);
  const [top, right = top, bottom = top, left = right] = [boundsPaddingOf(item)].flat();
  const room = boxFromEdges({
    left: edges.left + left,
    top: edges.top + top,
    right: edges.right - right,
    bottom: edges.bottom - bottom,
  });
  const inFrame = boxAt(untransform(frame, subtract(box, origin)), extent(frame.inverse().multiply(space), box.size));
  return untransform(space, subtract(add(origin, transform(frame, keepWithin(inFrame, room))), box));
}
