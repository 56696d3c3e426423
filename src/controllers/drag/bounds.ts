// What an item's `bounds` come to, and how far it has to move to lie within them.
import { attempt } from '../../dom/attempt.js';
import { boxOf, isScroller, pageScrollerOf, sizeIn, spaceInside, styleOf, viewportOf } from '../../dom/space.js';
import { ancestorsOf, findNear, isElement, lineage, windowOf } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import { type Box, type Edges, boxAt, boxFromEdges } from '../../geometry/box.js';
import { keepWithin } from '../../geometry/constraints.js';
import type { Frame } from '../../geometry/frame.js';
import {
  type Linear,
  type Point,
  ORIGIN,
  add,
  clamp,
  extent,
  rounded,
  subtract,
  transform,
  untransform,
} from '../../geometry/vector.js';
import type { BoundsRange, BoundsRectangle } from '../../types/options.js';
import { boundsOf, boundsPaddingOf } from '../model/item-options.js';
import { setterOf } from '../model/option.js';
import { containerOf } from '../model/registry.js';

/** A side that a rectangle does not give is this far away. */
const FAR = 1e7;

/** An upright rectangle in a space of its own, which starts at a viewport point. */
interface Area {
  edges: Edges;
  origin?: Point;
  space?: DOMMatrix;
}

const isRange = (bounds: FoundBounds): bounds is BoundsRange =>
  typeof bounds === 'object' && ['minX', 'maxX', 'minY', 'maxY'].some((side) => side in bounds);

type FoundBounds = HTMLElement | BoundsRectangle | BoundsRange | 'viewport' | 'document';

/** The element, rectangle, range or keyword that an item's `bounds` name. */
export function findBounds(item: HTMLElement): FoundBounds | undefined {
  const option = boundsOf(item);
  const bounds = typeof option === 'function' ? attempt(() => option(item)) : option;
  if (typeof bounds !== 'string') return (bounds ?? undefined) as HTMLElement | BoundsRectangle | undefined;
  if (bounds === 'viewport') return 'viewport';
  if (bounds === 'document') return 'document';
  if (bounds === 'parent') return ancestorsOf(item).find((parent) => styleOf(parent).display !== 'contents');
  const element = findNear(item, bounds);
  if (element) return element;
  warn(
    setterOf(item, boundsOf),
    `finds nothing for bounds="${bounds}". It takes parent, viewport, document or a selector.`,
  );
  return undefined;
}

function rectangleArea(rectangle: BoundsRectangle): Area {
  const { x = 0, y = 0, width = FAR, height = FAR } = rectangle;
  const { left = x, top = y, right = left + width, bottom = top + height } = rectangle;
  return { edges: { left, top, right, bottom } };
}

function viewportArea(item: Element): Area {
  const { size } = viewportOf(item);
  return rectangleArea({ width: size.x, height: size.y });
}

function documentArea(item: Element): Area {
  const page = pageScrollerOf(item);
  const { scrollX, scrollY } = windowOf(item);
  const overhang = styleOf(page).direction === 'rtl' ? page.scrollWidth - viewportOf(item).size.x : 0;
  return rectangleArea({ x: -scrollX - overhang, y: -scrollY, width: page.scrollWidth, height: page.scrollHeight });
}

/** The area inside an element's borders. For a free item in a scroller, that is all that it can scroll to. */
function elementArea(element: HTMLElement, item: HTMLElement): Area {
  const origin = boxOf(element);
  const space = spaceInside(element);
  const size = sizeIn(space, element, origin);
  // The client sizes are rounded, so they serve only to tell the borders' width.
  const {
    clientLeft,
    clientTop,
    clientWidth,
    clientHeight,
    offsetWidth = clientWidth,
    offsetHeight = clientHeight,
  } = element;
  const inner = {
    x: clientLeft - size.x / 2,
    y: clientTop - size.y / 2,
    width: size.x - offsetWidth + clientWidth,
    height: size.y - offsetHeight + clientHeight,
  };
  if (isScroller(element) && !containerOf(item)) {
    const overflowX = element.scrollWidth - clientWidth;
    inner.x -= element.scrollLeft + (styleOf(element).direction === 'rtl' ? overflowX : 0);
    inner.y -= element.scrollTop;
    inner.width += overflowX;
    inner.height += element.scrollHeight - clientHeight;
  }
  return { ...rectangleArea(inner), origin, space };
}

