// Shows a column's drag by displacing the cells in view. The table is never laid out anew, however long it is.
import { type Point, ORIGIN, distance, subtract } from '../../geometry/vector.js';
import {
  type ActiveDrag,
  type Scene,
  type StyleLoan,
  borrowStyle,
  glide,
  lineage,
  measure,
  offsetAt,
  removeMark,
  setMark,
} from '../../toolkit.js';
import { type Part, type Row, overlaps } from './grid.js';
import { carriedLooks, colouredColumnsOf, isSticky, marginsClearOf, restingLooks, stickyLooks } from './looks.js';
import { cellsIn, watchRows } from './rows-in-view.js';
import { Ruler } from './ruler.js';
import { type Route, type Stop, routeOf, stopOf } from './stops.js';

/** Marks the cells of the columns that are carried. */
const CARRIED = 'drag-column';

/** What the scene has done to one cell in view. */
interface Shown {
  isCarried: boolean;
  looks?: StyleLoan;
  shift: Point;
  shifting?: StyleLoan;
}

/** Whether a cell lies wholly in the columns of some headings. */
const isUnder = (cell: Part, headings: Part[]): boolean =>
  headings.reduce((covered, { start, end }) => (start <= covered && covered < end ? end : covered), cell.start) >=
  cell.end;

export class ColumnScene implements Scene {
  readonly #drag: ActiveDrag;
  readonly #shown = new Map<Part, Shown>();
  /** The loans that last for as long as the table stays the same. */
  #loans: StyleLoan[] = [];
  #route: Route;
  #ruler!: Ruler;
  #findRows!: () => Row[];
  #columnColours = new Map<Part, string>();
  #cellsInView: Part[] = [];
  #stop?: Stop;
  /** Where the held heading's centre is without the drag, as an offset of the drag's. */
  #home: Point = ORIGIN;
  #wasLed = false;
  /** Whether the cells in view, or their sizes, may have changed since they were last shown. */
  #isStale = true;

  constructor(drag: ActiveDrag, route: Route) {
    this.#drag = drag;
    this.#route = route;
    this.#prepare();
    this.measure();
  }

