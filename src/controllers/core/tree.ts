// Walks the tree as it is rendered: through slots and out of shadow roots.
import { containers, controllers, strays } from './registry.js';
import type { Container } from '../sorting/container.js';

export function parentOf(element: Element): HTMLElement | undefined {
  const parent = element.parentElement;
  // Asking for the slot makes the browser assign all of a long list's children again.
  return ((!containers.has(parent!) && element.assignedSlot) ||
    parent ||
    (element.parentNode as ShadowRoot | null)?.host) as HTMLElement | undefined;
}

/** The element and its ancestors, innermost first. */
export function lineage(element: Element | undefined): HTMLElement[] {
  const elements: HTMLElement[] = [];
  for (; element; element = parentOf(element)) elements.push(element as HTMLElement);
  return elements;
}

export const isWithin = (element: Element | undefined, ancestor: Element): boolean =>
  lineage(element).includes(ancestor as HTMLElement);

export const closest = (element: Element | undefined, selector: string): HTMLElement | undefined =>
  lineage(element).find((ancestor) => ancestor.matches(selector));

/** The list or zone that holds an item; undefined for a free one. */
export function containerOf(item: Element): Container | undefined {
  for (let parent = parentOf(item); parent; parent = parentOf(parent)) {
    const container = containers.get(parent);
    if (container) return container.isItem(item) ? container : undefined;
    if (controllers.has(parent)) break;
  }
  return strays.get(item);
}

export const rootOf = (node: Node): Document | ShadowRoot => node.getRootNode() as Document | ShadowRoot;

/** The element's own window, which in an iframe is not the script's. */
export const windowOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView!;

/** The element that a selector names: an ancestor, or else the first match in the element's tree or document. */
export const findNear = (element: Element, selector: string): HTMLElement | null =>
  closest(parentOf(element), selector) ??
  rootOf(element).querySelector(selector) ??
  element.ownerDocument.querySelector(selector);

export const pathOf = (event: Event): HTMLElement[] =>
  (event.composedPath() as HTMLElement[]).filter((node) => node.nodeType === 1);
