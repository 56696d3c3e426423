// Places for tiles that have none: the first free one, or one after the other in a narrow grid.
import { type Area, type Cell, type Layout, type Spans, columnAfter, rowAfter } from './tiles.js';

const FIRST_CELL: Cell = { column: 1, row: 1 };

/** Which cells of a grid are taken. */
class Occupancy {
  readonly #columns: number;
  readonly #rows: (Uint8Array | undefined)[] = [];

  constructor(columns: number) {
    this.#columns = columns;
  }

  take(area: Area): void {
    for (let row = area.row; row < rowAfter(area); row++) {
      const cells = this.#rows[row] ?? new Uint8Array(this.#columns + 1);
      this.#rows[row] = cells.fill(1, area.column, columnAfter(area));
    }
  }

  /** The first free area of a size, reading on from a cell. */
  findNext(spans: Spans, from: Cell): Area {
    const columnSpan = Math.min(spans.columnSpan, this.#columns);
    const area = { column: from.column, row: from.row, columnSpan, rowSpan: spans.rowSpan };
    while (!this.#isFree(area)) {
      area.column++;
      if (columnAfter(area) > this.#columns + 1) {
        area.column = 1;
        area.row++;
      }
    }
    return area;
  }

  takeNext(spans: Spans, from: Cell): Area {
    const area = this.findNext(spans, from);
    this.take(area);
    return area;
  }

  #isFree(area: Area): boolean {
    if (columnAfter(area) > this.#columns + 1) return false;
    for (let row = area.row; row < rowAfter(area); row++) {
      const cells = this.#rows[row];
      for (let column = area.column; cells && column < columnAfter(area); column++) if (cells[column]) return false;
    }
    return true;
  }
}

/** A tile that has yet to find a place, and the row that it looks from. */
export interface Newcomer extends Spans {
  fromRow?: number;
}

/** For each newcomer in turn, the first free place in a layout. */
export function firstFreePlaces(layout: Layout, newcomers: readonly Newcomer[], columns: number): Area[] {
  if (!newcomers.length) return [];
  const occupancy = new Occupancy(columns);
  for (const tile of layout) occupancy.take(tile);
  return newcomers.map((each) => occupancy.takeNext(each, { column: 1, row: each.fromRow ?? 1 }));
}

/** Sets tiles one after the other, as words in a text, so that their order is the reading order. */
export function flowTiles(tiles: readonly Spans[], columns: number): Area[] {
  const occupancy = new Occupancy(columns);
  const areas: Area[] = [];
  for (const spans of tiles) areas.push(occupancy.takeNext(spans, areas.at(-1) ?? FIRST_CELL));
  return areas;
}

/** The area that one more tile would get in a flow: before the first of `tiles`, before the second, and so on, and last. */
export function placesInFlow(tiles: readonly Spans[], newcomer: Spans, columns: number): Area[] {
  const occupancy = new Occupancy(columns);
  const places = [occupancy.findNext(newcomer, FIRST_CELL)];
  let last = FIRST_CELL;
  for (const spans of tiles) {
    last = occupancy.takeNext(spans, last);
    places.push(occupancy.findNext(newcomer, last));
  }
  return places;
}

/** How many columns of at least `least` fit into a width; never none. */
export const columnsThatFit = (width: number, gap: number, least: number): number =>
  Math.max(1, Math.floor((width + gap + 0.01) / (least + gap)));
