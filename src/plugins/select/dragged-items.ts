// Which items go along with the held one.
import { type ActiveDrag, defineOption, selector } from '../../toolkit.js';
import { findItems } from './scope.js';
import { isSelected, selectionAround } from './selection.js';

export const withOf = defineOption('with', selector);

function linkedItems(item: HTMLElement): HTMLElement[] {
  const linked = withOf(item);
  return linked ? findItems(item, linked) : [];
}

const byPageOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The held item, the selection that it is in, and what any of those names in `with`. */
export function draggedItems({ item, input, sourceEvent }: ActiveDrag): HTMLElement[] {
  // `move()` names the item that it means.
  const isByScript = input === 'api' && !sourceEvent;
  const selection = isSelected(item) && !isByScript ? selectionAround(item) : [];
  const linked = [item, ...selection].flatMap(linkedItems);
  return [...new Set([...selection, item, ...linked])].sort(byPageOrder);
}
