// A dashboard as it stands at some moment: a plain value, read from the page.
import { flowTiles } from '../../geometry/tile-flow.js';
import { type Area, type GridRules, type Layout, areaOf, isSameArea } from '../../geometry/tiles.js';
import { type Placement, isList, itemsIn, valueOf } from '../../toolkit.js';
import { columnsWithRoom, narrowSpansOf } from './narrow.js';
import { columnsOf, compactOf, narrowColumnSpanOf, narrowRowSpanOf, numberOf } from './options.js';

/** A tile's entry in `layout`. Columns and rows count from 1. */
export interface TileLayout extends Area {
  value: string;
  /** Only if it has another span where the dashboard is narrow. */
  narrowColumnSpan?: number;
  /** Only if it has another span where the dashboard is narrow. */
  narrowRowSpan?: number;
}

export interface Board {
  zone: HTMLElement;
  rules: GridRules;
  /** In DOM order, without the hidden ones. The layouts have the same order. */
  tiles: readonly HTMLElement[];
  /** What the attributes and `layout` say. */
  wide: Layout;
  /** How many columns are shown. */
  columns: number;
  shown: Layout;
}

export const isNarrow = ({ columns, rules }: Board): boolean => columns < rules.columns;

/** Undefined for anything but a zone with `columns`. */
export function rulesOf(zone: HTMLElement): GridRules | undefined {
  const columns = columnsOf(zone);
  return columns !== null && itemsIn(zone) && !isList(zone) ? { columns, compact: compactOf(zone) } : undefined;
}

export const tilesIn = (zone: HTMLElement): HTMLElement[] => itemsIn(zone)?.filter((item) => !item.hidden) ?? [];

export function createBoard(zone: HTMLElement, rules: GridRules, tiles: readonly HTMLElement[], wide: Layout): Board {
  const columns = columnsWithRoom(zone, rules.columns);
  const board = { zone, rules, tiles, wide, columns, shown: wide };
  if (!isNarrow(board)) return board;
  const spans = tiles.map((tile, i) => narrowSpansOf(tile, wide[i]));
  return { ...board, shown: flowTiles(spans, columns) };
}

const isSameLayout = (a: Layout, b: Layout): boolean =>
  a.length === b.length && a.every((tile, i) => isSameArea(tile, b[i]) && !tile.isPinned === !b[i].isPinned);

export const isSameBoard = (a: Board, b: Board): boolean =>
  a.columns === b.columns &&
  a.rules.columns === b.rules.columns &&
  a.rules.compact === b.rules.compact &&
  a.tiles.every((tile, i) => tile === b.tiles[i]) &&
  isSameLayout(a.wide, b.wide) &&
  isSameLayout(a.shown, b.shown);

export function entryFor(tile: HTMLElement, area: Area, placement?: Placement): TileLayout {
  const entry: TileLayout = { value: valueOf(tile), ...areaOf(area) };
  const columnSpan = numberOf(tile, narrowColumnSpanOf, placement);
  const rowSpan = numberOf(tile, narrowRowSpanOf, placement);
  if (columnSpan !== null) entry.narrowColumnSpan = columnSpan;
  if (rowSpan !== null) entry.narrowRowSpan = rowSpan;
  return entry;
}
