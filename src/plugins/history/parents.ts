// An item's parent, here, is its list or zone, or else the node that a free item lies in.
import { type Change, type ItemLocation, containerOf } from '../../toolkit.js';

/** A free item's parent may be a shadow root. It is typed as an element all the same, so ask this where it matters. */
export const isElement = (parent: Node): boolean => parent.nodeType === Node.ELEMENT_NODE;

export const parentOf = (item: HTMLElement): HTMLElement => containerOf(item) ?? (item.parentNode as HTMLElement);

export function parentAt(location: ItemLocation): HTMLElement | undefined {
  if (!location) return undefined;
  return 'container' in location ? location.container : (location.parent as HTMLElement);
}

/** The parents that changes take items from or to. */
export function parentsIn(changes: Change[]): HTMLElement[] {
  const parents = changes.flatMap(({ from, to }) => [parentAt(from), parentAt(to)]);
  return [...new Set(parents)].filter((parent) => parent !== undefined);
}

/** The parent itself, or the one with its id that an app has built in its place. Undefined if it has gone. */
export function findInPage(parent: HTMLElement | undefined): HTMLElement | undefined {
  if (!parent || parent.isConnected) return parent;
  return parent.ownerDocument.getElementById(parent.id) ?? undefined;
}
