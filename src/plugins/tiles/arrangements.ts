// What a dashboard would be like if a drag put its items there, or took them away. Nothing here changes the page.
import { reorder } from '../../geometry/order.js';
import { firstFreePlaces, flowTiles, placesInFlow } from '../../geometry/tile-flow.js';
import { addTile, placeTile } from '../../geometry/tile-moves.js';
import {
  type Area,
  type Layout,
  type Spans,
  areaOf,
  compacted,
  isSameArea,
  isSameSize,
  readingOrder,
} from '../../geometry/tiles.js';
import { type Board, isNarrow } from './board.js';
import { narrowSpansOf } from './narrow.js';
import { columnSpanOf, rowSpanOf } from './options.js';

/** The items that a drag carries. */
export interface Load {
  item: HTMLElement;
  items: readonly HTMLElement[];
}

/** In a narrow dashboard, so many places are tried for one that leaves the pinned tiles still. */
const MOST_TRIES = 12;

export const shownAreaIn = ({ tiles, shown }: Board, tile: HTMLElement): Area | undefined => shown[tiles.indexOf(tile)];

export const wideAreaIn = ({ tiles, wide }: Board, tile: HTMLElement): Area | undefined => wide[tiles.indexOf(tile)];

const ownSpansOf = (item: HTMLElement): Spans => ({ columnSpan: columnSpanOf(item), rowSpan: rowSpanOf(item) });

/** The spans that an item has in a dashboard as it is shown, or would have there. */
export function spansIn(board: Board, item: HTMLElement): Spans {
  const wanted = isNarrow(board) ? narrowSpansOf(item, ownSpansOf(item)) : ownSpansOf(item);
  const { columnSpan, rowSpan } = shownAreaIn(board, item) ?? wanted;
  return { columnSpan: Math.min(columnSpan, board.columns), rowSpan };
}

function inReadingOrder(board: Board, tiles: readonly HTMLElement[], layout: Layout): Board {
  const order = readingOrder(layout);
  const wide = order.map((i) => layout[i]);
  return { ...board, tiles: order.map((i) => tiles[i]), wide, shown: wide };
}

/** The board once some items have left it. */
export function without(board: Board, leaving: readonly HTMLElement[]): Board {
  const stays = (_: unknown, i: number): boolean => !leaving.includes(board.tiles[i]);
  const tiles = board.tiles.filter(stays);
  if (tiles.length === board.tiles.length) return board;
  const wide = compacted(board.wide.filter(stays), board.rules);
  if (!isNarrow(board)) return inReadingOrder(board, tiles, wide);
  return { ...board, tiles, wide, shown: flowTiles(board.shown.filter(stays), board.columns) };
}

/** Tiles that come along from the same dashboard keep their distance from the held one, as far as there is room. */
function wishForCompanion(board: Board, held: HTMLElement, landed: Area, companion: HTMLElement): Area {
  const own = wideAreaIn(board, companion);
  const home = wideAreaIn(board, held);
  if (!own || !home) return { ...landed, ...ownSpansOf(companion) };
  return { ...own, column: landed.column + own.column - home.column, row: landed.row + own.row - home.row };
}

function addCompanions(board: Board, withHeld: Board, held: HTMLElement, companions: HTMLElement[]): Board {
  const { rules } = board;
  const tiles = [...withHeld.tiles, ...companions];
  const landed = withHeld.wide[tiles.indexOf(held)];
  const isCarried = (i: number): boolean => tiles[i] === held || i >= withHeld.tiles.length;
  let layout = withHeld.wide;
  for (const companion of companions) {
    // Those that have landed must not be pushed by the next.
    const firm = layout.map((tile, i) => (isCarried(i) ? { ...tile, isPinned: true } : tile));
    layout = addTile(firm, wishForCompanion(board, held, landed, companion), rules);
  }
  const loose = layout.map((tile, i) => (isCarried(i) ? areaOf(tile) : tile));
  return inReadingOrder(board, tiles, compacted(loose, rules));
}

