// Home and End in a virtualised list, whose end is rendered only once it has been scrolled to.
import { boxOf, isScroller } from '../../dom/space.js';
import { ancestorsOf } from '../../dom/tree.js';
import { clipBoxOf, isPage } from '../../dom/visible.js';
import { contains, edge } from '../../geometry/box.js';
import { byAxis, subtract } from '../../geometry/vector.js';
import type { Drag } from '../drag/drag.js';
import { dataIndexOf } from '../model/item.js';
import type { Container } from '../model/registry.js';

export type End = 'first' | 'last';

/** How long a virtualiser gets to render after a scroll. */
const RENDER_MS = 500;
/** Rows of unknown height take a few jumps. A list that loads more at its end would take them for ever. */
const MOST_JUMPS = 4;

const rowAt = ({ items }: Container, end: End): HTMLElement | undefined => items.at(end === 'first' ? 0 : -1);

function isEndRendered(container: Container, end: End): boolean {
  const row = rowAt(container, end);
  return !row || dataIndexOf(row) === (end === 'first' ? 0 : Number(row.ariaSetSize) - 1);
}

/** A scroller that holds nothing but the list. Its spacers may lie outside the list's own box. */
function ownScrollerOf({ host, items }: Container): HTMLElement | undefined {
  const scroller = ancestorsOf(items[0]).find((element) => isScroller(element) && !isPage(element));
  const holdsMore = !!scroller && scroller.textContent.trim().length > host.textContent.trim().length;
  return holdsMore ? undefined : scroller;
}

/** The way from the first rendered row to the last, or back, is the way to that end. */
function scrollToEnd(container: Container, end: End): void {
  const { host, items } = container;
  const scroller = ownScrollerOf(container);
  const [first, last] = [boxOf(items[0]), boxOf(items[items.length - 1])];
  const way = end === 'first' ? subtract(first, last) : subtract(last, first);
  const signs = byAxis((axis) => Math.sign(Math.round(way[axis])));
  const { x, y } = signs;
  if (scroller) {
    scroller.scrollBy({ left: x * scroller.scrollWidth, top: y * scroller.scrollHeight, behavior: 'instant' });
    return;
  }
  const box = boxOf(host);
  const farEdge = byAxis((axis) => edge(box, axis, signs[axis]));
  if (contains(clipBoxOf(host), farEdge)) return;
  const side = end === 'first' ? 'start' : 'end';
  host.scrollIntoView({ block: y ? side : 'nearest', inline: x ? side : 'nearest', behavior: 'instant' });
}

async function waitFor(isDone: () => boolean): Promise<void> {
  const deadline = performance.now() + RENDER_MS;
  while (!isDone() && performance.now() < deadline) await new Promise(requestAnimationFrame);
}

/** Scrolls to an end, and calls `arrive` each time that this brings new rows. Any later input stops it. */
export async function seekEnd(drag: Drag, container: Container, end: End, arrive: () => void): Promise<void> {
  const { sourceEvent } = drag;
  const isOvertaken = (): boolean => drag.hasEnded || drag.sourceEvent !== sourceEvent;
  for (let jump = 0; jump < MOST_JUMPS && !isEndRendered(container, end); jump++) {
    const known = dataIndexOf(rowAt(container, end));
    const hasNewRows = (): boolean => container.isVirtual && dataIndexOf(rowAt(container, end)) !== known;
    scrollToEnd(container, end);
    await waitFor(() => isOvertaken() || hasNewRows());
    if (isOvertaken() || !hasNewRows()) return;
    arrive();
  }
}
