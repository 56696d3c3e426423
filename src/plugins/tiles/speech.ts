// The words for a tile's place.
import { type Area, isSameSize } from '../../geometry/tiles.js';
import { type ActiveDrag, nameOf, translate } from '../../toolkit.js';
import { shownAreaIn, spansIn } from './arrangements.js';
import { boardOf } from './at-rest.js';
import type { Board } from './board.js';
import { whereHeld } from './proposals.js';

const cellWords = ({ zone }: Board, { column, row }: Area): string =>
  translate(zone, 'tileCell', { column, row, container: nameOf(zone) });

/** Where the held item came from; undefined if that is no dashboard. */
export function describeHome({ from, item }: ActiveDrag): string | undefined {
  const board = boardOf(from?.container);
  const area = board && shownAreaIn(board, item);
  return board && area && cellWords(board, area);
}

/** Where it would land, and its size if the drag is about that; undefined if it is over no dashboard. */
export function describeCell(drag: ActiveDrag): string | undefined {
  const { board, area } = whereHeld(drag) ?? {};
  if (!board || !area) return undefined;
  const place = cellWords(board, area);
  const isSizeOfInterest = !!drag.gesture || !!drag.detail.steps || !isSameSize(area, spansIn(board, drag.item));
  return isSizeOfInterest
    ? translate(board.zone, 'tileSize', { place, columns: area.columnSpan, rows: area.rowSpan })
    : place;
}
