// Walks up the tree as it is rendered: through slots and out of shadow roots.

const hostsWithOneSlot = new WeakSet<Node>();

// These go by `nodeType`, since a node from an iframe is no instance of this window's classes.
export const isElement = (node: unknown): node is HTMLElement => (node as Node | undefined)?.nodeType === 1;

export const isText = (node: Node | null): node is Text => node?.nodeType === 3;

export const isShadowRoot = (node: Node | null): node is ShadowRoot => node?.nodeType === 11 && 'host' in node;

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

export const closest = (element: Element | undefined, selector: string): HTMLElement | undefined =>
  lineage(element).find((ancestor) => ancestor.matches(selector));

/** The node if it is an element, or else the element around it. */
export const elementOf = (node: Node): HTMLElement | undefined =>
  isElement(node) ? node : (node.parentElement ?? undefined);

export const rootOf = (node: Node): Document | ShadowRoot => node.getRootNode() as Document | ShadowRoot;

/** Waits until the page is parsed, and the elements that come with this one have upgraded. */
export function whenParsed({ ownerDocument }: Element, action: () => void): void {
  if (ownerDocument.readyState === 'loading') {
    ownerDocument.addEventListener('DOMContentLoaded', action, { once: true });
  } else queueMicrotask(action);
}

export const isWhiteSpace = (node: Node | null): node is Text => isText(node) && /^\s+$/.test(node.data);
