// What every clone of an item leaves out.
import { MARKS } from '../../dom/new-nodes.js';
import { marksOf } from '../../dom/marks.js';
import { dropLoans } from '../../dom/style-loans.js';

/** Takes off a clone what a drag has put on its original. */
export function removeTraces(clone: HTMLElement, original: Element): void {
  dropLoans(clone, original);
  for (const name of [...marksOf(original), MARKS]) clone.removeAttribute(name);
}
