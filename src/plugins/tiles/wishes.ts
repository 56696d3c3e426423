// From what the page asks for, which may be incomplete or impossible, to a sound layout.
import { firstFreePlaces } from '../../geometry/tile-flow.js';
import {
  type GridRules,
  type Layout,
  type Spans,
  type Tile,
  compacted,
  findOverlap,
  keepInGrid,
  pushApart,
  rowCountOf,
} from '../../geometry/tiles.js';
import { type Placement, valueOf } from '../../toolkit.js';
import { columnOf, columnSpanOf, isPinned, numberOf, rowOf, rowSpanOf } from './options.js';

export interface Wish extends Spans {
  element: HTMLElement;
  column: number | null;
  row: number | null;
  isPinned: boolean;
}

export interface Resolution {
  layout: Layout;
  /** What was wrong with the wishes, for a warning. */
  problem?: string;
}

type PlacedWish = Wish & Tile;

/** What a tile's attributes say, or would say with a placement. */
export const wishOf = (element: HTMLElement, placement?: Placement): Wish => ({
  element,
  column: numberOf(element, columnOf, placement),
  row: numberOf(element, rowOf, placement),
  columnSpan: numberOf(element, columnSpanOf, placement) ?? 1,
  rowSpan: numberOf(element, rowSpanOf, placement) ?? 1,
  isPinned: isPinned(element),
});

const isPlaced = (wish: Wish): wish is PlacedWish => wish.column !== null && wish.row !== null;

function findProblem(wishes: Wish[], favoured: ReadonlySet<Wish>, columns: number): string | undefined {
  const outside = wishes.find(({ column, columnSpan }) => (column ?? 1) + columnSpan - 1 > columns);
  if (outside) {
    return `has ${columns} columns, and the tile "${valueOf(outside.element)}" reaches beyond them. It is fitted in.`;
  }
  // To put a tile on others that were there before is the way to push them.
  const rivals = wishes.filter(isPlaced).filter((wish) => wish.isPinned || favoured.has(wish));
  const [first, second] = findOverlap(rivals)?.map((i) => valueOf(rivals[i].element)) ?? [];
  return second === undefined ? undefined : `has tiles that overlap, "${first}" and "${second}". One is moved down.`;
}

/** The tiles that have a column. One with no row goes below the others. */
function placeInColumns(wishes: Wish[], favoured: ReadonlySet<Wish>, rules: GridRules): Layout {
  const below = rowCountOf(wishes.filter(isPlaced)) + 1;
  const tiles = wishes.map(({ column, row, columnSpan, rowSpan, isPinned }) =>
    keepInGrid({ column: column ?? 1, row: row ?? below, columnSpan, rowSpan, isPinned }, rules.columns),
  );
  const first = new Set([...wishes.keys()].filter((i) => favoured.has(wishes[i]) && isPlaced(wishes[i])));
  return compacted(pushApart(tiles, first), rules);
}

/** Where wishes collide, the `favoured` get their way. */
export function resolveWishes(wishes: Wish[], favoured: ReadonlySet<Wish>, rules: GridRules): Resolution {
  const inColumns = wishes.filter(({ column }) => column !== null);
  const newcomers = wishes.filter(({ column }) => column === null);
  const placed = placeInColumns(inColumns, favoured, rules);
  const free = firstFreePlaces(
    placed,
    newcomers.map((wish) => ({ ...wish, fromRow: wish.row ?? 1 })),
    rules.columns,
  );
  const tiles = new Map<Wish, Tile>();
  inColumns.forEach((wish, i) => tiles.set(wish, placed[i]));
  newcomers.forEach((wish, i) => tiles.set(wish, { ...free[i], isPinned: wish.isPinned }));
  const layout = wishes.flatMap((wish) => tiles.get(wish) ?? []);
  return { layout: compacted(layout, rules), problem: findProblem(wishes, favoured, rules.columns) };
}
