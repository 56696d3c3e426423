// A dashboard's grid on the screen. A point "in the grid" has x along its columns and y along its rows, in the zone's
// own pixels from the start of its first cell, whatever the direction, the writing mode and the transforms.
import type { Box } from '../../geometry/box.js';
import type { Area } from '../../geometry/tiles.js';
import { type Tracks, lengthOfTracks, startOfTrack, trackAt } from '../../geometry/tracks.js';
import {
  type Linear,
  type Point,
  add,
  extent,
  invert,
  subtract,
  times,
  transform,
  untransform,
} from '../../geometry/vector.js';
import { boxOf, clipBoxOf, layoutSizeOf, spaceInside } from '../../toolkit.js';
import { rowHeightOf } from './options.js';

/** For a row that has no content yet to give it a height. */
const EMPTY_ROW = 40;

export interface Frame {
  /** Maps directions in the grid to the zone's own left, right, up and down. */
  axes: Linear;
  /** Maps the zone's own pixels to the viewport's. */
  space: Linear;
  /** The zone in the viewport, and the part of the viewport that its content can be seen in. */
  box: Box;
  view: Box;
  /** The zone's centre, in the grid. */
  centre: Point;
  /** The size of the zone's content box, in the grid. */
  size: Point;
  columns: Tracks;
  rows: Tracks;
  hasFixedRows: boolean;
}

export const isVertical = (writingMode: string | undefined): boolean => /^(vertical|sideways)/.test(writingMode ?? '');

/** A computed `gap` is `normal`, pixels, or a percentage of `whole`. */
export const gapInPixels = (gap: string, whole: number): number =>
  (parseFloat(gap) || 0) * (gap.endsWith('%') ? whole / 100 : 1);

function axesOf({ direction, writingMode }: CSSStyleDeclaration): Linear {
  const inline = direction === 'rtl' ? -1 : 1;
  if (!isVertical(writingMode)) return { a: inline, b: 0, c: 0, d: 1 };
  return { a: 0, b: writingMode === 'sideways-lr' ? -inline : inline, c: writingMode.endsWith('rl') ? -1 : 1, d: 0 };
}

/** A grid's computed template lists each track in pixels, with any names of lines in brackets. */
function tracksIn(template: string, gap: number): Tracks {
  const sizes = (template.replace(/\[.*?]/g, '').match(/\S+px/g) ?? []).map(parseFloat);
  const filled = sizes.filter((size) => size > 0);
  const further = filled.length ? filled.reduce((sum, size) => sum + size) / filled.length : EMPTY_ROW;
  return { sizes, gap, further };
}

function insetAt(style: CSSStyleDeclaration, side: 'start' | 'end'): Point {
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const along = (axis: string): number => pixels(`border-${axis}-${side}-width`) + pixels(`padding-${axis}-${side}`);
  return { x: along('inline'), y: along('block') };
}

export function measureFrame(zone: HTMLElement): Frame {
  const style = getComputedStyle(zone);
  const axes = axesOf(style);
  const outerSize = extent(axes, layoutSizeOf(zone));
  const start = insetAt(style, 'start');
  const size = subtract(outerSize, add(start, insetAt(style, 'end')));
  const scrolled = untransform(axes, { x: zone.scrollLeft, y: zone.scrollTop });
  const rowGap = gapInPixels(style.rowGap, size.y);
  const hasFixedRows = rowHeightOf(zone) !== 'auto' && /^[\d.]+px$/.test(style.gridAutoRows);
  return {
    axes,
    size,
    hasFixedRows,
    space: spaceInside(zone),
    box: boxOf(zone),
    view: clipBoxOf(zone),
    centre: add(subtract(times(outerSize, 0.5), start), scrolled),
    columns: tracksIn(style.gridTemplateColumns, gapInPixels(style.columnGap, size.x)),
    rows: hasFixedRows
      ? { sizes: [], gap: rowGap, further: parseFloat(style.gridAutoRows) }
      : tracksIn(style.gridTemplateRows, rowGap),
  };
}

/** A direction or a distance on the screen, in the grid. */
export const wayInGrid = ({ axes, space }: Frame, way: Point): Point => untransform(axes, untransform(space, way));

export const pointInGrid = (frame: Frame, point: Point): Point =>
  add(frame.centre, wayInGrid(frame, subtract(point, frame.box)));

/** Fractional, as `trackAt` counts. */
export const cellAt = ({ columns, rows }: Frame, point: Point): Point => ({
  x: trackAt(columns, point.x),
  y: trackAt(rows, point.y),
});

export const cornerOf = ({ columns, rows }: Frame, { column, row }: Area): Point => ({
  x: startOfTrack(columns, column),
  y: startOfTrack(rows, row),
});

/** An area's size in the grid. */
export const sizeOf = ({ columns, rows }: Frame, area: Area): Point => ({
  x: lengthOfTracks(columns, area.column, area.columnSpan),
  y: lengthOfTracks(rows, area.row, area.rowSpan),
});

/** The way from one area to another, in the zone's own pixels. */
export const wayBetween = (frame: Frame, from: Area, to: Area): Point =>
  transform(frame.axes, subtract(cornerOf(frame, to), cornerOf(frame, from)));

/** The rows that can be seen, and a few more on either side, as an area that spans all columns. */
export function rowsNearView(frame: Frame): Area {
  const middle = pointInGrid(frame, frame.view).y;
  const reach = extent(frame.axes, extent(invert(frame.space), frame.view.size)).y * 0.7;
  const row = Math.floor(trackAt(frame.rows, middle - reach));
  return { column: 1, columnSpan: Infinity, row, rowSpan: Math.ceil(trackAt(frame.rows, middle + reach)) - row };
}
