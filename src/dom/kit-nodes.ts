import { styleShadowOf } from './sheets.js';

/** The nodes that the kit puts in the page, such as gaps, lines and previews. They are never items, and no change to a list. */
export const kitNodes = new WeakSet<Node>();

/** An element of the kit's own, with an attribute to style it by. */
export function createKitNode(near: Element, attribute: string, css: string): HTMLElement & { shadowRoot: ShadowRoot } {
  const element = near.ownerDocument.createElement('div');
  element.toggleAttribute(attribute);
  kitNodes.add(element);
  styleShadowOf(element, css);
  return element as typeof element & { shadowRoot: ShadowRoot };
}
