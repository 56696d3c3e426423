// Finds nodes in the tree as it is rendered. Code at rest imports lineage.ts, which keeps this out of the loader's first file.
import { builtIn } from './built-ins.js';
import { closest, isShadowRoot, lineage, parentOf, rootOf } from './lineage.js';

export * from './lineage.js';

export const isClosedRoot = (node: Node): node is ShadowRoot => isShadowRoot(node) && node.mode === 'closed';

/** Also true of the ancestor itself. */
export const isWithin = (element: Element | undefined, ancestor: Element): boolean =>
  lineage(element).includes(ancestor as HTMLElement);

export const childrenOf = (parent: ParentNode): HTMLElement[] => [...builtIn(parent, 'children')] as HTMLElement[];

/** The element and all that is in it, without shadow trees. */
export const subtreeOf = (element: HTMLElement): HTMLElement[] => [
  element,
  ...element.querySelectorAll<HTMLElement>('*'),
];

/** Where to listen for an element's events. Those from a closed root reach the document without their path. */
export function eventRootOf(element: Element): Document | ShadowRoot {
  const root = rootOf(element);
  return isClosedRoot(root) ? root : element.ownerDocument;
}

/** The element's own window, which in an iframe is not the script's. */
export const windowOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView ?? window;

/** The element that a selector names: an ancestor, or else the first match in the element's tree or document. */
export const findNear = (element: Element, selector: string): HTMLElement | null =>
  closest(parentOf(element), selector) ??
  rootOf(element).querySelector(selector) ??
  element.ownerDocument.querySelector(selector);

export const hasFocusWithin = (element: Element): boolean => element.contains(rootOf(element).activeElement);

export const isFocusLost = (page: Document): boolean => page.activeElement === page.body;
