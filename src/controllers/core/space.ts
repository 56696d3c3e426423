// Measures elements, and maps between their own pixels and the viewport's.
import { type Box, boxAt, boxFromEdges } from '../../geometry/box.js';
import { type Linear, type Point, add, extent, invert, times } from '../../geometry/vector.js';
import { lineage, parentOf, windowOf } from './tree.js';

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/** Safari before 26.4 has no `currentCSSZoom`. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  lineage(element).reduce((zoom, ancestor) => zoom * (Number(styleOf(ancestor).zoom) || 1), 1);

export function boxOf(element: Element): Box {
  const box = boxFromEdges(element.getBoundingClientRect());
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  if (zoom === 1) return box;
  // There, a zoomed element's position on the page comes divided by its zoom.
  const { scrollX, scrollY } = windowOf(element);
  return boxAt(add(times(box, zoom), times({ x: scrollX, y: scrollY }, zoom - 1)), times(box.size, zoom));
}

export const isInTopLayer = (element: Element): boolean => element.matches(':modal,:popover-open');

/** Multiplies an element's `rotate`, `scale` and `transform` into a matrix. */
export function ownMatrix(element: Element, matrix = new DOMMatrix()): DOMMatrix {
  const { rotate, scale, transform, display } = styleOf(element);
  // An element that has left the page has no styles.
  if (/^(contents|inline|)$/.test(display)) return matrix;
  if (rotate !== 'none') {
    const turn = rotate.split(' ');
    matrix.multiplySelf(
      new DOMMatrix(turn[3] ? `rotate3d(${turn})` : `rotate${turn[1] ? turn[0] : ''}(${turn.pop()})`),
    );
  }
  if (scale !== 'none') matrix.scaleSelf(...scale.split(' ').map(Number));
  return transform === 'none' ? matrix : matrix.multiplySelf(new DOMMatrix(transform));
}

/** The transforms that apply to an element's content, its own among them, without zoom. */
export function matrixOf(element: Element | undefined): DOMMatrix {
  if (!element) return new DOMMatrix();
  const svg = (element as SVGGraphicsElement).getScreenCTM?.();
  if (svg) return DOMMatrix.fromMatrix(svg);
  return ownMatrix(element, outerMatrix(element));
}

export const outerMatrix = (element: Element): DOMMatrix =>
  matrixOf(isInTopLayer(element) ? undefined : parentOf(element));

/** Maps the pixels that an element is laid out and translated in to the viewport's. */
export const spaceOf = (element: Element): DOMMatrix => outerMatrix(element).scaleSelf(zoomOf(element));

/** Maps the pixels inside an element to the viewport's. */
export const spaceInside = (element: Element): DOMMatrix => matrixOf(element).scaleSelf(zoomOf(element));

/** An element's size in a space. Under a turn, the box on screen is larger than the element, and the layout's size is right. */
export const sizeIn = (space: Linear, element: HTMLElement, box: Box): Point =>
  (space.b || space.c) && element.offsetWidth
    ? { x: element.offsetWidth, y: element.offsetHeight }
    : extent(invert(space), box.size);

/** The room that an element takes in the layout, in its own pixels. */
export const footprintOf = (element: HTMLElement): Point => sizeIn(spaceInside(element), element, boxOf(element));

export function viewportOf(element: Element): Box {
  const { documentElement, body, compatMode } = element.ownerDocument;
  const { clientWidth, clientHeight } = compatMode === 'BackCompat' ? body : documentElement;
  return boxFromEdges({ left: 0, top: 0, right: clientWidth, bottom: clientHeight });
}

export const isScroller = (element: Element): boolean => /auto|scroll/.test(styleOf(element).overflow);
