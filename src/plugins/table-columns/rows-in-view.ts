import { findInView } from '../../toolkit.js';
import type { Grid, Part, Row } from './grid.js';

const isInBody = ({ element }: Row): boolean => !element.parentElement?.matches('thead,tfoot');

/** Returns a function that finds the rows in and next to the view. A head or foot may stick, so those always count. */
export function watchRows({ table, rows }: Grid, headingRow?: Row): () => Row[] {
  const always = rows.filter((row) => !isInBody(row) || row === headingRow);
  const body = new Map<HTMLElement, Row>();
  for (const row of rows) if (!always.includes(row)) body.set(row.element, row);
  const elements = [...body.keys()];
  return () => [...always, ...findInView(table, elements).flatMap(({ element }) => body.get(element) ?? [])];
}

export const cellsIn = (rows: Row[]): Part[] => [...new Set(rows.flatMap(({ covering }) => covering))];
