// Turns the pixels that the `resize` plug-in asks for into spans.
import { type Area, columnAfter, keepInGrid, rowAfter } from '../../geometry/tiles.js';
import { type Tracks, lengthOfTracks, startOfTrack, trackAt } from '../../geometry/tracks.js';
import { type Point, clamp, extent, untransform } from '../../geometry/vector.js';
import { type ActiveDrag, type Placement } from '../../toolkit.js';
import { shownAreaIn, wideAreaIn } from './arrangements.js';
import { type Board, isNarrow } from './board.js';
import { type Frame, sizeOf } from './frame.js';
import { MOST_ROW_SPAN, narrowColumnSpanOf, narrowRowSpanOf } from './options.js';
import { restingFrameOf, setHeldSize } from './pointing.js';
import { previewsOf } from './previews.js';
import { arrangeAt, placementIn, proposalFor, whereHeld } from './proposals.js';
import { showPulledSize } from './pulled-tile.js';
import { placeAtArea } from './steps.js';

/** A tile's CSS limits, in the grid. */
interface Limits {
  min: Point;
  max: Point;
}

/** Some tracks in a row. */
interface Run {
  first: number;
  count: number;
}

const limitsByDrag = new WeakMap<ActiveDrag, Limits>();

/** Call it before the item is lifted, which takes its limits away. */
export function noteLimits(drag: ActiveDrag): void {
  const { minInlineSize, minBlockSize, maxInlineSize, maxBlockSize } = getComputedStyle(drag.item);
  const pixels = (length: string | undefined): number | undefined =>
    length && /^[\d.]+px$/.test(length) ? parseFloat(length) : undefined;
  limitsByDrag.set(drag, {
    min: { x: pixels(minInlineSize) ?? 0, y: pixels(minBlockSize) ?? 0 },
    max: { x: pixels(maxInlineSize) ?? Infinity, y: pixels(maxBlockSize) ?? Infinity },
  });
}

/** Which edges move, in the grid: -1 for the start, 1 for the end and 0 for neither. A pinch moves both ends. */
function sideOf({ detail: { edge } }: ActiveDrag, { axes }: Frame): Point {
  if (!edge) return { x: 1, y: 1 };
  const toward = (low: string, high: string): number => Number(edge.includes(high)) - Number(edge.includes(low));
  return untransform(axes, { x: toward('w', 'e'), y: toward('n', 's') });
}

/** How many tracks come nearest to a length, while one end of a run stays where it is. */
function countFor(tracks: Tracks, { first, count }: Run, side: number, length: number): number {
  if (!side) return count;
  const reach = length + tracks.gap;
  if (side > 0) return Math.round(trackAt(tracks, startOfTrack(tracks, first) + reach)) - first;
  const end = first + count;
  return end - Math.max(1, Math.round(trackAt(tracks, startOfTrack(tracks, end) - reach)));
}

/** The count nearest to `wanted` that is between two lengths. It never leads further from them than the run is now. */
function withinLimits(tracks: Tracks, { first, count }: Run, wanted: number, [min, max]: number[]): number {
  const lengthOf = (each: number): number => lengthOfTracks(tracks, first, each);
  let allowed = Math.max(1, wanted);
  while (allowed < count && lengthOf(allowed) < min - 0.5) allowed++;
  while (allowed > count && lengthOf(allowed) > max + 0.5) allowed--;
  return allowed;
}

function wishFor(drag: ActiveDrag, board: Board, frame: Frame, from: Area): Area {
  const { width = 0, height = 0, steps } = drag.detail;
  const { min, max } = limitsByDrag.get(drag) ?? { min: { x: 0, y: 0 }, max: { x: Infinity, y: Infinity } };
  const side = sideOf(drag, frame);
  const size = extent(frame.axes, { x: width, y: height });
  // Growth has no direction, so only the axes may have to change places.
  const growth = steps && (frame.axes.a ? steps : { x: steps.y, y: steps.x });
  const columns = { first: from.column, count: from.columnSpan };
  const rows = { first: from.row, count: from.rowSpan };
  const wantedColumns = growth ? columns.count + growth.x : countFor(frame.columns, columns, side.x, size.x);
  const wantedRows = growth ? rows.count + growth.y : countFor(frame.rows, rows, side.y, size.y);
  // A row that is as tall as its content keeps to a tile's limits by itself.
  const rowLimits = frame.hasFixedRows ? [min.y, max.y] : [0, Infinity];
  const movesStart = { x: side.x < 0 && !growth, y: side.y < 0 && !growth };
  const room = isNarrow(board) || movesStart.x ? board.columns : board.columns - from.column + 1;
  const columnSpan = withinLimits(frame.columns, columns, Math.min(wantedColumns, room), [min.x, max.x]);
  const rowSpan = withinLimits(frame.rows, rows, clamp(wantedRows, 1, MOST_ROW_SPAN), rowLimits);
  const column = movesStart.x ? columnAfter(from) - columnSpan : from.column;
  const row = movesStart.y ? rowAfter(from) - rowSpan : from.row;
  return keepInGrid({ column, row, columnSpan, rowSpan }, board.columns);
}

/** An edge is pulled, and the tile has not left its place. */
function pull(drag: ActiveDrag, board: Board, home: Area): Placement {
  const frame = restingFrameOf(drag, board.zone);
  const arranged = arrangeAt(drag, board, wishFor(drag, board, frame, home));
  const proposal = proposalFor(drag, board, arranged);
  if (!proposal) return { ...drag.placement };
  if (frame.hasFixedRows) showPulledSize(drag, frame, sideOf(drag, frame));
  previewsOf(drag).showOnce(proposal);
  // An edge that is pulled back must also take back the narrow spans of the frames before.
  const narrowSpans = { narrowColumnSpan: narrowColumnSpanOf(drag.item), narrowRowSpan: narrowRowSpanOf(drag.item) };
  return { ...narrowSpans, ...placementIn(board, arranged, drag.item) };
}

/** Keys, buttons or two fingers resize a tile that is being moved, so its size is a part of its place. */
function resizeHeld(drag: ActiveDrag, board: Board, area: Area): Placement {
  const frame = restingFrameOf(drag, board.zone);
  const wish = wishFor(drag, board, frame, area);
  const arranged = placeAtArea(drag, board, wish) ? arrangeAt(drag, board, wish) : undefined;
  const landed = arranged && shownAreaIn(arranged, drag.item);
  if (landed) {
    const size = extent(frame.axes, sizeOf(frame, landed));
    setHeldSize(drag, size);
    const { x: inline, y: block } = sizeOf(frame, landed);
    const height = frame.hasFixedRows ? `${block}px` : 'auto';
    const lengths = frame.axes.a ? { width: `${inline}px`, height } : { width: height, height: `${inline}px` };
    drag.restyle({ 'box-sizing': 'border-box', ...lengths });
  }
  const { columnSpan, rowSpan } = wideAreaIn(arranged ?? board, drag.item) ?? area;
  return { columnSpan, rowSpan };
}

/** The numbers that take the place of `width` and `height`; undefined for an item that is in no dashboard. */
export function shapeTile(drag: ActiveDrag, placement: Placement): Placement | undefined {
  const held = 'width' in placement || 'height' in placement ? whereHeld(drag) : undefined;
  if (!held) return undefined;
  const { board, area } = held;
  return drag.gesture ? pull(drag, board, shownAreaIn(board, drag.item) ?? area) : resizeHeld(drag, board, area);
}
