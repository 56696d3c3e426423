// The places where a dragged column can stand.
import { reorder } from '../../geometry/order.js';
import { type ActiveDrag, canDrag, defineFlag, defineOption, itemsIn, text } from '../../toolkit.js';
import { type Grid, type Part, type Row, overlaps } from './grid.js';
import { type Layout, keepsSpansWhole, presentLayout, withHeadingsIn } from './layouts.js';
import { gridOf, movesColumns } from './tables.js';

export interface Stop {
  /** The index of its place in the list. */
  index: number;
  layout: Layout;
  /** The headings that move: the dragged ones, and those that a spanning cell ties to them. */
  carried: Part[];
}

export interface Route {
  grid: Grid;
  /** The held heading's row. */
  row: Row;
  /** In the order of their places. */
  stops: Stop[];
  home: Stop;
}

const isPinned = defineFlag('pinned');
const sortOf = defineOption('sort', text);

const routes = new WeakMap<ActiveDrag, Route>();

export const isSwapping = (list: Element): boolean => sortOf(list) === 'swap';

/** The dragged headings, and then ever larger groups around them, as far as those can be dragged. */
function groupsAround({ spans }: Grid, headings: Part[], dragged: Part[]): Part[][] {
  const groups = [dragged];
  for (;;) {
    const group = groups[groups.length - 1];
    const wider = spans
      .filter((span) => group.some((cell) => overlaps(cell, span)))
      .map((span) => headings.filter((cell) => group.includes(cell) || overlaps(cell, span)))
      .find(({ length }) => length > group.length);
    if (!wider?.every(({ element }) => canDrag(element))) return groups;
    groups.push(wider);
  }
}

/** The headings' order if the dragged ones go to `position`. A larger group goes as far with its leading edge. */
function orderWith(headings: Part[], group: Part[], dragged: Part[], position: number): Part[] | undefined {
  const isForward = position > headings.indexOf(dragged[0]);
  const first = isForward ? position + dragged.length - group.length : position;
  const groupHome = headings.indexOf(group[0]);
  const leavesHome = isForward ? first > groupHome : first < groupHome;
  if ((group !== dragged && !leavesHome) || isPinned(headings[position].element)) return undefined;
  const arriving = group.map((cell): [Part, number] => [cell, first]);
  const pinned = headings.filter(({ element }) => isPinned(element));
  return reorder(headings, new Set(group), arriving, pinned);
}

function swapped(headings: Part[], held: Part, other: Part): Part[] | undefined {
  if (!canDrag(other.element)) return undefined;
  return headings.with(headings.indexOf(held), other).with(headings.indexOf(other), held);
}

function findRoute(drag: ActiveDrag, list: HTMLElement, grid: Grid): Route | undefined {
  const row = grid.rows.find(({ element }) => element === drag.item.parentElement);
  const items = itemsIn(list) ?? [];
  if (!row || drag.items.some(({ parentElement }) => parentElement !== row.element)) return undefined;
  const headings = row.cells.filter(({ element }) => items.includes(element));
  const dragged = headings.filter(({ element }) => drag.items.includes(element));
  const groups = groupsAround(grid, headings, dragged);
  const firstIndex = items.indexOf(headings[0].element);

  function stopWith(carried: Part[], position: number): Stop | undefined {
    const order = isSwapping(list)
      ? swapped(headings, dragged[0], headings[position])
      : orderWith(headings, carried, dragged, position);
    const layout = row && order && withHeadingsIn(presentLayout(grid), row, order);
    return layout && keepsSpansWhole(grid, layout) ? { index: firstIndex + position, layout, carried } : undefined;
  }

  const positions = [...headings.keys()].slice(0, headings.length - dragged.length + 1);
  const stops = positions.flatMap((position) => groups.map((group) => stopWith(group, position)).find(Boolean) ?? []);
  const staying = items.filter((item) => item === drag.item || !drag.items.includes(item));
  const home = { index: staying.indexOf(drag.item), layout: presentLayout(grid), carried: dragged };
  if (!stops.some(({ index }) => index === home.index)) stops.push(home);
  return { grid, row, home, stops: stops.sort((a, b) => a.index - b.index) };
}

/** The list of a drag that moves columns. */
export function columnListOf({ from, gesture }: ActiveDrag): HTMLElement | undefined {
  return from && !gesture && movesColumns(from.container) ? from.container : undefined;
}

/** Undefined unless the drag moves columns, and can do so safely. */
export function routeOf(drag: ActiveDrag): Route | undefined {
  const list = columnListOf(drag);
  const grid = list && gridOf(list);
  if (!grid) return undefined;
  const known = routes.get(drag);
  const route = known?.grid === grid ? known : findRoute(drag, list, grid);
  if (route) routes.set(drag, route);
  return route;
}

/** The stop that the drag is at. While it is over no place in its list, that is its home. */
export function stopOf({ to, from }: ActiveDrag, { stops, home }: Route): Stop {
  const stop = to?.container === from?.container ? stops.find(({ index }) => index === to?.index) : undefined;
  return stop ?? home;
}
