// The cell that a pointer means.
import { area as surfaceOf, contains } from '../../geometry/box.js';
import { avoidPinned } from '../../geometry/tile-moves.js';
import { type Area, keepInGrid, rowCountOf } from '../../geometry/tiles.js';
import { type Tracks, trackAt } from '../../geometry/tracks.js';
import { type Point, distance, extent, subtract, times } from '../../geometry/vector.js';
import { type ActiveDrag, type Proposal, cached, pointAt } from '../../toolkit.js';
import { spansIn } from './arrangements.js';
import { boardOf } from './at-rest.js';
import type { Board } from './board.js';
import { type Frame, cellAt, measureFrame, pointInGrid } from './frame.js';
import { arrangeAt, proposalFor, whereHeld } from './proposals.js';

/** A hand trembles by this much. */
const TREMOR = 3;
/** So far below its last row a dashboard grows for a pointer. Without a limit, what lies under it could never be reached. */
const SPARE_ROWS = 2;

/** How a dashboard was before the drag changed it. */
interface AtRest {
  rows: Tracks;
  height: number;
}

interface Aim {
  zone: HTMLElement;
  point: Point;
  wish: Area;
}

const heldSizes = new WeakMap<ActiveDrag, Point>();
const restingGrids = new WeakMap<ActiveDrag, Map<Element, AtRest>>();
const lastAims = new WeakMap<ActiveDrag, Aim>();

export function setHeldSize(drag: ActiveDrag, size: Point): void {
  heldSizes.set(drag, size);
}

/** Rows that are as tall as their content change with each preview. Cells are found among those at rest, or they would flicker. */
export function restingFrameOf(drag: ActiveDrag, zone: HTMLElement): Frame {
  const frame = cached(drag, measureFrame, zone);
  const grids = restingGrids.get(drag) ?? new Map<Element, AtRest>();
  const atRest = grids.get(zone) ?? { rows: frame.rows, height: frame.size.y };
  if (surfaceOf(frame.box)) restingGrids.set(drag, grids.set(zone, atRest));
  return { ...frame, size: { x: frame.size.x, y: atRest.height }, rows: frame.hasFixedRows ? frame.rows : atRest.rows };
}

function lastRowIn(board: Board, frame: Frame): number {
  const rowsWithRoom = Math.ceil(trackAt(frame.rows, frame.size.y)) - 1;
  return Math.max(rowCountOf(board.shown) + SPARE_ROWS, rowsWithRoom);
}

const isOwnTile = (drag: ActiveDrag, { zone }: Board): boolean => drag.from?.container === zone;

/** A dashboard's own tile is placed by its corner, and any other item by the pointer. */
function pointThatCounts(drag: ActiveDrag, board: Board, frame: Frame): Point {
  const size = heldSizes.get(drag);
  if (!size || !isOwnTile(drag, board)) return pointInGrid(frame, drag.pointer);
  return subtract(pointInGrid(frame, pointAt(drag, drag.offset)), times(extent(frame.axes, size), 0.5));
}

function wishIn(drag: ActiveDrag, board: Board, frame: Frame): Area {
  const point = pointThatCounts(drag, board, frame);
  const cell = cellAt(frame, point);
  // A corner goes to the nearest line, and a pointer means the cell that it is in.
  const inset = isOwnTile(drag, board) ? 0 : 0.5;
  const aim = { column: cell.x - inset, row: Math.min(cell.y - inset, lastRowIn(board, frame)) };
  const held = whereHeld(drag);
  // Keys may have resized what a click then puts down.
  const { columnSpan, rowSpan } = held?.board === board ? held.area : spansIn(board, drag.item);
  const nearest = { column: Math.round(aim.column), row: Math.round(aim.row), columnSpan, rowSpan };
  const wish = avoidPinned(keepInGrid(nearest, board.columns), board.shown, board.columns, aim);
  const last = lastAims.get(drag);
  if (last?.zone === board.zone && distance(last.point, point) <= TREMOR) return { ...last.wish, columnSpan, rowSpan };
  const isNew = last?.zone !== board.zone || last.wish.column !== wish.column || last.wish.row !== wish.row;
  if (isNew) lastAims.set(drag, { zone: board.zone, point, wish });
  return wish;
}

/** A tile may hang over the edge of its dashboard while the pointer is outside, and new rows lie below the last. */
function isStillWithin(drag: ActiveDrag, board: Board, frame: Frame): boolean {
  const isCovered = contains(frame.box, drag.pointer);
  if (isCovered || !surfaceOf(frame.box) || !contains(frame.view, drag.pointer)) return false;
  const centre = pointInGrid(frame, isOwnTile(drag, board) ? pointAt(drag, drag.offset) : drag.pointer);
  const { y: row } = cellAt(frame, pointThatCounts(drag, board, frame));
  return centre.x >= 0 && centre.x <= frame.size.x && centre.y >= 0 && row < lastRowIn(board, frame) + 0.5;
}

export function placeByPointer(drag: ActiveDrag, pointed: Proposal | null): Proposal | null {
  const board = boardOf((pointed ?? drag.to)?.container);
  if (!board || pointed?.target) return pointed;
  const frame = restingFrameOf(drag, board.zone);
  if (!pointed && !isStillWithin(drag, board, frame)) return null;
  return proposalFor(drag, board, arrangeAt(drag, board, wishIn(drag, board, frame)));
}
