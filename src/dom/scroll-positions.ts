import { styleOf } from './space.js';
import { childrenOf } from './tree.js';

function deepTreeOf(element: Element): Element[] {
  const children = [...childrenOf(element), ...(element.shadowRoot?.children ?? [])];
  return [element, ...children.flatMap(deepTreeOf)];
}

/** The style comes first, since asking for a position costs a layout. */
const isScrolled = (element: Element): boolean =>
  /auto|scroll|hidden/.test(styleOf(element).overflow) && (element.scrollLeft !== 0 || element.scrollTop !== 0);

/** Returns a function that puts back the scroll positions in an element. Firefox loses them with the element's box. */
export function saveScrollPositions(root: Element): () => void {
  const positions = deepTreeOf(root)
    .filter(isScrolled)
    .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }));
  return () => {
    for (const { element, left, top } of positions) {
      if (!element.scrollLeft && !element.scrollTop) element.scrollTo({ left, top, behavior: 'instant' });
    }
  };
}
