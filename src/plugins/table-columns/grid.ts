// Which columns each cell of a table lies in.

/** The columns from `start` up to, and without, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A cell, a `<col>` or a `<colgroup>`. */
export interface Part extends Span {
  element: HTMLElement;
}

export interface Row {
  element: HTMLTableRowElement;
  /** Its own cells. */
  cells: Part[];
  /** Those, and the cells that reach down into it, in the order of their columns. */
  covering: Part[];
}

export interface Grid {
  table: HTMLTableElement;
  rows: Row[];
  /** How many columns it has. */
  width: number;
  /** Each `<colgroup>`, with its `<col>`s. */
  groups: (Part & { cols: Part[] })[];
  /** The columns that something holds together, the narrowest first. */
  spans: Span[];
}

export const widthOf = ({ start, end }: Span): number => end - start;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

export const byStart = (a: Span, b: Span): number => a.start - b.start;

/** A cell that reaches down, and how many more rows it covers. */
interface Hanging {
  cell: Part;
  rowsLeft: number;
}

/** Places a row's cells as HTML does: each in the first column that no cell from above has taken. */
function readRow(element: HTMLTableRowElement, hanging: Hanging[]): Row {
  const above = hanging.filter(({ rowsLeft }) => rowsLeft > 0).map(({ cell }) => cell);
  for (const each of hanging) each.rowsLeft--;
  above.sort(byStart);
  let start = 0;
  const cells = Array.from(element.cells, (own) => {
    for (const taken of above) if (taken.start <= start && start < taken.end) start = taken.end;
    const cell = { element: own, start, end: start + own.colSpan };
    start = cell.end;
    // A `rowspan` of 0 goes to the end of the section.
    if (own.rowSpan !== 1) hanging.push({ cell, rowsLeft: (own.rowSpan || Infinity) - 1 });
    return cell;
  });
  return { element, cells, covering: above.length ? [...above, ...cells].sort(byStart) : cells };
}

function readRows(table: HTMLTableElement): Row[] {
  let section: Element | null = null;
  let hanging: Hanging[] = [];
  return Array.from(table.rows, (element) => {
    hanging = element.parentElement === section ? hanging.filter(({ rowsLeft }) => rowsLeft > 0) : [];
    section = element.parentElement;
    return readRow(element, hanging);
  });
}

function readGroups(table: HTMLTableElement): Grid['groups'] {
  let next = 0;
  const place = (element: HTMLTableColElement): Part => {
    const start = next;
    next += element.span;
    return { element, start, end: next };
  };
  return Array.from(table.querySelectorAll<HTMLTableColElement>(':scope > colgroup'), (element) => {
    const cols = Array.from(element.querySelectorAll('col'), place);
    return cols.length ? { element, start: cols[0].start, end: next, cols } : { ...place(element), cols };
  });
}

function distinctSpans(parts: Part[]): Span[] {
  const spans = new Map(parts.map(({ start, end }) => [`${start} ${end}`, { start, end }]));
  return [...spans.values()].sort((a, b) => widthOf(a) - widthOf(b));
}

/** `headings` are cells of the table, whose last columns count even if no cell starts in them. */
export function readGrid(table: HTMLTableElement, headings: readonly HTMLElement[]): Grid {
  const rows = readRows(table);
  const groups = readGroups(table);
  const parts = [...rows.flatMap(({ cells }) => cells), ...groups.flatMap((group) => [group, ...group.cols])];
  const isHeading = new Set(headings);
  let width = 0;
  for (const { cells } of rows) {
    for (const { element, start, end } of cells) width = Math.max(width, isHeading.has(element) ? end : start + 1);
  }
  // `colspan="100"` is a common way to say all.
  for (const part of parts) part.end = Math.max(part.start + 1, Math.min(part.end, width));
  // A table's only <colgroup> is there to hold its <col>s, and groups nothing.
  const holder = groups.length === 1 && groups[0].cols.length ? groups[0] : undefined;
  const spans = distinctSpans(parts.filter((part) => widthOf(part) > 1 && part !== holder));
  return { table, rows, width, groups, spans };
}
