// Tiles on a grid of columns. A function that takes a layout returns one with the same tiles at the same indices.
import { clamp } from './vector.js';

/** Some cells of a grid. Columns and rows count from 1, as in CSS. */
export interface Area {
  column: number;
  row: number;
  columnSpan: number;
  rowSpan: number;
}

export type Cell = Pick<Area, 'column' | 'row'>;

export type Spans = Pick<Area, 'columnSpan' | 'rowSpan'>;

export interface Tile extends Area {
  isPinned?: boolean;
}

export type Layout = readonly Tile[];

export interface GridRules {
  columns: number;
  compact: 'up' | 'none';
}

/** The first column after an area. */
export const columnAfter = ({ column, columnSpan }: Area): number => column + columnSpan;

/** The first row below an area. */
export const rowAfter = ({ row, rowSpan }: Area): number => row + rowSpan;

export const rowCountOf = (layout: Layout): number =>
  layout.reduce((rows, tile) => Math.max(rows, rowAfter(tile) - 1), 0);

export const areaOf = ({ column, row, columnSpan, rowSpan }: Area): Area => ({ column, row, columnSpan, rowSpan });

export const isSameSize = (a: Spans, b: Spans): boolean => a.columnSpan === b.columnSpan && a.rowSpan === b.rowSpan;

export const isSameArea = (a: Area, b: Area): boolean => a.column === b.column && a.row === b.row && isSameSize(a, b);

export const overlaps = (a: Area, b: Area): boolean =>
  a.row < rowAfter(b) && b.row < rowAfter(a) && a.column < columnAfter(b) && b.column < columnAfter(a);

/** Moves an area into the grid, and narrows it only if it is wider than that. */
export function keepInGrid<T extends Area>(area: T, columns: number): T {
  const columnSpan = clamp(area.columnSpan, 1, columns);
  return { ...area, columnSpan, column: clamp(area.column, 1, columns - columnSpan + 1), row: Math.max(1, area.row) };
}

/** The layout's indices, row by row. */
export const readingOrder = (layout: Layout): number[] =>
  [...layout.keys()].sort((a, b) => layout[a].row - layout[b].row || layout[a].column - layout[b].column);

const atRow = (tile: Tile, row: number): Tile => (tile.row === row ? tile : { ...tile, row });

/** For each column, the first row below all that has been put there. */
class Skyline {
  readonly #rows: number[] = [];

  rowFor(area: Area): number {
    let row = 1;
    for (let column = area.column; column < columnAfter(area); column++) row = Math.max(row, this.#rows[column] ?? 1);
    return row;
  }

  add(area: Area): void {
    for (let column = area.column; column < columnAfter(area); column++) this.#rows[column] = rowAfter(area);
  }
}

/** Lets each tile rise until it meets another. None passes another, and pinned ones stay. */
export function compactUp(layout: Layout): Layout {
  const result = [...layout];
  const skyline = new Skyline();
  for (const i of readingOrder(layout)) {
    if (!layout[i].isPinned) result[i] = atRow(layout[i], skyline.rowFor(layout[i]));
    skyline.add(result[i]);
  }
  return result;
}

export const compacted = (layout: Layout, { compact }: GridRules): Layout =>
  compact === 'up' ? compactUp(layout) : layout;

function belowObstacles(tile: Tile, obstacles: Layout): Tile {
  let lowered = tile;
  for (;;) {
    const obstacle = obstacles.find((other) => overlaps(lowered, other));
    if (!obstacle) return lowered;
    lowered = atRow(lowered, rowAfter(obstacle));
  }
}

/** Moves tiles down until none overlap. Pinned tiles have the first claim to their cells, and then those at `favoured`. */
export function pushApart(layout: Layout, favoured: ReadonlySet<number> = new Set()): Layout {
  const result = [...layout];
  const order = readingOrder(layout);
  const loose = order.filter((i) => !layout[i].isPinned);
  const ranks = [
    order.filter((i) => layout[i].isPinned),
    loose.filter((i) => favoured.has(i)),
    loose.filter((i) => !favoured.has(i)),
  ];
  let obstacles: Layout = [];
  for (const rank of ranks) {
    const skyline = new Skyline();
    for (const i of rank) {
      const tile = layout[i];
      result[i] = belowObstacles(atRow(tile, Math.max(tile.row, skyline.rowFor(tile))), obstacles);
      skyline.add(result[i]);
    }
    obstacles = obstacles.concat(rank.map((i) => result[i]));
  }
  return result;
}

/** The indices of two tiles that overlap, if any do. */
export function findOverlap(layout: Layout): [number, number] | undefined {
  const apart = pushApart(layout);
  if (apart.every((tile, i) => tile === layout[i])) return undefined;
  for (const [i, tile] of layout.entries()) {
    const other = layout.findIndex((each, j) => j > i && overlaps(each, tile));
    if (other >= 0) return [i, other];
  }
  return undefined;
}
