import { type Box, boxFromEdges } from '../../geometry/box.js';
import { edgeSpeed } from '../../geometry/edge-speed.js';
import {
  type Axis,
  type Point,
  AXES,
  across,
  byAxis,
  extent,
  invert,
  subtract,
  untransform,
} from '../../geometry/vector.js';
import type { Drag } from '../core/drag.js';
import { axisOf, boundsOf } from '../core/item-options.js';
import { defineOption } from '../core/option.js';
import { either, keyword, lengths } from '../core/readers.js';
import { footprintOf, spaceInside, styleOf } from '../core/space.js';
import { isWithin, windowOf } from '../core/tree.js';
import { borrowStyle } from './borrow-style.js';
import { carriersOf, isPage, visibleBoxOf } from './visible.js';

const EDGE = 48;
const TOP_SPEED = 1000;
/** The pointer must have come this far toward an edge, so that a drag which starts there does not scroll at once. */
const APPROACH = 12;
const LONGEST_FRAME_MS = 100;

export const autoScrollOf = defineOption('autoScroll', either(keyword('off'), lengths(2)), [EDGE, TOP_SPEED], true);

interface Scrolling {
  time: number;
  /** The extremes of the pointer's path. */
  low: Point;
  high: Point;
  /** Scrolling is in whole pixels: this is how far it has run ahead. */
  ahead: Point;
  /** How far each scroller could go at first. A free item that is moved past the end would extend it for ever. */
  ranges: Map<Element, Point>;
  unsnapped: Set<Element>;
}

const states = new WeakMap<Drag, Scrolling>();

/** Innermost first. Beside a list the pointer has overshot its edge, and that list goes on scrolling. */
function scrollersAround(hovered: Element | undefined, { placer, to, item, from, lead }: Drag): HTMLElement[] {
  const origin = placer?.lastHost ?? lead.view.gap?.element ?? item;
  const own = to ? [] : carriersOf(origin);
  const isPinnedToScreen = !to && !own.some(isPage);
  // The row that was hit may have been removed since, and an outer scrollbar may lie over the list.
  const under = to && !isWithin(hovered, to.container) ? to.container : hovered;
  const chain = [...new Set([...carriersOf(under), ...own])];
  const hasPage = chain.some(isPage) && !isPinnedToScreen && (from || boundsOf(item) !== 'viewport');
  return [
    ...chain.filter((element) => element !== item && !isPage(element)),
    ...(hasPage ? [item.ownerDocument.documentElement] : []),
  ];
}

function canScroll(element: HTMLElement, axis: Axis): boolean {
  const overflowOf = (each: Element): string => styleOf(each)[axis === 'x' ? 'overflowX' : 'overflowY'];
  const { body } = element.ownerDocument;
  return isPage(element)
    ? !/hidden|clip/.test(overflowOf(isPage(body) ? body : element))
    : /auto|scroll/.test(overflowOf(element));
}

/** The part of the viewport that a pinch zoom leaves on screen. */
function pinchedViewOf(element: Element): Box {
  const { visualViewport, scrollX, scrollY } = windowOf(element);
  const { pageLeft, pageTop, width, height } = visualViewport!;
  return boxFromEdges(new DOMRect(pageLeft - scrollX, pageTop - scrollY, width, height));
}

/** Undefined for an element that does not scroll. */
function measureScroller(
  element: HTMLElement,
): { space: DOMMatrix; view: Box; size: Point; page: boolean; snaps: boolean; axes: Axis[] } | undefined {
  const axes = AXES.filter((axis) => canScroll(element, axis));
  if (!axes.length) return undefined;
  const page = isPage(element);
  const space = page ? new DOMMatrix() : spaceInside(element);
  const view = page ? pinchedViewOf(element) : visibleBoxOf(element);
  // Under a turn, the upright box is larger than the scroller.
  const [seen, own] = [extent(invert(space), view.size), page ? view.size : footprintOf(element)];
  const snaps = styleOf(element).scrollSnapType !== 'none';
  return { space, view, page, snaps, axes, size: byAxis((axis) => Math.min(seen[axis], own[axis])) };
}

/** Scrolls for one frame, and asks for the next if it did. */
export function autoScroll(drag: Drag): void {
  const { pointer, item, signal } = drag;
  const setting = drag.recall(autoScrollOf, item);
  if (setting === 'off') return;
  const [edge, topSpeed = TOP_SPEED] = [setting].flat();
  const now = performance.now();
  const state: Scrolling = states.get(drag) ?? {
    time: 0,
    low: pointer,
    high: pointer,
    ahead: { x: 0, y: 0 },
    ranges: new Map(),
    unsnapped: new Set(),
  };
  const seconds = (state.time ? Math.min(now - state.time, LONGEST_FRAME_MS) : 16) / 1000;
  states.set(drag, state);
  state.time = 0;
  state.low = byAxis((axis) => Math.min(state.low[axis], pointer[axis]));
  state.high = byAxis((axis) => Math.max(state.high[axis], pointer[axis]));

  function scroll(element: HTMLElement, axis: Axis): boolean {
    const measured = drag.recall(measureScroller, element);
    if (!measured?.axes.includes(axis)) return false;
    // Snapping would undo small steps, and chase the item that it rests on whenever the gap moves that.
    if (measured.snaps && !state.unsnapped.has(element)) {
      state.unsnapped.add(element);
      const loan = borrowStyle(element, { 'scroll-snap-type': 'none' });
      signal.addEventListener('abort', () => {
        const { scrollLeft: left, scrollTop: top } = element;
        loan.giveBack();
        // Firefox would go back to the item that it rested on before.
        element.scrollTo({ left, top, behavior: 'instant' });
      });
    }
    const { page, space, view, size } = measured;
    const scroller = page ? element.ownerDocument.scrollingElement! : element;
    const at = untransform(space, subtract(pointer, view));
    if (!drag.from && !state.ranges.has(element))
      state.ranges.set(element, {
        x: scroller.scrollWidth - scroller.clientWidth,
        y: scroller.scrollHeight - scroller.clientHeight,
      });
    const speed = edgeSpeed(at[axis], size[axis], edge) * topSpeed;
    if (!speed) return false;
    const beyond = byAxis((each) => Math.abs(at[each]) - size[each] / 2);
    const sign = Math.sign(speed);
    const approach = Math.max(
      ...[state.low, state.high].map((extreme) => untransform(space, subtract(pointer, extreme))[axis] * sign),
    );
    if (approach < APPROACH || (!page && (beyond[across(axis)] > 0 || beyond[axis] > 2 * edge))) return false;

    const position = (): number => (axis === 'x' ? scroller.scrollLeft : scroller.scrollTop);
    const before = position();
    const due = Math.abs(speed) * seconds - state.ahead[axis];
    const step = Math.min(Math.max(0, Math.ceil(due)), (state.ranges.get(element)?.[axis] ?? Infinity) - before * sign);
    if (due > 0) {
      if (step > 0) scroller.scrollBy({ [axis === 'x' ? 'left' : 'top']: step * sign, behavior: 'instant' });
      if (position() === before) return false;
    }
    state.ahead[axis] = Math.max(0, step - due);
    return true;
  }

  const scrollers = drag.recall(scrollersAround, drag.placer?.hovered);
  for (const axis of AXES) {
    if (drag.recall(axisOf, item) === across(axis) || !scrollers.some((element) => scroll(element, axis))) continue;
    state.time = now;
    // Scrolling makes no pause, in which a zone that lies over the list would be found.
    drag.wake(pointer !== drag.scrolledAt);
    drag.scrolledAt = pointer;
  }
}
