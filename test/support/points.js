// A target is a selector, an element (its centre) or a point `{ x, y }` in the top window.
import { elementOf } from './fixture.js';

/** Without `currentCSSZoom`, a browser gives page positions divided by the zoom. */
function paintedRectOf(element) {
  const rect = element.getBoundingClientRect();
  let zoom = 1;
  for (let each = element; each && !element.currentCSSZoom; each = each.parentElement ?? each.getRootNode().host) {
    zoom *= Number(getComputedStyle(each).zoom) || 1;
  }
  if (zoom === 1) return rect;
  const { scrollX, scrollY } = element.ownerDocument.defaultView;
  return new DOMRect(
    (rect.x + scrollX) * zoom - scrollX,
    (rect.y + scrollY) * zoom - scrollY,
    rect.width * zoom,
    rect.height * zoom,
  );
}

/** An element's rectangle in the top window, also from inside a frame. */
export function rectOf(target) {
  const element = elementOf(target);
  const rect = paintedRectOf(element);
  const frame = element.ownerDocument === document ? null : element.ownerDocument.defaultView.frameElement;
  if (frame) {
    const { x, y } = rectOf(frame);
    rect.x += x + frame.clientLeft;
    rect.y += y + frame.clientTop;
  }
  return rect;
}

/** The point at fractions of an element's width and height. */
export function at(target, across = 0.5, down = 0.5) {
  const { x, y, width, height } = rectOf(target);
  return { x: Math.round(x + width * across), y: Math.round(y + height * down) };
}

/** Whole pixels, since WebDriver takes no others. */
export function pointOf(target) {
  if (typeof target === 'string' || target.nodeType) return at(target);
  return { x: Math.round(target.x), y: Math.round(target.y) };
}

/** The point some pixels away from a target. */
export function offset(target, deltaX, deltaY) {
  const { x, y } = pointOf(target);
  return { x: x + deltaX, y: y + deltaY };
}

/** Evenly spaced points after `from`, ending at `to`. */
export function path(from, to, steps) {
  return Array.from({ length: steps }, (_, index) => {
    const part = (index + 1) / steps;
    return pointOf({ x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part });
  });
}