function arrangeWide(board: Board, { item, items }: Load, wish: Area): Board {
  const home = wideAreaIn(board, item);
  if (home && isSameArea(home, wish) && items.every((each) => board.tiles.includes(each))) return board;
  const companions = items.filter((each) => each !== item);
  const base = without(board, companions);
  const index = base.tiles.indexOf(item);
  const layout = home ? placeTile(base.wide, index, wish, board.rules) : addTile(base.wide, wish, board.rules);
  if (layout === board.wide) return board;
  const withHeld = inReadingOrder(board, home ? base.tiles : [...base.tiles, item], layout);
  return companions.length ? addCompanions(board, withHeld, item, companions) : withHeld;
}

/** A narrow board with the load at an index among the others. In the wide layout, newcomers take the first free places. */
export function arrangeInFlow(board: Board, { item, items }: Load, index: number, spans: Spans): Board {
  const pinned = board.tiles.filter((_, i) => board.wide[i].isPinned);
  const arriving = items.map((each): [HTMLElement, number] => [each, index]);
  const tiles = reorder(board.tiles, new Set(items), arriving, pinned);
  const isAsBefore = tiles.every((tile, i) => tile === board.tiles[i]) && isSameSize(spans, spansIn(board, item));
  if (isAsBefore) return board;
  const newcomers = items.filter((each) => !board.tiles.includes(each));
  const free = firstFreePlaces(board.wide, newcomers.map(ownSpansOf), board.rules.columns);
  const indices = new Map(board.tiles.map((tile, i) => [tile, i]));
  const spansOf = (tile: HTMLElement): Spans => board.shown[indices.get(tile) ?? -1] ?? spansIn(board, tile);
  return {
    ...board,
    tiles,
    wide: tiles.map((tile) => board.wide[indices.get(tile) ?? -1] ?? free[newcomers.indexOf(tile)]),
    shown: flowTiles(
      tiles.map((tile) => (tile === item ? spans : spansOf(tile))),
      board.columns,
    ),
  };
}

export function keepsPinnedStill(board: Board, arranged: Board): boolean {
  return board.tiles.every((tile, i) => {
    const area = board.wide[i].isPinned && shownAreaIn(arranged, tile);
    return !area || isSameArea(area, board.shown[i]);
  });
}

function arrangeNarrow(board: Board, load: Load, wish: Area): Board {
  const staying = board.shown.filter((_, i) => !load.items.includes(board.tiles[i]));
  const home = board.tiles.indexOf(load.item);
  const wayTo = ({ column, row }: Area): number => Math.hypot(column - wish.column, row - wish.row);
  const nearest = placesInFlow(staying, wish, board.columns)
    .map((area, index) => ({ index, way: wayTo(area) }))
    .sort((a, b) => a.way - b.way || Math.abs(a.index - home) - Math.abs(b.index - home));
  for (const { index } of nearest.slice(0, MOST_TRIES)) {
    const arranged = arrangeInFlow(board, load, index, wish);
    if (keepsPinnedStill(board, arranged)) return arranged;
  }
  return home < 0 ? arrangeInFlow(board, load, staying.length, wish) : board;
}

/** The board with the held item as near as it can be to an area of what is shown. The very same board if nothing changes. */
export const arrange = (board: Board, load: Load, wish: Area): Board =>
  isNarrow(board) ? arrangeNarrow(board, load, wish) : arrangeWide(board, load, wish);

/** Where an item goes for which only an index is named: to the tile that has it, or else to the first free place. */
export function arrangeAtIndex(board: Board, load: Load, index: number, spans: Spans): Board {
  if (isNarrow(board)) {
    const arranged = arrangeInFlow(board, load, index, spans);
    const area = shownAreaIn(arranged, load.item);
    return area && !keepsPinnedStill(board, arranged) ? arrangeNarrow(board, load, area) : arranged;
  }
  const { column, row } = board.wide[index] ?? firstFreePlaces(board.wide, [spans], board.columns)[0];
  return arrangeWide(board, load, { column, row, columnSpan: spans.columnSpan, rowSpan: spans.rowSpan });
}
