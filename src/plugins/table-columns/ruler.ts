// How far a layout moves each column. Lengths are in the table's own pixels, along its rows, and grow with the index.
import { edge } from '../../geometry/box.js';
import type { Axis, Point } from '../../geometry/vector.js';
import { type ActiveDrag, measure, offsetAt } from '../../toolkit.js';
import { type Part, type Span, overlaps } from './grid.js';
import { type Layout, startIn } from './layouts.js';
import { type Route, type Stop, stopOf } from './stops.js';

/** Scripts aim at a heading's centre, and browsers round that to whole pixels. */
const ON_CENTRE = 1;

export class Ruler {
  readonly axis: Axis;
  /** 1 if the columns run the way of the axis, and -1 if they run against it. */
  readonly sign: number;

  readonly #drag: ActiveDrag;
  readonly #route: Route;
  /** Each cell in the held heading's row, with its width and the space beside it. */
  readonly #widths = new Map<Part, number>();
  /** Where their centres are without the drag. A sticky one may be anywhere. */
  readonly #centres = new Map<Part, number>();
  /** Where the table starts and ends. */
  readonly #ends: number[];

  /** `shiftOf` says how far a cell is shown from its place. */
  constructor(drag: ActiveDrag, route: Route, shiftOf: (cell: HTMLElement) => Point) {
    const { table } = route.grid;
    const { writingMode, direction, borderCollapse, borderSpacing } = getComputedStyle(table);
    const spacing = borderCollapse === 'collapse' ? 0 : parseFloat(borderSpacing);
    const axis = writingMode.startsWith('horizontal') ? 'x' : 'y';
    this.axis = axis;
    this.sign = (direction === 'rtl') === (writingMode === 'sideways-lr') ? 1 : -1;
    this.#drag = drag;
    this.#route = route;
    for (const cell of route.row.covering) {
      const box = measure(drag, cell.element);
      this.#widths.set(cell, box.size[axis] && box.size[axis] + spacing);
      this.#centres.set(cell, (box[axis] - shiftOf(cell.element)[axis]) * this.sign);
    }
    const box = measure(drag, table);
    this.#ends = [-1, 1].map((side) => edge(box, axis, side * this.sign) * this.sign);
  }

  /** A length along the rows, as an offset. */
  toOffset(length: number): Point {
    return { x: 0, y: 0, [this.axis]: length * this.sign };
  }

  /** How far a cell of any row moves. */
  shiftIn(layout: Layout, span: Span): number {
    const blocks = [...this.#widths.keys()].filter((block) => overlaps(block, span));
    if (!blocks.length) return 0;
    const start = Math.min(...blocks.map((block) => startIn(layout, block)));
    let shift = 0;
    for (const [block, width] of this.#widths) {
      if (startIn(layout, block) < start) shift += width;
      if (block.start < blocks[0].start) shift -= width;
    }
    return shift;
  }

  /** The nearest shift that leaves some cells, which lie side by side, within the table. */
  keepInside(shift: number, first: Part, last: Part): number {
    const least = this.#ends[0] - this.#edgeOf(first, -1);
    const most = this.#ends[1] - this.#edgeOf(last, 1);
    return Math.max(Math.min(0, least), Math.min(shift, Math.max(0, most)));
  }

  /** The stop that the pointer means: it goes on from the present one for as long as the pointer is past what lies between. */
  stopAtPointer(): Stop {
    const { stops } = this.#route;
    const pointer = offsetAt(this.#drag, this.#drag.pointer)[this.axis] * this.sign;
    const present = stopOf(this.#drag, this.#route);
    const start = stops.findIndex(({ index }) => index === present.index);
    for (const way of [1, -1]) {
      let reached = start;
      for (let next = start + way; stops[next]; next += way) {
        const middle = this.#middleBetween(stops[reached], stops[next], way);
        if (middle === undefined) continue;
        if ((pointer - middle) * way < -ON_CENTRE) break;
        reached = next;
      }
      if (reached !== start) return stops[reached];
    }
    return stops[start];
  }

  #edgeOf(cell: Part, side: number): number {
    return (this.#centres.get(cell) ?? 0) + (side * (this.#widths.get(cell) ?? 0)) / 2;
  }

  /** The middle of the columns that the held one passes from one stop to another, as they are shown at the first. Undefined if they are hidden. */
  #middleBetween(from: Stop, to: Stop, way: number): number | undefined {
    const cells = [...this.#widths.keys()];
    const held = cells.find(({ element }) => element === this.#drag.item) ?? cells[0];
    const isAhead = ({ layout }: Stop, cell: Part): boolean =>
      (startIn(layout, cell) - startIn(layout, held)) * way > 0;
    const edges = cells
      .filter((cell) => this.#widths.get(cell) && isAhead(from, cell) && !isAhead(to, cell))
      .flatMap((cell) => [-1, 1].map((side) => this.#edgeOf(cell, side) + this.shiftIn(from.layout, cell)));
    return edges.length ? (Math.min(...edges) + Math.max(...edges)) / 2 : undefined;
  }
}
