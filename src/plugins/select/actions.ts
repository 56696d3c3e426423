// What a user can do to a selection, by any input. Each action starts from an item, and is announced.
import { type Messages, announce, canDrag, labelOf, moveControlOf, translate } from '../../toolkit.js';
import { shortenInstructions } from './instructions.js';
import { itemsOfScope, scopeOf } from './scope.js';
import { isSelected, replaceSelection, selectionAround } from './selection.js';

/** Where each scope's next range starts. */
const anchors = new WeakMap<Element, WeakRef<HTMLElement>>();

const anchorIn = (scope: HTMLElement): HTMLElement | undefined => anchors.get(scope)?.deref();

export function setAnchor(item: HTMLElement): void {
  const scope = scopeOf(item);
  if (scope) anchors.set(scope, new WeakRef(item));
}

const isVisible = (item: HTMLElement): boolean => item.checkVisibility?.() ?? item.getClientRects().length > 0;
export const isSelectable = (item: HTMLElement): boolean => canDrag(item) && isVisible(item);

function messageFor(item: HTMLElement, selection: HTMLElement[]): keyof Messages {
  if (selection.includes(item)) return 'selectionAdded';
  if (selection.length > 0) return 'selectionRemoved';
  return 'selectionCleared';
}

/** `choose` gives the new selection for the present one. False if that changes nothing. */
function changeSelection(item: HTMLElement, choose: (selection: HTMLElement[]) => HTMLElement[]): boolean {
  const scope = scopeOf(item);
  if (!scope) return false;
  const before = selectionAround(item);
  const after = [...new Set(choose(before))];
  const changesItem = before.includes(item) !== after.includes(item);
  if (changesItem && item.matches(':focus-within')) shortenInstructions(item);
  const hasChanged = replaceSelection(before, after, scope, 'select');
  if (!hasChanged) return false;
  announce(item, translate(item, messageFor(item, after), { label: labelOf(item), count: after.length }));
  return true;
}

export function toggleItem(item: HTMLElement): void {
  setAnchor(item);
  changeSelection(item, (selection) => {
    if (selection.includes(item)) return selection.filter((other) => other !== item);
    return [...selection, item];
  });
}

/** False if nothing was selected. */
export const clearSelection = (item: HTMLElement): boolean => changeSelection(item, () => []);

export function selectAll(item: HTMLElement): void {
  const scope = scopeOf(item);
  if (scope) changeSelection(item, () => itemsOfScope(scope).filter(isSelectable));
}

/** Selects from the anchor to `item`. */
export function selectRange(item: HTMLElement, { keepOthers }: { keepOthers: boolean }): void {
  const scope = scopeOf(item);
  if (!scope) return;
  const items = itemsOfScope(scope);
  let anchor = anchorIn(scope);
  if (!anchor || !items.includes(anchor)) {
    anchor = item;
    setAnchor(item);
  }
  const ends = [items.indexOf(anchor), items.indexOf(item)];
  const range = items.slice(Math.min(...ends), Math.max(...ends) + 1).filter(isSelectable);
  changeSelection(item, (selection) => (keepOthers ? [...selection, ...range] : range));
}

/** Moves the focus, and the end of the range with it, to the next (1) or previous (-1) item that can be selected. */
export function extendRange(item: HTMLElement, scope: HTMLElement, step: number): void {
  const items = itemsOfScope(scope);
  let index = items.indexOf(item) + step;
  while (items[index] && !isSelectable(items[index])) index += step;
  const next = items[index] ?? item;

  const anchor = anchorIn(scope);
  const continuesRange = isSelected(item) && anchor && isSelected(anchor);
  if (!continuesRange) setAnchor(item);
  shortenInstructions(next);
  moveControlOf(next).focus();
  selectRange(next, { keepOthers: false });
}
