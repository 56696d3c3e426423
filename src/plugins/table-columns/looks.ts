// What cells need in order to slide over each other: a background, and the right order from back to front.
import { lineage } from '../../toolkit.js';
import { type Grid, type Part, overlaps } from './grid.js';

type Styles = Record<string, string>;

const isClear = (colour: string): boolean => /^(transparent|rgba\(.*, 0\)|.*\/ 0\))$/.test(colour);
const isOpaque = (colour: string): boolean => !/^(transparent|rgba|.*\/)/.test(colour);
const colourOf = (element: Element): string => getComputedStyle(element).backgroundColor;

export const isSticky = (element: Element): boolean => getComputedStyle(element).position === 'sticky';

/** The `<col>`s and `<colgroup>`s that have a colour, the topmost first. The browser paints it where the cells were. */
export function colouredColumnsOf({ groups }: Grid): Map<Part, string> {
  const parts = [...groups.flatMap(({ cols }) => cols), ...groups];
  const colours = parts.map((part): [Part, string] => [part, colourOf(part.element)]);
  return new Map(colours.filter(([, colour]) => !isClear(colour)));
}

/** The colours that are painted in a cell's place, the topmost first. */
function coloursAt(cell: Part, columns: Map<Part, string>): { own: string[]; column: string[]; around: string[] } {
  const [, ...ancestors] = lineage(cell.element);
  const inTable = ancestors.findIndex(({ localName }) => localName === 'table');
  return {
    own: [cell.element, ...ancestors.slice(0, inTable)].map(colourOf),
    column: [...columns].filter(([part]) => overlaps(part, cell)).map(([, colour]) => colour),
    around: ancestors.slice(inTable).map(colourOf),
  };
}

/** Paints a cell with all these colours, down to the first that hides the rest. Its own image stays on top. */
function paintedWith(cell: HTMLElement, colours: string[]): Styles {
  const seen = colours.filter((colour) => !isClear(colour));
  const base = seen.findIndex(isOpaque);
  const tints = (base < 0 ? seen : seen.slice(0, base)).map((colour) => `linear-gradient(${colour}, ${colour})`);
  const styles: Styles = { 'background-color': seen[base] ?? 'transparent' };
  if (tints.length) styles['background-image'] = [getComputedStyle(cell).backgroundImage, ...tints].join();
  return styles;
}

/** A displaced cell would be painted over all that sticks with no `z-index`. */
export function stickyLooks(element: Element, lift = 0): Styles {
  return { 'z-index': String(Math.max(0, parseInt(getComputedStyle(element).zIndex) || 0) + 2 + lift) };
}

export function restingLooks(cell: Part, columns: Map<Part, string>): Styles {
  const styles: Styles = isSticky(cell.element) ? stickyLooks(cell.element) : {};
  if (![...columns.keys()].some((part) => overlaps(part, cell))) return styles;
  const { own, column } = coloursAt(cell, columns);
  return own.some(isOpaque) ? styles : { ...styles, ...paintedWith(cell.element, [own[0], ...column]) };
}

/** A carried cell hides those that it passes. `lift` puts a heading in front of its own column. */
export function carriedLooks(cell: Part, columns: Map<Part, string>, lift: number): Styles {
  const { own, column, around } = coloursAt(cell, columns);
  const colours = [...own, ...column, ...around];
  const styles: Styles = { ...paintedWith(cell.element, colours), 'will-change': 'transform' };
  if (!colours.some(isOpaque)) styles['background-color'] = 'Canvas';
  if (isSticky(cell.element)) return { ...styles, ...stickyLooks(cell.element, lift) };
  return { ...styles, position: 'relative', 'z-index': String(lift) };
}

/** Keys scroll a heading into view, and with these margins that is not behind any of these cells that stick. */
export function marginsClearOf(cells: HTMLElement[]): Styles {
  const margins = (['left', 'right'] as const).map((side) => {
    const stuck = cells.filter((cell) => isSticky(cell) && getComputedStyle(cell)[side] !== 'auto');
    return [`scroll-margin-${side}`, `${stuck.reduce((sum, cell) => sum + cell.offsetWidth, 0)}px`];
  });
  return Object.fromEntries(margins) as Styles;
}
