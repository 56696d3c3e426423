// What the page's CSS allows an item's size to be.
import { type Axis, type Point, byAxis } from '../../geometry/vector.js';
import { borrowStyle, frameOf } from '../../toolkit.js';
import { LONGEST, NAMES, type Sizing } from './size.js';

/** Any smaller, and the edges would leave nothing to drag it by. */
const SHORTEST = 24;

export interface Limits {
  min: Point;
  max: Point;
  hasRatio: boolean;
}

/** Only the browser knows what a percentage or a keyword comes to, so the item is given it for a moment. */
function tryLength(item: HTMLElement, axis: Axis, length: string): number {
  const { scrollLeft: left, scrollTop: top } = item;
  const loan = borrowStyle(item, { [NAMES[axis]]: length, flex: 'none', 'transition-duration': '0s' });
  const pixels = frameOf(item).size[axis];
  loan.giveBack();
  if (left || top) item.scrollTo({ left, top, behavior: 'instant' });
  return pixels;
}

function limitOf(item: HTMLElement, kind: 'min' | 'max', axis: Axis, sizing: Sizing): number | undefined {
  const length = getComputedStyle(item).getPropertyValue(`${kind}-${NAMES[axis]}`);
  if (/^(auto|none|)$/.test(length)) return undefined;
  if (/^[\d.e+]+px$/.test(length)) return parseFloat(length) + (sizing.isContentBox ? sizing.trim[axis] : 0);
  return tryLength(item, axis, kind === 'min' ? '0' : `${LONGEST}px`);
}

export function limitsOf(item: HTMLElement, size: Point, sizing: Sizing): Limits {
  const min = byAxis((axis) => {
    const stated = limitOf(item, 'min', axis, sizing) || Math.min(SHORTEST, size[axis] || SHORTEST);
    return Math.max(stated, sizing.trim[axis]);
  });
  const max = byAxis((axis) => Math.min(limitOf(item, 'max', axis, sizing) ?? LONGEST, LONGEST));
  return { min, max, hasRatio: /^\d/.test(getComputedStyle(item).aspectRatio) };
}
