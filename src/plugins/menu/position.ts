// Puts the menu beside its control, and all of it on the screen.
import { type Box, boxAt, boxFromEdges, edge } from '../../geometry/box.js';
import { type Point, clamp, subtract } from '../../geometry/vector.js';
import { boxOf, spaceInside } from '../../toolkit.js';

/** The room between the menu and its control, or the edge of the screen. */
const GAP = 4;

/** The part of the viewport that a pinch zoom and an on-screen keyboard leave, less the gap. */
function screenOf(menu: HTMLElement): Box {
  const view = menu.ownerDocument.defaultView ?? window;
  const {
    offsetLeft = 0,
    offsetTop = 0,
    width = view.innerWidth,
    height = view.innerHeight,
  } = view.visualViewport ?? {};
  const box = boxFromEdges(new DOMRect(offsetLeft, offsetTop, width, height));
  return boxAt(box, subtract(box.size, { x: 2 * GAP, y: 2 * GAP }));
}

/** Below the control, or above it if only that has room. It starts where the control starts, as the text runs. */
function cornerFor(size: Point, control: Box, screen: Box, direction: string): Point {
  const below = edge(control, 'y', 1) + GAP;
  const above = edge(control, 'y', -1) - GAP - size.y;
  const fitsOnlyAbove = below + size.y > edge(screen, 'y', 1) && above >= edge(screen, 'y', -1);
  const left = direction === 'rtl' ? edge(control, 'x', 1) - size.x : edge(control, 'x', -1);
  return {
    x: clamp(left, edge(screen, 'x', -1), edge(screen, 'x', 1) - size.x),
    y: clamp(fitsOnlyAbove ? above : below, edge(screen, 'y', -1), edge(screen, 'y', 1) - size.y),
  };
}

export function placeBeside(menu: HTMLElement, control: HTMLElement): void {
  const screen = screenOf(menu);
  // The top layer is free of transforms, but not of zoom.
  const zoom = menu.currentCSSZoom ?? spaceInside(menu).a;
  const pixels = (length: number): string => `${length / zoom}px`;
  menu.style.setProperty('--screen-width', pixels(screen.size.x));
  menu.style.setProperty('--screen-height', pixels(screen.size.y));
  // An animation of the author's may be scaling it.
  const size = { x: menu.offsetWidth * zoom, y: menu.offsetHeight * zoom };
  const { x, y } = cornerFor(size, boxOf(control), screen, getComputedStyle(control).direction);
  menu.style.inset = `${pixels(y)} auto auto ${pixels(x)}`;
}
