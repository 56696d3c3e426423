// A list's table, and whether its columns can be moved safely.
import { defineFlag, itemsIn, warn } from '../../toolkit.js';
import { type Grid, type Row, readGrid, widthOf } from './grid.js';

export const movesColumns = defineFlag('tableColumns');

/** Null stands for a table that cannot be moved. */
const grids = new WeakMap<Element, Grid | null>();

export function forgetGrid(list: Element): void {
  grids.delete(list);
}

const isCell = (element: Element): boolean => element.matches('tr > th, tr > td');

function findFaultInRow({ element, covering }: Row, needed: number): string | undefined {
  const name = `row ${element.rowIndex + 1}`;
  const stranger = [...element.children].find((child) => !child.matches('td,th,script,template,style,input,[hidden]'));
  if (stranger) return `${name} holds a <${stranger.localName}>, which is no cell`;
  if (covering.some((cell, i) => i > 0 && cell.start < covering[i - 1].end)) {
    return `cells overlap in ${name}. Check their colspan and rowspan`;
  }
  const covered = covering.reduce((sum, cell) => (cell.start < needed ? sum + widthOf(cell) : sum), 0);
  // A row with no cells is only a spacer.
  if (covered === 0 || covered >= needed) return undefined;
  return `${name} fills ${covered} of ${needed} columns. Add cells, or a colspan`;
}

function findFault({ rows }: Grid, headings: readonly HTMLElement[]): string | undefined {
  const isHeading = new Set(headings);
  let needed = 0;
  for (const { cells } of rows) {
    for (const { element, end } of cells) if (isHeading.has(element)) needed = Math.max(needed, end);
  }
  for (const row of rows) {
    const fault = findFaultInRow(row, needed);
    if (fault) return fault;
  }
  return undefined;
}

/** The grid, or else what is wrong. */
function read(headings: readonly HTMLElement[]): Grid | string {
  const table = headings[0]?.closest('table');
  if (!table || !headings.every(isCell)) return 'its items are not table cells. Set items="thead th"';
  if (headings.some((heading) => heading.closest('table') !== table)) {
    return 'its items are cells of several tables. Give each table a list of its own';
  }
  const grid = readGrid(table, headings);
  return findFault(grid, headings) ?? grid;
}

/** Undefined, with a warning, if the list's table cannot be moved safely. */
export function gridOf(list: HTMLElement): Grid | undefined {
  if (!grids.has(list)) {
    const result = read(itemsIn(list) ?? []);
    if (typeof result === 'string') warn(list, `cannot move columns: ${result}.`);
    grids.set(list, typeof result === 'string' ? null : result);
  }
  return grids.get(list) ?? undefined;
}
