import { removeMark, setMark } from '../../dom/marks.js';
import { renderWatchers } from './app-render.js';
import type { Outcome } from './drag.js';

/**
 * Marks the dropped items `pending` until the promise settles, and rolls the drop back if it rejects.
 * Returns a function that moves the marks to the elements that stand for the items by then.
 */
export function awaitDrop(
  items: HTMLElement[],
  outcome: Outcome,
  promise: Promise<unknown>,
  onRollback: () => void,
): () => void {
  let marked: (HTMLElement | undefined)[] = [];
  function mark(elements: typeof marked): void {
    for (const element of marked) if (element && !elements.includes(element)) removeMark(element, 'pending');
    for (const element of elements) if (element) setMark(element, 'pending');
    marked = elements;
  }
  function markLanded(): void {
    if (marked.length) mark(outcome.findLanded());
  }
  function clearMarks(): void {
    renderWatchers.delete(markLanded);
    mark([]);
  }

  mark(items);
  // An app may build the item's node anew while the promise is open.
  if (outcome.isRendered) renderWatchers.add(markLanded);
  promise.then(clearMarks, () => {
    clearMarks();
    if (!outcome.isRendered) outcome.rollBack();
    onRollback();
  });
  return markLanded;
}
