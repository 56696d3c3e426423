// A row that comes later has its cells in the order of its template. Those that name their headings are put under them.
import { isControlled, itemsIn, valueOf } from '../../toolkit.js';
import { type Reordering, reorderAll } from './arrange.js';

/** The position of the heading that a cell names, or -1. */
function rankOf(cell: HTMLElement, headings: readonly HTMLElement[], values: string[]): number {
  const column = cell.getAttribute('data-column');
  if (column !== null) return values.indexOf(column);
  const ids = cell.getAttribute('headers')?.split(/\s+/) ?? [];
  return headings.findLastIndex(({ id }) => id && ids.includes(id));
}

function rowsIn(node: Node): HTMLTableRowElement[] {
  if (node.nodeType !== Node.ELEMENT_NODE) return [];
  const element = node as HTMLTableRowElement;
  return element.localName === 'tr' ? [element] : [...element.querySelectorAll('tr')];
}

function sortNewRows(list: HTMLElement, records: MutationRecord[]): void {
  const added = records.flatMap(({ addedNodes }) => [...addedNodes].flatMap(rowsIn));
  if (!added.length || isControlled(list)) return;
  const headings = itemsIn(list) ?? [];
  const values = headings.map(valueOf);
  const table = headings[0]?.closest('table');
  const reorderingOf = (row: HTMLTableRowElement): Reordering => {
    const before = [...row.cells];
    const ranks = new Map(before.map((cell) => [cell, rankOf(cell, headings, values)]));
    const named = before.filter((cell) => ranks.get(cell) !== -1);
    const sorted = named.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
    return { before, after: before.map((cell) => sorted[named.indexOf(cell)] ?? cell) };
  };
  reorderAll([...new Set(added)].filter((row) => row.closest('table') === table).map(reorderingOf));
}

export function watchNewRows(list: HTMLElement, signal: AbortSignal): void {
  const observer = new MutationObserver((records) => sortNewRows(list, records));
  observer.observe(list, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
}
