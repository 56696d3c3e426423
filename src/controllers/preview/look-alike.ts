import { cloneQuietly } from '../core/option.js';
import { kitNodes } from '../core/registry.js';
import { dropLoans } from './borrow-style.js';

const treeOf = (element: HTMLElement): HTMLElement[] => [element, ...element.querySelectorAll<HTMLElement>('*')];

/** A clone with none of the original's identity, and none of what a drag has put in it. */
export function cloneItem(item: HTMLElement, deep = true, dropped: string[] = []): HTMLElement {
  const clone = cloneQuietly(item, deep);
  const originals = treeOf(item);
  for (const [i, element] of treeOf(clone).entries()) {
    dropLoans(element, originals[i]);
    for (const name of ['id', ...dropped]) element.removeAttribute(name);
    if (element.matches('[drag-places],[drag-count]')) element.remove();
  }
  for (const name of ['dragging', 'selected']) clone.removeAttribute(name);
  return clone;
}

/** A clone that is only for looking at or measuring: it joins no form, stores nothing, and loads or plays nothing. */
export function lookAlike(item: HTMLElement, deep = true): HTMLElement {
  const clone = cloneItem(item, deep, ['name', 'persist', 'autoplay', 'autofocus', 'srcdoc']);
  for (const frame of treeOf(clone))
    if (frame.matches('iframe,embed,object')) for (const name of ['src', 'data']) frame.removeAttribute(name);
  clone.removeAttribute('popover');
  clone.inert = true;
  kitNodes.add(clone);
  return clone;
}
