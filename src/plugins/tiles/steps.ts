// Keys, and the buttons that stand in for them for a screen reader.
import { type Area, columnAfter, rowCountOf } from '../../geometry/tiles.js';
import { type Point, ORIGIN, distance, mainAxis } from '../../geometry/vector.js';
import {
  type ActionOffer,
  type ActiveDrag,
  type Messages,
  cached,
  labelOf,
  stepForKey,
  translate,
} from '../../toolkit.js';
import { shownAreaIn } from './arrangements.js';
import { type Board, isNarrow } from './board.js';
import { measureFrame, wayInGrid } from './frame.js';
import { MOST_ROWS } from './options.js';
import { arrangeAt, proposalFor, whereHeld } from './proposals.js';

/** On either side of the held tile, so many others get a button. */
const REACH = 20;

const STEP_BUTTONS: [keyof Messages, Point][] = [
  ['tileUp', { x: 0, y: -1 }],
  ['tileDown', { x: 0, y: 1 }],
  ['tileLeft', { x: -1, y: 0 }],
  ['tileRight', { x: 1, y: 0 }],
];

/** One cell along the columns or the rows, for a direction as it is seen. */
function stepInGrid(drag: ActiveDrag, { zone }: Board, direction: Point): Point {
  const seen = wayInGrid(cached(drag, measureFrame, zone), direction);
  // Nothing is seen in a simulated DOM.
  const way = distance(seen) > 0 ? seen : direction;
  const axis = mainAxis(way);
  return { ...ORIGIN, [axis]: Math.sign(way[axis]) };
}

/** The cells from an area on in one direction, to the edge of the grid. */
function* cellsBeyond(board: Board, from: Area, step: Point): Generator<Area> {
  const hasEmptyRows = board.rules.compact === 'none' && !isNarrow(board);
  const lastRow = hasEmptyRows ? MOST_ROWS : rowCountOf(board.shown) + 1;
  let area = from;
  for (;;) {
    area = { ...area, column: area.column + step.x, row: area.row + step.y };
    if (area.column < 1 || area.row < 1 || columnAfter(area) > board.columns + 1 || area.row > lastRow) return;
    yield area;
  }
}

/** False if the dashboard or the page refuses. */
export function placeAtArea(drag: ActiveDrag, board: Board, wish: Area): boolean {
  const proposal = proposalFor(drag, board, arrangeAt(drag, board, wish));
  return !!proposal && drag.placeAt(proposal);
}

/** A tile cannot rest in every cell, so it goes on to the first that takes it further. False if there is none. */
function takeStep(drag: ActiveDrag, direction: Point): boolean {
  const { board, area } = whereHeld(drag) ?? {};
  if (!board || !area) return false;
  const step = stepInGrid(drag, board, direction);
  for (const wish of cellsBeyond(board, area, step)) {
    const landed = shownAreaIn(arrangeAt(drag, board, wish), drag.item) ?? area;
    const progress = (landed.column - area.column) * step.x + (landed.row - area.row) * step.y;
    if (progress > 0 && (placeAtArea(drag, board, wish) || drag.signal.aborted)) return true;
  }
  return false;
}

/** The `resize` plug-in gives the kit's elements this property, and takes Shift with an arrow. */
function isResizable({ item, to }: ActiveDrag): boolean {
  const owner = 'resizable' in item ? item : to?.container;
  return !!(owner as { resizable?: unknown } | undefined)?.resizable;
}

/** At the edge of the grid an arrow is left to the core, which leads on to the next list or zone. */
export function placeByKey(drag: ActiveDrag, event: KeyboardEvent): boolean {
  const held = drag.gesture ? undefined : whereHeld(drag);
  const step = held && stepForKey(event);
  if (!step || event.ctrlKey || event.metaKey || event.altKey) return false;
  if (typeof step === 'object') return !(event.shiftKey && isResizable(drag)) && takeStep(drag, step);
  if (step !== 'first' && step !== 'last') return false;
  const { board, area } = held;
  const end = { column: board.columns, row: rowCountOf(board.shown) + 1 };
  placeAtArea(drag, board, { ...area, ...(step === 'first' ? { column: 1, row: 1 } : end) });
  return true;
}

const offerStep = (drag: ActiveDrag, message: keyof Messages, direction: Point): ActionOffer => ({
  text: translate(drag.item, message),
  movesItem: true,
  run() {
    takeStep(drag, direction);
  },
});

function offerCellOf(drag: ActiveDrag, other: HTMLElement): ActionOffer {
  const { item } = drag;
  return {
    text: translate(item, 'tileOnto', { label: labelOf(other) }),
    movesItem: true,
    run() {
      const { board, area } = whereHeld(drag) ?? {};
      const cell = board && shownAreaIn(board, other);
      if (area && cell && placeAtArea(drag, board, { ...area, column: cell.column, row: cell.row })) drag.drop();
    },
  };
}

export function offerCells(drag: ActiveDrag): ActionOffer[] {
  const board = whereHeld(drag)?.board;
  if (!board) return [];
  const at = board.tiles.indexOf(drag.item);
  const isOffered = (tile: HTMLElement, i: number): boolean =>
    Math.abs(i - at) <= REACH && !board.wide[i].isPinned && !drag.items.includes(tile);
  // As in a list, those after the held tile come first.
  const others = [
    ...board.tiles.filter((tile, i) => i > at && isOffered(tile, i)),
    ...board.tiles.filter((tile, i) => i < at && isOffered(tile, i)),
  ];
  return [
    ...others.map((other) => offerCellOf(drag, other)),
    ...STEP_BUTTONS.map(([message, direction]) => offerStep(drag, message, direction)),
  ];
}
