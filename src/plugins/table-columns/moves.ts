// What a drop, an undo or a restored order does to a table.
import {
  type ActiveDrag,
  type ChangeReason,
  type Move,
  containerOf,
  defineFlag,
  defineOption,
  glide,
  isControlled,
  itemsIn,
  text,
  warn,
} from '../../toolkit.js';
import { applyLayout } from './arrange.js';
import type { Grid } from './grid.js';
import { headingsIn, layoutFor } from './layouts.js';
import { cellsIn, watchRows } from './rows-in-view.js';
import { columnListOf, routeOf, stopOf } from './stops.js';
import { forgetGrid, gridOf, movesColumns } from './tables.js';

const isCopied = defineFlag('copy', true);
const effectOf = defineOption('effect', text);

const SHOWN_AS_A_MOVE: string[] = ['undo', 'redo', 'rollback', 'reset'] satisfies ChangeReason[];

/** A heading that left its table, or came into one, would put all the others over the wrong cells. An app can see to that. */
export function keepsTablesWhole(container: HTMLElement, item: HTMLElement): boolean {
  if (movesColumns(container) && !isControlled(container)) return false;
  const source = containerOf(item);
  if (!source || !movesColumns(source) || isControlled(source)) return true;
  return isCopied(item) || effectOf(container) === 'return';
}

/** The moves of a drop, with those of the headings that go along: in a spanning cell's group, or in another row. */
export function withTiedHeadings(drag: ActiveDrag, moves: Move[]): Move[] {
  const container = columnListOf(drag);
  const route = routeOf(drag);
  if (!container || !route) return moves;
  if (!isControlled(container) && moves.some(({ to }) => !to)) {
    warn(container, 'cannot remove a column. Set controlled, and render the table without it.');
    return [];
  }
  if (drag.to?.container !== container) return moves;
  const { layout, carried } = stopOf(drag, route);
  const before = itemsIn(container) ?? [];
  const after = headingsIn(layout, route.grid, before);
  const inOtherRows = after.filter(
    (heading, i) => heading !== before[i] && heading.parentElement !== route.row.element,
  );
  const moving = new Set([...moves.map(({ item }) => item), ...carried.map(({ element }) => element), ...inOtherRows]);
  return [...moving].map((item) => ({ item, to: { container, index: after.indexOf(item) } }));
}

/** Rows that are yet to be parsed would come in the old order. */
function isStillComing({ table }: Grid): boolean {
  if (table.ownerDocument.readyState !== 'loading') return false;
  for (let node: Node | null = table; node; node = node.parentNode) if (node.nextSibling) return false;
  return true;
}

/** Moves whole columns so that the headings come to have this order, or else leaves the table as it is. */
export function arrangeColumns(list: HTMLElement, order: readonly HTMLElement[], reason: string): void {
  const headings = itemsIn(list) ?? [];
  forgetGrid(list);
  const grid = gridOf(list);
  if (!grid || isStillComing(grid)) return;
  const hasSameHeadings = order.length === headings.length && order.every((heading) => headings.includes(heading));
  const layout = hasSameHeadings ? layoutFor(grid, order) : undefined;
  if (!layout) {
    warn(list, 'cannot give its columns that order, which would split a cell that spans some of them.');
    return;
  }
  // The kit itself lets the headings glide.
  const cells = SHOWN_AS_A_MOVE.includes(reason) ? cellsIn(watchRows(grid)()).map(({ element }) => element) : [];
  glide(
    cells.filter((cell) => !headings.includes(cell)),
    () => applyLayout(grid, layout),
  );
  forgetGrid(list);
}
