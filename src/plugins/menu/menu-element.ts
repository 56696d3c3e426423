// The menu's elements, and the keys that go from entry to entry.
import { createKitNode, labelOf, translate } from '../../toolkit.js';
import type { Entry } from './entries.js';
import { MENU_STYLES } from './styles.js';

export interface MenuElement {
  menu: HTMLElement;
  /** One for each entry, in order; or else one that says that there is none. */
  rows: HTMLElement[];
}

function createPart(menu: HTMLElement, role: string, part: string): HTMLElement {
  const element = menu.ownerDocument.createElement('div');
  element.setAttribute('role', role);
  element.setAttribute('part', part);
  menu.shadowRoot?.append(element);
  return element;
}

function createRow(menu: HTMLElement, text: string): HTMLElement {
  const row = createPart(menu, 'menuitem', 'menu-item');
  row.tabIndex = -1;
  row.textContent = text;
  return row;
}

export function createMenu(item: HTMLElement, groups: Entry[][]): MenuElement {
  const menu = createKitNode(item, 'drag-menu', MENU_STYLES);
  menu.setAttribute('role', 'menu');
  menu.setAttribute('aria-label', translate(item, 'move', { label: labelOf(item) }));
  menu.setAttribute('part', 'menu');
  menu.setAttribute('exportparts', 'menu-item, menu-separator');
  // A press on its padding or scrollbar keeps the focus within it.
  menu.tabIndex = -1;
  const rows: HTMLElement[] = [];
  for (const entries of groups.filter(({ length }) => length > 0)) {
    if (rows.length > 0) createPart(menu, 'separator', 'menu-separator');
    rows.push(...entries.map(({ text }) => createRow(menu, text)));
  }
  if (rows.length === 0) {
    rows.push(createRow(menu, translate(item, 'noMoves')));
    rows[0].setAttribute('aria-disabled', 'true');
  }
  return { menu, rows };
}

/** The node that goes into the container. A list may hold only list items, so there the menu gets one around it. */
export function holderFor(menu: HTMLElement, container: HTMLElement): HTMLElement {
  if (!container.matches('[role=list], :is(ul, ol):not([role])')) return menu;
  const holder = createKitNode(container, 'drag-menu-holder', ':host { display: contents }');
  holder.setAttribute('role', 'listitem');
  holder.shadowRoot.append(container.ownerDocument.createElement('slot'));
  holder.append(menu);
  return holder;
}

/** Entries mostly begin alike, so a letter finds the next one in which it begins what follows the shared words. */
function rowForLetter(rows: HTMLElement[], at: number, letter: string): HTMLElement | undefined {
  const inTurn = [...rows.slice(at + 1), ...rows.slice(0, at + 1)];
  const wordsOf = (row: HTMLElement): string[] => row.textContent.toLocaleLowerCase().split(' ');
  const isShared = (word: string): boolean => rows.filter((row) => wordsOf(row).includes(word)).length > 1;
  const begins = (word: string): boolean => word.startsWith(letter.toLocaleLowerCase());
  return (
    inTurn.find((row) => wordsOf(row).some((word) => begins(word) && !isShared(word))) ??
    inTurn.find((row) => wordsOf(row).some(begins))
  );
}

/** The row that a key leads to from the one at `at`, which is -1 for none. */
export function rowForKey(rows: HTMLElement[], at: number, key: string): HTMLElement | undefined {
  if (key === 'ArrowDown') return rows[(at + 1) % rows.length];
  if (key === 'ArrowUp') return rows.at(Math.max(at, 0) - 1);
  if (key === 'Home' || key === 'PageUp') return rows[0];
  if (key === 'End' || key === 'PageDown') return rows.at(-1);
  return key.length === 1 ? rowForLetter(rows, at, key) : undefined;
}
