// For plug-ins: the page in the viewport's pixels, and shapes that are drawn over it.
import { zoomOf } from '../dom/space.js';
import { showOnTop } from '../dom/top-layer.js';
import { isShadowRoot, rootOf } from '../dom/tree.js';
import type { Box } from '../geometry/box.js';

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
