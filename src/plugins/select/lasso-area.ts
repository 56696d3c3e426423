// What a lasso encloses, in the viewport. Its first corner sticks to the content that was pressed.
import {
  type Box,
  area,
  boxAt,
  boxFromEdges,
  contains,
  edge,
  intersection,
  nearestPoint,
  overlap,
  union,
} from '../../geometry/box.js';
import {
  type Linear,
  type Point,
  AXES,
  ORIGIN,
  add,
  extent,
  invert,
  subtract,
  times,
  transform,
} from '../../geometry/vector.js';
import { boxOf, clipBoxOf, containerOf, layoutSizeOf, spaceInside } from '../../toolkit.js';
import { isSelectable } from './actions.js';
import { itemsOfScope } from './scope.js';

/** What is dear to find out about an item, and holds for the time of a lasso. */
interface Shape {
  isSelectable: boolean;
  toOwnPixels: Linear;
  size: Point;
}

const meet = (a: Box, b: Box): boolean => AXES.every((axis) => overlap(a, b, axis) >= 0);

/** The viewport point of the corner from which an element's content is laid out. It moves with any scrolling. */
function contentOriginOf(element: HTMLElement, space: Linear): Point {
  // The page's own box moves as it scrolls.
  const isPage = element === element.ownerDocument.scrollingElement;
  const scrolled = isPage ? ORIGIN : { x: element.scrollLeft, y: element.scrollTop };
  return subtract(boxOf(element), transform(space, add(times(layoutSizeOf(element), 0.5), scrolled)));
}

/** A node of a tree counts only as far down as its own row. */
function withoutBranch(box: Box, item: HTMLElement, next: HTMLElement | undefined): Box {
  const branch = next && item.contains(next) ? containerOf(next) : undefined;
  const branchBox = branch && boxOf(branch);
  if (!branchBox || !area(branchBox)) return box;
  const [left, right] = [edge(box, 'x', -1), edge(box, 'x', 1)];
  return boxFromEdges({ left, right, top: edge(box, 'y', -1), bottom: edge(branchBox, 'y', -1) });
}

export class LassoArea {
  readonly #scope: HTMLElement;
  readonly #pressed: HTMLElement;
  /** The first corner, in the pixels of the pressed element's content. */
  readonly #corner: Point;
  readonly #shapes = new WeakMap<HTMLElement, Shape>();

  constructor(scope: HTMLElement, pressed: HTMLElement, point: Point) {
    this.#scope = scope;
    this.#pressed = pressed;
    const space = spaceInside(pressed);
    this.#corner = transform(invert(space), subtract(point, contentOriginOf(pressed, space)));
  }

  /** The whole box from the first corner to the pointer, and the part of it that is seen. */
  reachTo(pointer: Point): { box: Box; seen: Box } {
    const space = spaceInside(this.#pressed);
    const corner = add(contentOriginOf(this.#pressed, space), transform(space, this.#corner));
    const view = clipBoxOf(this.#pressed);
    // What lies beyond a scroller's edge is reached by scrolling, not by pointing past it.
    const box = union(boxAt(corner, ORIGIN), boxAt(nearestPoint(view, pointer), ORIGIN));
    return { box, seen: intersection(box, view) };
  }

  itemsTouchedBy(lasso: Box): HTMLElement[] {
    return itemsOfScope(this.#scope).filter((item, i, items) => {
      const box = boxOf(item);
      if (!meet(lasso, box) || !meet(lasso, withoutBranch(box, item, items[i + 1]))) return false;
      const { isSelectable, toOwnPixels, size } = this.#shapeOf(item);
      if (!isSelectable || contains(lasso, box)) return isSelectable;
      // A turned item leaves the corners of its upright box empty.
      const inOwnPixels = boxAt(transform(toOwnPixels, subtract(lasso, box)), extent(toOwnPixels, lasso.size));
      return meet(inOwnPixels, boxAt(ORIGIN, size));
    });
  }

  #shapeOf(item: HTMLElement): Shape {
    const shape = this.#shapes.get(item) ?? {
      isSelectable: isSelectable(item),
      toOwnPixels: invert(spaceInside(item)),
      size: layoutSizeOf(item),
    };
    this.#shapes.set(item, shape);
    return shape;
  }
}
