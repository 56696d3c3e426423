// Inline styles that stand for an option, such as a width, for as long as that is set.
import { inlineStyleOf } from './built-ins.js';
import { lentNamesOf } from './style-loans.js';
import { dropEmptyStyle } from './styles.js';
import { skipTransitions } from './transitions.js';

/** Never defined: it marks a declaration as the kit's, also in markup that was saved or cloned with it. */
const MARK = '--drag-kept';

interface Kept {
  value: string | null;
  /** The author's own declaration, which comes back when the value is taken away. */
  own?: { value: string; priority: string };
}

const keptByElement = new WeakMap<Element, Map<string, Kept>>();
let observer: MutationObserver | undefined;

function show(element: HTMLElement, name: string, kept: Kept): void {
  const style = inlineStyleOf(element);
  const present = style.getPropertyValue(name);
  const wanted = kept.value && `var(${MARK},${kept.value})`;
  const isKits = present.includes(MARK);
  if (present === wanted || (!wanted && !isKits)) return;
  if (!isKits) kept.own = { value: present, priority: style.getPropertyPriority(name) };
  if (wanted) style.setProperty(name, wanted, 'important');
  else style.setProperty(name, kept.own?.value ?? '', kept.own?.priority);
  dropEmptyStyle(element);
}

/** What a drag has borrowed waits until it is given back, which the observer hears of. */
function showAll(element: HTMLElement): void {
  const lent = lentNamesOf(element);
  for (const [name, kept] of keptByElement.get(element) ?? []) if (!lent.includes(name)) show(element, name, kept);
}

function restoreWiped(records: MutationRecord[]): void {
  for (const target of new Set(records.map((record) => record.target))) showAll(target as HTMLElement);
}

/**
 * Sets inline longhands that beat the page's, and puts them back if a morph wipes them.
 * Null takes one away, and the author's own value returns.
 */
export function keepStyles(element: HTMLElement, styles: Record<string, string | null>): void {
  const isUntouched = !keptByElement.has(element) && !element.getAttribute('style')?.includes(MARK);
  if (isUntouched && !Object.values(styles).some(Boolean)) return;
  const all = keptByElement.get(element) ?? new Map<string, Kept>();
  keptByElement.set(element, all);
  for (const [name, value] of Object.entries(styles)) all.set(name, { ...all.get(name), value });
  const before = element.getAttribute('style');
  showAll(element);
  // What is measured next has to be the result.
  if (element.getAttribute('style') !== before) skipTransitions(element, new RegExp([...all.keys()].join('|')));
  observer ??= new MutationObserver(restoreWiped);
  observer.observe(element, { attributeFilter: ['style'] });
}
