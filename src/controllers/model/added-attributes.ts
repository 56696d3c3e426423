// The attributes that the kit adds to the page's elements. One more attribute names them, so that the kit
// still knows its own in markup that was cloned, cached or written back, and never touches the author's.
import { splitWords } from './readers.js';

export const ADDED = 'data-drag-added';

export type Attributes = Record<string, string>;

/** What a morph takes away, since the server's markup does not have it. */
export const RESTORED_ATTRIBUTES = [ADDED, 'role', 'empty', 'full'];

/** True if one of those was only set, which needs no answer. */
export const isHarmless = ({ attributeName: name, target }: MutationRecord): boolean =>
  !!name && RESTORED_ATTRIBUTES.includes(name) && (target as Element).hasAttribute(name);

function isAuthors(element: Element, name: string): boolean {
  // An icon that was only decoration is now a control, and an empty label names nothing.
  if (name === 'aria-hidden') return false;
  return name === 'aria-label' ? !!element.getAttribute(name) : element.hasAttribute(name);
}

function write(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Leaves the element with these attributes of the kit's and no others. Those that the author has set stay. */
export function setAddedAttributes(element: Element, wanted: Attributes): void {
  const before = splitWords(element.getAttribute(ADDED));
  const after = Object.keys(wanted).filter((name) => before.includes(name) || !isAuthors(element, name));
  for (const name of before) {
    if (!after.includes(name)) write(element, name, name === 'aria-hidden' ? 'true' : undefined);
  }
  for (const name of after) write(element, name, wanted[name]);
  write(element, ADDED, after.join(' ') || undefined);
}

export const isAdded = (element: Element, name: string): boolean =>
  splitWords(element.getAttribute(ADDED)).includes(name);
