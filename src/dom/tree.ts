// Walks the tree as it is rendered: through slots and out of shadow roots.
import { builtIn } from './built-ins.js';

const hostsWithOneSlot = new WeakSet<Node>();

// These go by `nodeType`, since a node from an iframe is no instance of this window's classes.
export const isElement = (node: unknown): node is HTMLElement => (node as Node | undefined)?.nodeType === 1;

export const isText = (node: Node | null): node is Text => node?.nodeType === 3;

export const isShadowRoot = (node: Node | null): node is ShadowRoot => node?.nodeType === 11 && 'host' in node;

export const isClosedRoot = (node: Node): node is ShadowRoot => isShadowRoot(node) && node.mode === 'closed';

/** Lets walks pass over the slot of `host`. Asking for it makes the browser assign all of a long list's children again. */
export function skipSlotOf(host: Element): void {
  hostsWithOneSlot.add(host);
}

export function parentOf(element: Element): HTMLElement | undefined {
  const parent = element.parentNode;
  if (isShadowRoot(parent)) return parent.host as HTMLElement;
  if (!isElement(parent)) return undefined;
  return hostsWithOneSlot.has(parent) ? parent : (element.assignedSlot ?? parent);
}

/** The element and its ancestors, innermost first. */
export function lineage(element: Element | undefined): HTMLElement[] {
  const elements: HTMLElement[] = [];
  for (let each = element; each; each = parentOf(each)) elements.push(each as HTMLElement);
  return elements;
}

export const ancestorsOf = (element: Element): HTMLElement[] => lineage(parentOf(element));

/** Also true of the ancestor itself. */
export const isWithin = (element: Element | undefined, ancestor: Element): boolean =>
  lineage(element).includes(ancestor as HTMLElement);

export const closest = (element: Element | undefined, selector: string): HTMLElement | undefined =>
  lineage(element).find((ancestor) => ancestor.matches(selector));

export const childrenOf = (parent: ParentNode): HTMLElement[] => [...builtIn(parent, 'children')] as HTMLElement[];

/** The element and all that is in it, without shadow trees. */
export const subtreeOf = (element: HTMLElement): HTMLElement[] => [
  element,
  ...element.querySelectorAll<HTMLElement>('*'),
];

/** The node if it is an element, or else the element around it. */
export const elementOf = (node: Node): HTMLElement | undefined =>
  isElement(node) ? node : (node.parentElement ?? undefined);

export const rootOf = (node: Node): Document | ShadowRoot => node.getRootNode() as Document | ShadowRoot;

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

/** Waits until the page is parsed, and the elements that come with this one have upgraded. */
export function whenParsed({ ownerDocument }: Element, action: () => void): void {
  if (ownerDocument.readyState === 'loading') {
    ownerDocument.addEventListener('DOMContentLoaded', action, { once: true });
  } else queueMicrotask(action);
}