  get ruler(): Ruler {
    if (routeOf(this.#drag) !== this.#route) this.measure();
    return this.#ruler;
  }

  measure(): void {
    const drag = this.#drag;
    const route = routeOf(drag);
    if (!route) {
      drag.cancel();
      return;
    }
    if (route !== this.#route) {
      this.remove();
      this.#route = route;
      this.#prepare();
    }
    this.#ruler = new Ruler(drag, route, (element) => this.#shiftOf(element));
    this.#home = subtract(measure(drag, drag.item), this.#shiftOf(drag.item));
    this.#cellsInView = cellsIn(this.#findRows());
    this.#isStale = true;
  }

  show(centre: Point | null): void {
    if (!this.#cellsInView.length) return;
    const previous = this.#stop;
    const stop = stopOf(this.#drag, this.#route);
    const travel = centre && subtract(offsetAt(this.#drag, centre), this.#home);
    const isNew = this.#isStale || stop !== previous || this.#wasLed !== !!travel;
    this.#stop = stop;
    this.#wasLed = !!travel;
    if (isNew) this.#dress(stop);
    // Rows that have come into view take their places at once.
    if (this.#isStale) this.#shiftTo(previous ?? stop, (shown) => !shown.shifting && !(travel && shown.isCarried));
    if (travel) this.#carry(stop, travel);
    if (isNew) this.#glideTo(stop, (shown) => !(travel && shown.isCarried));
    this.#isStale = false;
  }

  displaced(): HTMLElement[] {
    return [...this.#shown].filter(([, { shift }]) => distance(shift)).map(([{ element }]) => element);
  }

  remove(): void {
    this.#release([...this.#shown.keys()]);
    for (const loan of this.#loans.splice(0)) loan.giveBack();
    this.#cellsInView = [];
    this.#stop = undefined;
  }

  #prepare(): void {
    const { grid, row } = this.#route;
    const { table } = grid;
    const { item } = this.#drag;
    this.#findRows = watchRows(grid, row);
    this.#columnColours = colouredColumnsOf(grid);
    const ends = [table.tHead, table.tFoot].flatMap((end) => (end ? [end, ...end.rows] : []));
    const sticky = [...new Set([...ends, ...lineage(item).slice(1, 3)])].filter(isSticky);
    const looks = sticky.map((element) => stickyLooks(element));
    const margins = marginsClearOf(row.covering.map(({ element }) => element).filter((cell) => cell !== item));
    this.#loans = [
      ...sticky.map((element, i) => borrowStyle(element, looks[i])),
      ...[...this.#columnColours.keys()].map(({ element }) => borrowStyle(element, { 'background-color': '#0000' })),
      borrowStyle(item, margins),
    ];
  }

  #shiftOf(element: HTMLElement): Point {
    const cell = this.#route.row.covering.find((each) => each.element === element);
    return (cell && this.#shown.get(cell)?.shift) ?? ORIGIN;
  }

  /** Gives each cell in view the looks of its part in the drag, and lets go of the others. All is read before any is written. */
  #dress({ carried }: Stop): void {
    const inView = new Set(this.#cellsInView);
    this.#release([...this.#shown.keys()].filter((cell) => !inView.has(cell)));
    const changing = this.#cellsInView.filter((cell) => this.#shown.get(cell)?.isCarried !== isUnder(cell, carried));
    for (const cell of changing) {
      const shown = this.#shown.get(cell) ?? { isCarried: false, shift: ORIGIN };
      shown.isCarried = isUnder(cell, carried);
      shown.looks?.giveBack();
      this.#shown.set(cell, shown);
      if (shown.isCarried) setMark(cell.element, CARRIED);
      else removeMark(cell.element, CARRIED);
    }
    const looks = changing.map((cell) => {
      if (!isUnder(cell, carried)) return restingLooks(cell, this.#columnColours);
      return carriedLooks(cell, this.#columnColours, carried.includes(cell) ? 2 : 1);
    });
    for (const [i, cell] of changing.entries()) {
      const shown = this.#shown.get(cell);
      if (shown) shown.looks = Object.keys(looks[i]).length ? borrowStyle(cell.element, looks[i]) : undefined;
    }
  }

  /** The held heading goes wherever it is led, and the carried columns go with it along the rows. */
  #carry({ layout, carried }: Stop, travel: Point): void {
    const ruler = this.#ruler;
    const held = carried.find(({ element }) => element === this.#drag.item) ?? carried[0];
    const heldShift = ruler.shiftIn(layout, held);
    const lead = ruler.keepInside(travel[ruler.axis] * ruler.sign, carried[0], carried[carried.length - 1]) - heldShift;
    for (const [cell, shown] of this.#shown) {
      if (!shown.isCarried) continue;
      const along = ruler.toOffset(lead + (overlaps(cell, held) ? heldShift : ruler.shiftIn(layout, cell)));
      this.#shift(cell, cell === held ? travel : along);
    }
  }

  #shiftsAt({ layout }: Stop, isMeant: (shown: Shown) => boolean): Map<Part, Point> {
    const shifts = new Map<Part, Point>();
    for (const [cell, shown] of this.#shown) {
      const shift = isMeant(shown) ? this.#ruler.toOffset(this.#ruler.shiftIn(layout, cell)) : shown.shift;
      if (distance(shift, shown.shift) > 0.05) shifts.set(cell, shift);
    }
    return shifts;
  }

  #shiftTo(stop: Stop, isMeant: (shown: Shown) => boolean): void {
    for (const [cell, shift] of this.#shiftsAt(stop, isMeant)) this.#shift(cell, shift);
  }

  #glideTo(stop: Stop, isMeant: (shown: Shown) => boolean): void {
    const elements = [...this.#shiftsAt(stop, isMeant).keys()].map(({ element }) => element);
    if (elements.length) glide(elements, () => this.#shiftTo(stop, isMeant));
  }

  /** A heading that is held keeps the `transform` that the page gives it. The others leave `translate` to their glides. */
  #shift(cell: Part, shift: Point): void {
    const shown = this.#shown.get(cell);
    if (!shown || !distance(shift, shown.shift)) return;
    shown.shift = shift;
    shown.shifting ??= borrowStyle(cell.element, { transition: 'none' });
    if (cell.element === this.#drag.item) shown.shifting.translate(`${shift.x}px ${shift.y}px`);
    else shown.shifting.set({ transform: `translate(${shift.x}px, ${shift.y}px)` });
  }

  #release(cells: Part[]): void {
    const shifted = cells.filter((cell) => this.#shown.get(cell)?.shifting);
    // The page's transitions would animate the way back.
    const stills = shifted.map(({ element }) => borrowStyle(element, { transition: 'none' }));
    for (const cell of cells) {
      const shown = this.#shown.get(cell);
      shown?.shifting?.giveBack();
      shown?.looks?.giveBack();
      if (shown?.isCarried) removeMark(cell.element, CARRIED);
      this.#shown.delete(cell);
    }
    for (const { element } of shifted) void getComputedStyle(element).transitionDuration;
    for (const loan of stills) loan.giveBack();
  }
}
