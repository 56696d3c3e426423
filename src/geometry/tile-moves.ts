// What becomes of a layout when one tile moves or changes size. Each starts from the layout at rest, which is why
// the tiles that were pushed come back.
import { cheapest } from './box.js';
import {
  type Area,
  type Cell,
  type GridRules,
  type Layout,
  type Tile,
  areaOf,
  columnAfter,
  compacted,
  isSameArea,
  isSameSize,
  keepInGrid,
  overlaps,
  pushApart,
  rowAfter,
} from './tiles.js';

const pinnedIn = (layout: Layout): Layout => layout.filter((tile) => tile.isPinned);

const isClearOf = (area: Area, tiles: Layout): boolean => !tiles.some((tile) => overlaps(tile, area));

/**
 * An area, or else the one of its size nearest to `aim` that no pinned tile holds. There is always one below them.
 * The aim may lie between cells.
 */
export function avoidPinned(area: Area, layout: Layout, columns: number, aim: Cell = area): Area {
  const pinned = pinnedIn(layout);
  if (isClearOf(area, pinned)) return area;
  const rows = new Set([area.row, ...pinned.flatMap((tile) => [tile.row - area.rowSpan, rowAfter(tile)])]);
  const candidates = [...rows]
    .filter((row) => row >= 1)
    .flatMap((row) =>
      Array.from({ length: columns - area.columnSpan + 1 }, (_, i) => ({ ...area, column: i + 1, row })),
    );
  const wayTo = (other: Area): number =>
    isClearOf(other, pinned) ? Math.hypot(other.column - aim.column, other.row - aim.row) : Infinity;
  return cheapest(candidates, wayTo) ?? area;
}

/** Puts a tile in at an index, and moves those in its way down. */
function pushIn(others: Layout, index: number, area: Area, rules: GridRules): Layout {
  return compacted(pushApart(others.toSpliced(index, 0, areaOf(area)), new Set([index])), rules);
}

/** A tile that pushes another down also rises to where that began. It goes below that one instead, if that is nearer. */
function pushInNearest(others: Layout, index: number, area: Area, rules: GridRules): Layout {
  const pushed = pushIn(others, index, area, rules);
  if (pushed[index].row === area.row) return pushed;
  const cut = others.filter((tile) => tile.row < area.row && overlaps(tile, area));
  const lower = [...new Set(cut.map(rowAfter))]
    .map((row) => ({ ...area, row }))
    .filter((each) => isClearOf(each, pinnedIn(others)))
    .map((each) => pushIn(others, index, each, rules));
  return cheapest([pushed, ...lower], (layout) => Math.abs(layout[index].row - area.row)) ?? pushed;
}

/** Undefined unless all that is in the way is one tile of the same size, which fits where the moved one was. */
function swapped(layout: Layout, index: number, area: Area): Layout | undefined {
  const home = layout[index];
  const inTheWay = layout.filter((tile) => overlaps(tile, area));
  const [other] = inTheWay;
  if (inTheWay.length !== 1 || other === home || !isSameSize(other, home)) return undefined;
  return layout.with(layout.indexOf(other), areaOf(home)).with(index, areaOf(area));
}

/** The layout with one more tile, the last, as near to `wish` as it can lie. */
export function addTile(layout: Layout, wish: Area, rules: GridRules): Layout {
  const area = avoidPinned(keepInGrid(wish, rules.columns), layout, rules.columns);
  return pushInNearest(layout, layout.length, area, rules);
}

/** The layout with a tile as near to a cell as it can lie. */
export function moveTile(layout: Layout, index: number, to: Cell, rules: GridRules): Layout {
  const home = layout[index];
  const wish = keepInGrid({ ...home, column: to.column, row: to.row }, rules.columns);
  const area = avoidPinned(wish, layout, rules.columns);
  if (home.isPinned || isSameArea(area, home)) return layout;
  const afterSwap = swapped(layout, index, area);
  const result = afterSwap
    ? compacted(afterSwap, rules)
    : pushInNearest(compacted(layout.toSpliced(index, 1), rules), index, area, rules);
  // A tile that rises back to its own place has moved nothing.
  return isSameArea(result[index], home) ? layout : result;
}

/** The ways to grow by one cell towards `wish`. */
function growthsOf(area: Area, wish: Area): Area[] {
  const wider = { ...area, columnSpan: area.columnSpan + 1 };
  const taller = { ...area, rowSpan: area.rowSpan + 1 };
  const growths: Area[] = [];
  if (columnAfter(area) < columnAfter(wish)) growths.push(wider);
  if (area.column > wish.column) growths.push({ ...wider, column: area.column - 1 });
  if (rowAfter(area) < rowAfter(wish)) growths.push(taller);
  if (area.row > wish.row) growths.push({ ...taller, row: area.row - 1 });
  return growths;
}

function sharedArea(a: Area, b: Area): Area {
  const column = Math.max(a.column, b.column);
  const row = Math.max(a.row, b.row);
  return {
    column,
    row,
    columnSpan: Math.min(columnAfter(a), columnAfter(b)) - column,
    rowSpan: Math.min(rowAfter(a), rowAfter(b)) - row,
  };
}

/** As much of `wish` as a tile can grow into before it meets pinned tiles. */
function growUpTo(tile: Tile, wish: Area, pinned: Layout): Area {
  let area = sharedArea(tile, wish);
  for (;;) {
    const grown = growthsOf(area, wish).find((each) => isClearOf(each, pinned));
    if (!grown) return area;
    area = grown;
  }
}

/** The layout with a tile's edges moved to those of `wish`, as far as the grid and pinned tiles let them. */
export function resizeTile(layout: Layout, index: number, wish: Area, rules: GridRules): Layout {
  const tile = layout[index];
  if (tile.isPinned || !overlaps(tile, wish)) return layout;
  const inGrid = sharedArea(wish, { column: 1, row: 1, columnSpan: rules.columns, rowSpan: Infinity });
  const area = growUpTo(tile, inGrid, pinnedIn(layout));
  return isSameArea(area, tile) ? layout : pushIn(layout.toSpliced(index, 1), index, area, rules);
}

function swapsAt(layout: Layout, index: number, { column, row }: Cell, { columns }: GridRules): boolean {
  const area = { ...areaOf(layout[index]), column, row };
  return columnAfter(area) <= columns + 1 && isClearOf(area, pinnedIn(layout)) && !!swapped(layout, index, area);
}

/** Moves and resizes. A tile that keeps some of its cells and changes size has only been resized. */
export function placeTile(layout: Layout, index: number, wish: Area, rules: GridRules): Layout {
  const home = layout[index];
  if (isSameSize(home, wish)) return moveTile(layout, index, wish, rules);
  if (overlaps(home, wish)) return resizeTile(layout, index, wish, rules);
  // It grows when it has arrived, and shrinks before it sets out, so it fits all the way. A swap needs its old size.
  const smallest = sharedArea(home, { ...wish, column: home.column, row: home.row });
  const setOut = swapsAt(layout, index, wish, rules) ? layout : resizeTile(layout, index, smallest, rules);
  const moved = moveTile(setOut, index, wish, rules);
  return resizeTile(moved, index, { ...wish, column: moved[index].column, row: moved[index].row }, rules);
}
