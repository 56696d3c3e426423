// Between the core's proposals and the boards that they stand for.
import { type Area, type Spans, areaOf, isSameSize, rowCountOf } from '../../geometry/tiles.js';
import type { ActiveDrag, Placement, Proposal } from '../../toolkit.js';
import { arrange, arrangeAtIndex, arrangeInFlow, shownAreaIn, spansIn, wideAreaIn } from './arrangements.js';
import { boardOf } from './at-rest.js';
import { type Board, isNarrow } from './board.js';
import { MOST_ROWS } from './options.js';

/** What a drag has worked out for a board at rest, by a key. A pointer asks the same in frame after frame. */
interface Known {
  byWish: Map<string, Board>;
  byProposal: Map<string, Board>;
}

/** So many boards are remembered, each of which may be large. */
const MOST_KNOWN = 50;

const knownByDrag = new WeakMap<ActiveDrag, WeakMap<Board, Known>>();

function knownFor(drag: ActiveDrag, board: Board): Known {
  const byBoard = knownByDrag.get(drag) ?? new WeakMap<Board, Known>();
  const known = byBoard.get(board) ?? { byWish: new Map(), byProposal: new Map() };
  knownByDrag.set(drag, byBoard.set(board, known));
  return known;
}

function remember(boards: Map<string, Board>, key: string, find: () => Board): Board {
  const board = boards.get(key) ?? find();
  boards.delete(key);
  boards.set(key, board);
  if (boards.size > MOST_KNOWN) boards.delete([...boards.keys()][0]);
  return board;
}

const keyOf = ({ index, placement }: Proposal): string => JSON.stringify([index, placement]);

/** What an item's attributes are to say, if a board becomes `arranged`. */
export function placementIn(board: Board, arranged: Board, item: HTMLElement): Placement {
  const wide = wideAreaIn(arranged, item);
  const shown = shownAreaIn(arranged, item);
  if (!wide) return {};
  const isResizedWhileNarrow = isNarrow(board) && shown && !isSameSize(shown, spansIn(board, item));
  if (!isResizedWhileNarrow) return { ...areaOf(wide) };
  return { ...areaOf(wide), narrowColumnSpan: shown.columnSpan, narrowRowSpan: shown.rowSpan };
}

/** Null if tiles would be pushed beyond the last row. */
export function proposalFor(drag: ActiveDrag, board: Board, arranged: Board): Proposal | null {
  if (arranged === board && drag.from) return { ...drag.from };
  if (rowCountOf(arranged.wide) > MOST_ROWS) return null;
  const index = arranged.tiles.findIndex((tile) => drag.items.includes(tile));
  const proposal = { container: board.zone, index, placement: placementIn(board, arranged, drag.item) };
  remember(knownFor(drag, board).byProposal, keyOf(proposal), () => arranged);
  return proposal;
}

export function arrangeAt(drag: ActiveDrag, board: Board, wish: Area): Board {
  return remember(knownFor(drag, board).byWish, JSON.stringify(areaOf(wish)), () => arrange(board, drag, wish));
}

function spansNamedIn(placement: Placement | undefined, board: Board, item: HTMLElement): Spans {
  const own = spansIn(board, item);
  const [columnSpan, rowSpan] = isNarrow(board)
    ? [placement?.narrowColumnSpan, placement?.narrowRowSpan]
    : [placement?.columnSpan, placement?.rowSpan];
  return { columnSpan: Math.min(columnSpan ?? own.columnSpan, board.columns), rowSpan: rowSpan ?? own.rowSpan };
}

function rearrange(drag: ActiveDrag, board: Board, { index, placement }: Proposal): Board {
  const spans = spansNamedIn(placement, board, drag.item);
  if (!placement?.column || !placement.row) return arrangeAtIndex(board, drag, index, spans);
  if (isNarrow(board)) return arrangeInFlow(board, drag, index, spans);
  return arrange(board, drag, { column: placement.column, row: placement.row, ...spans });
}

/** The board that a drop at a place would give; undefined if the place is in none. */
export function arrangementAt(drag: ActiveDrag, place: Proposal | null): Board | undefined {
  const board = boardOf(place?.container);
  if (!place || !board) return undefined;
  const isHome = place.container === drag.from?.container && place.index === homeIndexIn(drag, board);
  if (isHome && !place.placement?.column) return board;
  return remember(knownFor(drag, board).byProposal, keyOf(place), () => rearrange(drag, board, place));
}

/** The core counts a place among the items that stay, and a plug-in may pass it `from`, which does not. */
function homeIndexIn({ from, items, item }: ActiveDrag, { tiles }: Board): number | undefined {
  if (items.length === 1) return from?.index;
  return tiles.slice(0, tiles.indexOf(item)).filter((tile) => !items.includes(tile)).length;
}

/** The drag's place, with the numbers that belong to it. */
export function placeOf({ to, placement }: ActiveDrag): Proposal | null {
  if (!to || !placement.column) return to;
  const { column, row, columnSpan, rowSpan, narrowColumnSpan, narrowRowSpan } = placement;
  const narrow = narrowColumnSpan ? { narrowColumnSpan, narrowRowSpan } : undefined;
  return { ...to, placement: { column, row, columnSpan, rowSpan, ...narrow } };
}

/** The dashboard that the held item is over, and the area that it has there. */
export function whereHeld(drag: ActiveDrag): { board: Board; area: Area } | undefined {
  const board = boardOf(drag.to?.container);
  const arranged = arrangementAt(drag, placeOf(drag));
  const area = arranged && shownAreaIn(arranged, drag.item);
  return board && area && { board, area };
}
