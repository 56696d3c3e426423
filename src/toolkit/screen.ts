// For plug-ins: the page in the viewport's pixels, and shapes that are drawn over it.
import { autoScrollOf } from '../controllers/model/item-options.js';
import { EdgeScrolling } from '../controllers/preview/edge-scrolling.js';
import { measureScroller } from '../controllers/preview/scrollers.js';
import { restingBox } from '../dom/glide.js';
import { type Measured, findInView as findMeasured } from '../dom/in-view.js';
import { zoomOf } from '../dom/space.js';
import { showOnTop } from '../dom/top-layer.js';
import { isShadowRoot, rootOf } from '../dom/tree.js';
import { clipChainOf, isPage } from '../dom/visible.js';
import type { Box } from '../geometry/box.js';
import { type Point, AXES } from '../geometry/vector.js';

/**
 * Auto-scroll for a gesture that is no drag: of `element` and what is around it, as its `auto-scroll` says.
 * Call the result in each frame; it returns whether anything has scrolled.
 */
export function autoScroll(element: HTMLElement, pointer: () => Point, signal: AbortSignal): () => boolean {
  const scrolling = new EdgeScrolling({
    get pointer() {
      return pointer();
    },
    signal,
    mayExtendPage: false,
  });
  const candidates = clipChainOf(element).filter(
    (each) => each === each.ownerDocument.documentElement || !isPage(each),
  );
  return () => {
    const setting = autoScrollOf(element);
    if (typeof setting === 'string') return false;
    const scrollers = candidates.flatMap((each) => measureScroller(each) ?? []);
    return scrolling.step(scrollers, AXES, setting);
  };
}

/** Shows a kit node above everything, as a box in the viewport that is turned by `angle` degrees. Styles for the tree of `near` reach it. */
export function drawBox(node: HTMLElement, near: Element, box: Box, angle = 0): void {
  const root = rootOf(near);
  if (!node.isConnected) (isShadowRoot(root) ? root : near.ownerDocument.body).append(node);
  node.ariaHidden = 'true';
  showOnTop(node);
  // The top layer is free of transforms, but not of zoom.
  const zoom = zoomOf(node);
  const pixels = (length: number): string => `${length / zoom}px`;
  Object.assign(node.style, {
    position: 'fixed',
    inset: `${pixels(box.y - box.size.y / 2)} auto auto ${pixels(box.x - box.size.x / 2)}`,
    boxSizing: 'border-box',
    width: pixels(box.size.x),
    height: pixels(box.size.y),
    margin: '0',
    rotate: `${angle}deg`,
    pointerEvents: 'none',
  });
}

/** Those of `elements`, which stand in order in `parent`, that are in or next to the view, with their boxes at rest. A long run is not measured whole. */
export const findInView = (parent: Element, elements: HTMLElement[]): Measured[] =>
  findMeasured(parent, elements, restingBox);
