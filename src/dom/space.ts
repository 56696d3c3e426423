// Measures elements, and maps between their own pixels and the viewport's.
import { type Box, boxAt, boxFromEdges } from '../geometry/box.js';
import { type Linear, type Point, add, extent, invert, times } from '../geometry/vector.js';
import { lineage, parentOf, windowOf } from './tree.js';

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/** Safari before 26.4 has no `currentCSSZoom`. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ?? lineage(element).reduce((zoom, each) => zoom * (Number(styleOf(each).zoom) || 1), 1);

/** The upright box around an element, as its centre and size in viewport pixels. */
export function boxOf(element: Element): Box {
  const box = boxFromEdges(element.getBoundingClientRect());
  if (element.currentCSSZoom) return box;
  // In a Safari without it, a zoomed element's position on the page comes divided by its zoom.
  const zoom = zoomOf(element);
  if (zoom === 1) return box;
  const { scrollX, scrollY } = windowOf(element);
  const centre = add(times(box, zoom), times({ x: scrollX, y: scrollY }, zoom - 1));
  return boxAt(centre, times(box.size, zoom));
}

/** False in a simulated DOM, such as a unit test's, where nothing has a size and nothing can be shown to move. */
export const hasLayout = ({ ownerDocument }: Element): boolean =>
  'getAnimations' in ownerDocument && 'fonts' in ownerDocument;

export const isRendered = (element: Element): boolean => element.getClientRects().length > 0 || !hasLayout(element);

/** The content of a closed `<details>` has boxes, and still is not shown. */
export const isShown = (element: Element): boolean => element.checkVisibility?.() ?? isRendered(element);

export const isInTopLayer = (element: Element): boolean => element.matches(':modal,:popover-open');

/** The computed `rotate` is an angle, which may follow an axis's name or three numbers. */
function rotationMatrix(rotate: string): DOMMatrix {
  const parts = rotate.split(' ');
  if (parts.length === 4) return new DOMMatrix(`rotate3d(${parts.join()})`);
  if (parts.length === 2) return new DOMMatrix(`rotate${parts[0]}(${parts[1]})`);
  return new DOMMatrix(`rotate(${rotate})`);
}

/** Multiplies an element's `rotate`, `scale` and `transform` into a matrix. */
export function ownMatrix(element: Element, matrix = new DOMMatrix()): DOMMatrix {
  const { rotate, scale, transform, display } = styleOf(element);
  // An element that has left the page has no styles.
  if (!display || display === 'contents' || display === 'inline') return matrix;
  if (rotate !== 'none') matrix.multiplySelf(rotationMatrix(rotate));
  if (scale !== 'none') matrix.scaleSelf(...scale.split(' ').map(Number));
  if (transform !== 'none') matrix.multiplySelf(new DOMMatrix(transform));
  return matrix;
}

/** The transforms that apply to an element's content, its own among them, without zoom. */
function innerMatrix(element: Element): DOMMatrix {
  const svgMatrix = (element as Partial<SVGGraphicsElement>).getScreenCTM?.();
  return svgMatrix ? DOMMatrix.fromMatrix(svgMatrix) : ownMatrix(element, outerMatrix(element));
}

/** The transforms around an element, without zoom. */
export function outerMatrix(element: Element): DOMMatrix {
  const parent = parentOf(element);
  return parent && !isInTopLayer(element) ? innerMatrix(parent) : new DOMMatrix();
}

/** Maps the pixels that an element is laid out and translated in to the viewport's. */
export const spaceOf = (element: Element): DOMMatrix => outerMatrix(element).scaleSelf(zoomOf(element));

/** Maps the pixels inside an element to the viewport's. */
export const spaceInside = (element: Element): DOMMatrix => innerMatrix(element).scaleSelf(zoomOf(element));

export const isTurned = ({ b, c }: Linear): boolean => b !== 0 || c !== 0;

/** An element's size in a space, given its box on screen. */
export function sizeIn(space: Linear, element: HTMLElement, box: Box): Point {
  // Under a turn, the box on screen is larger than the element, and the layout's size is right.
  if (isTurned(space) && element.offsetWidth) return { x: element.offsetWidth, y: element.offsetHeight };
  return extent(invert(space), box.size);
}

/** The room that an element takes in the layout, in its own pixels. */
export const layoutSizeOf = (element: HTMLElement): Point => sizeIn(spaceInside(element), element, boxOf(element));

export function viewportOf(element: Element): Box {
  const { documentElement, body, compatMode } = element.ownerDocument;
  const { clientWidth, clientHeight } = compatMode === 'BackCompat' ? body : documentElement;
  return boxFromEdges({ left: 0, top: 0, right: clientWidth, bottom: clientHeight });
}

export const isScroller = (element: Element): boolean => /auto|scroll/.test(styleOf(element).overflow);

export const pageScrollerOf = ({ ownerDocument }: Element): Element =>
  ownerDocument.scrollingElement ?? ownerDocument.documentElement;

export function scrollToShow(element: Element): void {
  element.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}
