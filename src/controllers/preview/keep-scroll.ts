import { styleOf } from '../core/space.js';

const deepTreeOf = (element: Element): Element[] => [
  element,
  ...[...element.children, ...(element.shadowRoot?.children ?? [])].flatMap(deepTreeOf),
];

/** Notes the scroll positions in an element, and returns a function that puts back those that were lost. Firefox loses them with the element's box. */
export function keepScroll(root: Element): () => void {
  const scrolled = deepTreeOf(root)
    // Asking for a position costs a layout.
    .filter(
      (element) => /auto|scroll|hidden/.test(styleOf(element).overflow) && (element.scrollLeft || element.scrollTop),
    )
    .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }));
  return () => {
    for (const { element, left, top } of scrolled)
      if (!element.scrollLeft && !element.scrollTop) element.scrollTo({ left, top, behavior: 'instant' });
  };
}