function areaOf(item: HTMLElement, bounds: Exclude<FoundBounds, BoundsRange>): Area {
  if (bounds === 'viewport') return viewportArea(item);
  if (bounds === 'document') return documentArea(item);
  return isElement(bounds) ? elementArea(bounds, item) : rectangleArea(bounds);
}

/** An item that has only scrolled out of the viewport is where it should be, so at rest just its sides are kept in. */
function restingAreaOf(item: HTMLElement, bounds: Exclude<FoundBounds, BoundsRange>): Area {
  const isFixed = (element: Element): boolean => styleOf(element).position === 'fixed';
  if (bounds !== 'viewport' || lineage(item).some(isFixed)) return areaOf(item, bounds);
  const { scrollX, scrollY } = windowOf(item);
  return rectangleArea({
    x: -scrollX,
    y: -scrollY,
    width: viewportOf(item).size.x,
    height: pageScrollerOf(item).scrollHeight,
  });
}

function withoutPadding(edges: Edges, item: HTMLElement): Box {
  const [top, right = top, bottom = top, left = right] = [boundsPaddingOf(item)].flat();
  return boxFromEdges({
    left: edges.left + left,
    top: edges.top + top,
    right: edges.right - right,
    bottom: edges.bottom - bottom,
  });
}

function wayIntoArea(area: Area, item: HTMLElement, box: Box, itemSpace: Linear): Point {
  const { edges, origin = ORIGIN, space = new DOMMatrix() } = area;
  const boxInArea = boxAt(
    untransform(space, subtract(box, origin)),
    extent(space.inverse().multiply(itemSpace), box.size),
  );
  const centre = add(origin, transform(space, keepWithin(boxInArea, withoutPadding(edges, item))));
  return rounded(untransform(itemSpace, subtract(centre, box)));
}

function wayIntoRange({ minX = -FAR, maxX = FAR, minY = -FAR, maxY = FAR }: BoundsRange, offset: Point): Point {
  return rounded(subtract({ x: clamp(offset.x, minX, maxX), y: clamp(offset.y, minY, maxY) }, offset));
}

/** The nearest offset that an item's `bounds` allow, if they are a range of offsets. */
export function keepInRange(item: HTMLElement, offset: Point): Point {
  const bounds = findBounds(item);
  return bounds && isRange(bounds) ? add(offset, wayIntoRange(bounds, offset)) : offset;
}

/** Where an item would be. */
interface Position {
  /** Has a viewport centre and the item's own size. */
  box: Box;
  offset: Point;
  space: Linear;
}

function wayInto(item: HTMLElement, { box, offset, space }: Position, findArea: typeof areaOf): Point {
  const bounds = findBounds(item);
  if (!bounds) return ORIGIN;
  if (isRange(bounds)) return wayIntoRange(bounds, offset);
  return wayIntoArea(findArea(item, bounds), item, box, space);
}

/** How far an item must move, in the pixels of its space, to lie within its bounds. */
export const wayIntoBounds = (item: HTMLElement, position: Position): Point => wayInto(item, position, areaOf);

/** The same for an item at rest. */
export const wayIntoRestingBounds = (item: HTMLElement, position: Position): Point =>
  wayInto(item, position, restingAreaOf);

/** An item's bounds without their padding, in a space of their own. Undefined if it has none, or only a range of offsets. */
export function boundsFrameOf(item: HTMLElement): Frame | undefined {
  const bounds = findBounds(item);
  if (!bounds || isRange(bounds)) return undefined;
  const { edges, origin = ORIGIN, space = new DOMMatrix() } = areaOf(item, bounds);
  const box = withoutPadding(edges, item);
  return { centre: add(origin, transform(space, box)), size: box.size, space };
}
