// Where a zone is too narrow for its columns, its tiles flow through fewer, in their DOM order.
import { columnsThatFit } from '../../geometry/tile-flow.js';
import type { Spans } from '../../geometry/tiles.js';
import { gapInPixels, isVertical } from './frame.js';
import { minColumnWidthOf, narrowColumnSpanOf, narrowRowSpanOf } from './options.js';

/** The width of each zone's content, as last seen. */
const widths = new WeakMap<Element, { width: number; gap: number }>();

function measureWidth(zone: HTMLElement): void {
  const { paddingInlineStart, paddingInlineEnd, columnGap, writingMode } = getComputedStyle(zone);
  const outer = isVertical(writingMode) ? zone.clientHeight : zone.clientWidth;
  const width = outer - parseFloat(paddingInlineStart) - parseFloat(paddingInlineEnd);
  // A zone that is hidden stays as it was.
  if (width > 0) widths.set(zone, { width, gap: gapInPixels(columnGap, width) });
}

/** How many of its columns a zone has room for. */
export function columnsWithRoom(zone: HTMLElement, columns: number): number {
  const least = minColumnWidthOf(zone);
  if (least === null) return columns;
  if (!widths.has(zone)) measureWidth(zone);
  const room = widths.get(zone);
  return room ? Math.min(columns, columnsThatFit(room.width, room.gap, least)) : columns;
}

export const narrowSpansOf = (tile: HTMLElement, wide: Spans): Spans => ({
  columnSpan: narrowColumnSpanOf(tile) ?? wide.columnSpan,
  rowSpan: narrowRowSpanOf(tile) ?? wide.rowSpan,
});

export function watchWidth(zone: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  const view = zone.ownerDocument.defaultView;
  if (minColumnWidthOf(zone) === null || !view?.ResizeObserver) return;
  let frame = 0;
  const catchUp = (): void => {
    const before = columnsWithRoom(zone, Infinity);
    measureWidth(zone);
    if (columnsWithRoom(zone, Infinity) !== before) onChange();
  };
  // To change the zone's height from within the observer would raise an error on the window.
  const observer = new view.ResizeObserver(() => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(catchUp);
  });
  observer.observe(zone);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    view.cancelAnimationFrame(frame);
    widths.delete(zone);
  });
}
