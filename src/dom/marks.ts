// What the kit puts in the page for a while. Each element concerned lists it in one attribute, so that it can be
// put back when a morph strips it, and taken out of markup that was saved or cloned meanwhile.
import { inlineStyleOf } from './built-ins.js';
import { kitNodes } from './kit-nodes.js';
import { MARKS } from './new-nodes.js';
import { dropEmptyStyle } from './styles.js';

/** The mark that holds an element's own inline styles, while the kit has added some. */
export const OWN_STYLE = 'drag-style';

interface Mark {
  value: string;
  onStripped?: () => void;
}

const marksByElement = new WeakMap<Element, Map<string, Mark>>();
let observer: MutationObserver | undefined;

function writeList(element: Element, marks: Map<string, Mark>): void {
  // A kit node is listed as a whole.
  if (kitNodes.has(element)) return;
  if (marks.size) element.setAttribute(MARKS, [...marks.keys()].join(' '));
  else element.removeAttribute(MARKS);
}

function putBackIfStripped({ target }: MutationRecord): void {
  const element = target as Element;
  const marks = marksByElement.get(element);
  if (!marks?.size || element.hasAttribute(MARKS)) return;
  writeList(element, marks);
  for (const [name, { value, onStripped }] of marks) {
    element.setAttribute(name, value);
    onStripped?.();
  }
}

/** Sets an attribute until `removeMark`. */
export function setMark(element: Element, name: string, value = '', onStripped?: () => void): void {
  const marks = marksByElement.get(element) ?? new Map<string, Mark>();
  if (!marks.size) {
    observer ??= new MutationObserver((records) => records.forEach(putBackIfStripped));
    observer.observe(element, { attributeFilter: [MARKS] });
  }
  marksByElement.set(element, marks.set(name, { value, onStripped }));
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  writeList(element, marks);
}

/** Takes off an attribute that `setMark` has set. */
export function removeMark(element: Element, name: string): void {
  const marks = marksByElement.get(element);
  element.removeAttribute(name);
  if (!marks?.delete(name)) return;
  writeList(element, marks);
  if (!marks.size) marksByElement.delete(element);
}

/** The names of the attributes that the kit has set on an element for now. */
export const marksOf = (element: Element): string[] => [...(marksByElement.get(element)?.keys() ?? [])];

export const hasStaleMarks = (element: Element): boolean =>
  element.hasAttribute(MARKS) && !kitNodes.has(element) && !marksByElement.has(element);

function removeStaleMarks(element: HTMLElement): void {
  const names = element.getAttribute(MARKS)?.split(' ') ?? [];
  if (names.includes('node')) {
    element.remove();
    return;
  }
  const ownStyle = element.getAttribute(OWN_STYLE);
  if (ownStyle !== null) {
    inlineStyleOf(element).cssText = ownStyle;
    dropEmptyStyle(element);
  }
  for (const name of [...names, MARKS]) element.removeAttribute(name);
}

/** Takes the traces of a drag out of markup that was saved during it. */
export function removeStaleMarksIn(parent: ParentNode): void {
  for (const element of parent.querySelectorAll<HTMLElement>(`[${MARKS}]`)) {
    if (hasStaleMarks(element)) removeStaleMarks(element);
  }
}
