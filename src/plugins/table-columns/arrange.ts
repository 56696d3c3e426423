// Gives a table's columns a new order in the DOM.
import type { Grid, Part } from './grid.js';
import { type Layout, sortedFor } from './layouts.js';

type Mover = Element & { moveBefore?(node: Node, next: Node | null): void };

/** Siblings as they stand, and as they are to stand. */
export interface Reordering {
  before: HTMLElement[];
  after: HTMLElement[];
}

/** The most elements that are in order already, and so need not move. */
function longestRun({ before, after }: Reordering): HTMLElement[] {
  const ranks = after.map((element) => before.indexOf(element));
  const runs: HTMLElement[][] = [];
  const longest = (candidates: HTMLElement[][]): HTMLElement[] =>
    candidates.reduce((best, run) => (run.length > best.length ? run : best), []);
  for (const [i, element] of after.entries()) {
    runs.push([...longest(runs.filter((_, j) => ranks[j] < ranks[i])), element]);
  }
  return longest(runs);
}

/** Each element that has to move, and the node that it goes before, in the order of moving. */
function movesFor(reordering: Reordering): [HTMLElement, Node | null][] {
  const { before, after } = reordering;
  if (after.every((element, i) => element === before[i])) return [];
  const staying = longestRun(reordering);
  const end = before[before.length - 1].nextSibling;
  return after
    .map((element, i): [HTMLElement, Node | null] => [element, after[i + 1] ?? end])
    .filter(([element]) => !staying.includes(element))
    .reverse();
}

/** Notes the focus and the scroll positions in some elements, and returns a function that puts them back. */
function saveLiveState(elements: HTMLElement[]): () => void {
  let focused = (elements[0]?.getRootNode() as Partial<Document> | undefined)?.activeElement;
  const holdsFocus = elements.some((element) => element.contains(focused ?? null));
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const scrolled = elements
    .flatMap((element) => [...element.querySelectorAll('*')])
    .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }))
    .filter(({ left, top }) => left || top);
  return () => {
    if (holdsFocus) (focused as HTMLElement).focus({ preventScroll: true });
    for (const { element, left, top } of scrolled) element.scrollTo({ left, top, behavior: 'instant' });
  };
}

/** Moves as few elements as it can, and lays nothing out in between. */
export function reorderAll(reorderings: Reordering[]): void {
  const moves = reorderings.flatMap(movesFor);
  const restore = saveLiveState(moves.map(([element]) => element));
  for (const [element, next] of moves) {
    const parent = element.parentElement as Mover;
    if (parent.moveBefore && parent.isConnected) parent.moveBefore(element, next);
    else parent.insertBefore(element, next);
  }
  restore();
}

/** A `<col>` applies by its position, so each column that comes to lie before one needs one too. */
function addMissingCols({ table, groups }: Grid, layout: Layout): void {
  const last = groups.at(-1);
  if (!last) return;
  const reach = Math.max(...layout.slice(0, last.end)) + 1;
  const isOnlyHolder = groups.length === 1 && last.cols.length > 0;
  for (let column = groups[groups.length - 1].end; column < layout.length; column++) {
    if (!layout.slice(column).some((position) => position < reach)) return;
    const element = table.ownerDocument.createElement(isOnlyHolder ? 'col' : 'colgroup');
    const part = { element, start: column, end: column + 1 };
    if (isOnlyHolder) {
      last.element.append(element);
      last.cols.push(part);
    } else {
      groups[groups.length - 1].element.after(element);
      groups.push({ ...part, cols: [] });
    }
  }
}

/** The grid is out of date afterwards. */
export function applyLayout(grid: Grid, layout: Layout): void {
  addMissingCols(grid, layout);
  const { rows, groups } = grid;
  const elementsOf = (parts: Part[]): HTMLElement[] => parts.map(({ element }) => element);
  const siblings = [...rows.map(({ cells }) => cells), ...groups.map(({ cols }) => cols), groups];
  reorderAll(siblings.map((parts) => ({ before: elementsOf(parts), after: elementsOf(sortedFor(layout, parts)) })));
}
