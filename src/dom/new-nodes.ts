// Makes the nodes that the kit puts in the page.
import { kitNodes } from './kit-nodes.js';
import { styleShadowOf } from './sheets.js';

/** Lists what the kit has put on an element for a while, or says that it is a node of the kit's. */
export const MARKS = 'drag-marks';

export function markAsKitNode(element: Element): void {
  kitNodes.add(element);
  element.setAttribute(MARKS, 'node');
}

/** An element of the kit's own, with an attribute to style it by. */
export function createKitNode(near: Element, attribute: string, css: string): HTMLElement & { shadowRoot: ShadowRoot } {
  const element = near.ownerDocument.createElement('div');
  element.toggleAttribute(attribute);
  markAsKitNode(element);
  styleShadowOf(element, css);
  return element as typeof element & { shadowRoot: ShadowRoot };
}
