import { kitNodes } from '../../dom/kit-nodes.js';
import { dropLoans } from '../../dom/style-loans.js';
import { subtreeOf } from '../../dom/tree.js';
import { withoutWarnings } from '../../dom/warn.js';

/** A look-alike joins no form, stores nothing, and loads or plays nothing. */
const ACTIVE_ATTRIBUTES = ['name', 'persist', 'autoplay', 'autofocus', 'srcdoc'];

type Depth = 'deep' | 'shallow';

/** A clone with none of the original's identity, and none of what a drag has put in it. */
export function cloneItem(item: HTMLElement, depth: Depth = 'deep'): HTMLElement {
  // A frame that this script has filled does not know the kit's tags, and would not upgrade a clone of its own making.
  // The clone reads its attributes as it is made, and its original has already had the warnings.
  const clone = withoutWarnings(() => document.importNode(item, depth === 'deep'));
  const originals = subtreeOf(item);
  for (const [i, element] of subtreeOf(clone).entries()) {
    dropLoans(element, originals[i]);
    element.removeAttribute('id');
    if (element.matches('[drag-places],[drag-count]')) element.remove();
  }
  clone.removeAttribute('dragging');
  clone.removeAttribute('selected');
  return clone;
}

/** A clone that is only for looking at or measuring. */
export function lookAlike(item: HTMLElement, depth?: Depth): HTMLElement {
  const clone = cloneItem(item, depth);
  for (const element of subtreeOf(clone)) {
    const sources = element.matches('iframe,embed,object') ? ['src', 'data'] : [];
    for (const name of [...ACTIVE_ATTRIBUTES, ...sources]) element.removeAttribute(name);
  }
  clone.removeAttribute('popover');
  clone.inert = true;
  kitNodes.add(clone);
  return clone;
}
