// What a drop adds for dashboards: the moves of the tiles that make way, and the layouts that result.
import { reorder } from '../../geometry/order.js';
import { type Area, areaOf, isSameArea, readingOrder } from '../../geometry/tiles.js';
import { type ActiveDrag, type ListLocation, type Move, containerOf, itemsIn, valueOf } from '../../toolkit.js';
import { without } from './arrangements.js';
import { boardOf, refresh } from './at-rest.js';
import { type Board, type TileLayout, entryFor, isNarrow } from './board.js';
import { arrangementAt, placeOf, placementIn } from './proposals.js';
import { type Wish, resolveWishes, wishOf } from './wishes.js';

type ListMove = Move & { to: ListLocation };

const destinationOf = ({ to }: Move): HTMLElement | undefined => (to && 'container' in to ? to.container : undefined);

const movesInto = (zone: HTMLElement, moves: Move[]): ListMove[] =>
  moves.filter((move): move is ListMove => destinationOf(move) === zone);

/** The dashboards that moves lead to, and then those that they only leave. */
function boardsTouchedBy(moves: Move[]): Board[] {
  const zones = new Set([...moves.map(destinationOf), ...moves.map(({ item }) => containerOf(item))]);
  return [...zones].flatMap((zone) => boardOf(zone) ?? []);
}

/** An item that a swap sends back takes the cells of the one that has left. */
function withNewcomers(board: Board, arriving: ListMove[], leaving: HTMLElement[]): Board {
  const rest = board.tiles.filter((tile) => !leaving.includes(tile));
  const vacated = board.wide[board.tiles.findIndex((tile) => leaving.includes(tile))] as Area | undefined;
  const wishes = [
    ...rest.map((tile): Wish => ({ ...wishOf(tile), ...board.wide[board.tiles.indexOf(tile)] })),
    ...arriving.map(({ item }): Wish => ({
      ...wishOf(item),
      column: vacated?.column ?? null,
      row: vacated?.row ?? null,
    })),
  ];
  const { layout } = resolveWishes(wishes, new Set(wishes.slice(rest.length)), board.rules);
  const order = isNarrow(board) ? [...layout.keys()] : readingOrder(layout);
  const wide = order.map((i) => layout[i]);
  return { ...board, tiles: order.map((i) => wishes[i].element), wide, shown: isNarrow(board) ? [] : wide };
}

/** The board after the drop. Where a copy is dropped, it still has the original. */
function outcomeIn(drag: ActiveDrag, board: Board, moves: Move[]): Board {
  const arriving = movesInto(board.zone, moves);
  const isPreviewed = arriving.length > 0 && drag.to?.container === board.zone && !drag.target;
  if (isPreviewed) return arrangementAt(drag, placeOf(drag)) ?? board;
  const leaving = moves.filter((move) => destinationOf(move) !== board.zone).map(({ item }) => item);
  return arriving.length ? withNewcomers(board, arriving, leaving) : without(board, leaving);
}

/** Whether the DOM has the tiles that stay where they are in the order that they are to have. */
function areInSequence(board: Board, tiles: HTMLElement[]): boolean {
  const staying = new Set(tiles);
  return board.tiles.filter((tile) => staying.has(tile)).every((tile, i) => tile === tiles[i]);
}

/** In a board that was previewed, an original stands for its copy. The dragged items' moves come first. */
function tileMovedBy(drag: ActiveDrag, move: Move, moves: Move[]): HTMLElement {
  const isPreviewedCopy = move.sourceValue !== undefined && !drag.target;
  return isPreviewedCopy ? drag.items[moves.indexOf(move)] : move.item;
}

/** For each tile that the drop changes in one dashboard, its move. */
function movesIn(drag: ActiveDrag, board: Board, moves: Move[]): Move[] {
  const outcome = outcomeIn(drag, board, moves);
  const arriving = movesInto(board.zone, moves);
  if (outcome === board) {
    return arriving.map(({ item, to }) => ({ item, to: { container: to.container, index: to.index } }));
  }
  const ownMoves = new Map(arriving.map((move) => [tileMovedBy(drag, move, moves), move]));
  const isUntouched = (tile: HTMLElement, i: number): boolean =>
    !ownMoves.has(tile) && isSameArea(wishOf(tile) as Area, outcome.wide[i]);
  const untouched = outcome.tiles.filter(isUntouched);
  // An app need not keep its tiles in reading order.
  const skipped = new Set(areInSequence(board, untouched) ? untouched : []);
  return outcome.tiles.flatMap((tile, index): Move | [] => {
    if (skipped.has(tile)) return [];
    const own = ownMoves.get(tile);
    const placement = own ? placementIn(board, outcome, tile) : { ...areaOf(outcome.wide[index]) };
    const to = { container: board.zone, index, placement };
    return own ? { ...own, to } : { item: tile, to, isIncidental: true };
  });
}

export function planTiles(drag: ActiveDrag, moves: Move[]): Move[] {
  const boards = boardsTouchedBy(moves).flatMap(({ zone }) => refresh(zone) ?? []);
  const planned = new Map(moves.map((move) => [move.item, move]));
  for (const move of boards.flatMap((board) => movesIn(drag, board, moves))) planned.set(move.item, move);
  return [...planned.values()];
}

/** A listener may yet give a copy another value. */
function entryAfter({ element }: Wish, area: Area, move: ListMove | undefined): TileLayout {
  const entry = entryFor(element, area, move?.to.placement);
  if (move?.sourceValue === undefined) return entry;
  return Object.defineProperty(entry, 'value', { enumerable: true, get: () => valueOf(element) });
}

function layoutAfter(board: Board, moves: Move[]): TileLayout[] {
  const arriving = new Map(movesInto(board.zone, moves).map((move) => [move.item, move]));
  const places = [...arriving.values()].map(({ item, to }): [HTMLElement, number] => [item, to.index]);
  const order = reorder(itemsIn(board.zone) ?? [], new Set(moves.map(({ item }) => item)), places, []);
  const wishes = order.filter((item) => !item.hidden).map((tile) => wishOf(tile, arriving.get(tile)?.to.placement));
  const favoured = new Set(wishes.filter(({ element }) => arriving.has(element)));
  const { layout } = resolveWishes(wishes, favoured, board.rules);
  return wishes.map((wish, i) => entryAfter(wish, layout[i], arriving.get(wish.element)));
}

/** The fields that `drag-drop` gets; none if no dashboard changes. */
export function layoutsAfter(moves: Move[]): object | undefined {
  const layouts = boardsTouchedBy(moves).map((board) => ({ container: board.zone, layout: layoutAfter(board, moves) }));
  return layouts.length ? { layout: layouts[0].layout, layouts } : undefined;
}
