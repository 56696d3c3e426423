// What an item's move control says of selecting.
import { itemOf, moveControlOf, translate } from '../../toolkit.js';
import { scopeOf } from './scope.js';
import { isSelected } from './selection.js';

/** The item at which the user is selecting. */
const inUse = new WeakSet<Element>();

/** A screen reader reads a description out again when it changes, so it is only the state until focus has gone on. */
export function shortenInstructions(item: HTMLElement): void {
  if (inUse.has(item)) return;
  inUse.add(item);
  const restore = ({ relatedTarget }: FocusEvent): void => {
    const next = relatedTarget && itemOf(relatedTarget as Element);
    // While a range grows, Orca stays on the item that it started from.
    if (next && inUse.has(next)) {
      next.addEventListener('focusout', restore, { once: true });
      return;
    }
    inUse.delete(item);
    moveControlOf(item);
  };
  item.addEventListener('focusout', restore, { once: true });
}

export function addInstructions(item: HTMLElement, instructions: string): string {
  if (!scopeOf(item)) return instructions;
  const state = isSelected(item) ? translate(item, 'selected') : '';
  return inUse.has(item) ? state : `${state} ${instructions} ${translate(item, 'selectInstructions')}`.trim();
}
