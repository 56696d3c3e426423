// Orders of a table's columns, and which of them leave every cell whole.
import { type Grid, type Part, type Row, type Span, widthOf } from './grid.js';

/** For each column as it is now, the column that it becomes. */
export type Layout = number[];

const columnsOf = (span: Span): number[] => Array.from({ length: widthOf(span) }, (_, i) => span.start + i);

/** Where a cell starts in a layout. A `<col>` may lie beyond the last column. */
export function startIn(layout: Layout, { start, end }: Span): number {
  return start < layout.length ? Math.min(...layout.slice(start, end)) : start;
}

export const sortedFor = <T extends Span>(layout: Layout, parts: T[]): T[] =>
  parts.toSorted((a, b) => startIn(layout, a) - startIn(layout, b));

export function keepsSpansWhole({ spans }: Grid, layout: Layout): boolean {
  return spans.every((span) => {
    const columns = layout.slice(span.start, span.end);
    return Math.max(...columns) - Math.min(...columns) < columns.length;
  });
}

export const presentLayout = ({ width }: Grid): Layout => columnsOf({ start: 0, end: width });

/** Puts a row's headings in a new order. Its other cells stay between the same neighbours by count. */
export function withHeadingsIn(layout: Layout, { covering }: Row, order: Part[]): Layout {
  const queue = [...order];
  const cells = sortedFor(layout, covering).map((cell) => (order.includes(cell) ? (queue.shift() ?? cell) : cell));
  const moved = cells.flatMap((cell) => columnsOf(cell).sort((a, b) => layout[a] - layout[b]));
  const result = [...layout];
  for (const [position, column] of moved.entries()) result[column] = position;
  return result;
}

/** The order that a layout gives the headings, which may stand in several rows. */
export function headingsIn(layout: Layout, { rows }: Grid, headings: readonly HTMLElement[]): HTMLElement[] {
  const isHeading = new Set(headings);
  const headingRows = new Set(headings.map(({ parentElement }) => parentElement));
  const ranks = new Map([...headingRows].map((row, rank) => [row, rank]));
  return rows
    .filter(({ element }) => headingRows.has(element))
    .sort((a, b) => (ranks.get(a.element) ?? 0) - (ranks.get(b.element) ?? 0))
    .flatMap(({ cells }) => sortedFor(layout, cells).map(({ element }) => element))
    .filter((element) => isHeading.has(element));
}

/** The layout that puts the headings in this order; undefined if there is none that is safe. */
export function layoutFor(grid: Grid, order: readonly HTMLElement[]): Layout | undefined {
  const ranks = new Map(order.map((heading, rank) => [heading, rank]));
  let layout = presentLayout(grid);
  for (const row of grid.rows) {
    const headings = row.cells.filter(({ element }) => ranks.has(element));
    headings.sort((a, b) => (ranks.get(a.element) ?? 0) - (ranks.get(b.element) ?? 0));
    if (headings.length > 1) layout = withHeadingsIn(layout, row, headings);
  }
  const isReached = headingsIn(layout, grid, order).every((heading, i) => heading === order[i]);
  return isReached && keepsSpansWhole(grid, layout) ? layout : undefined;
}
