// The containers that a drag could go to.
import { kitNodes } from '../../dom/kit-nodes.js';
import { closest, lineage } from '../../dom/tree.js';
import type { Drag } from '../drag/drag.js';
import { collisionOf } from '../model/container-options.js';
import { type Container, connectedContainers } from '../model/registry.js';
import { refusalOf } from '../model/rules.js';

export interface Targets {
  /** Whether the page has any container at all. */
  exist: boolean;
  accepting: Container[];
  /** Those of `accepting` that are hit by the item's box, not by the pointer, each with its `collision`. */
  hitByBox: Map<Container, Collision>;
}

export type Collision = Exclude<ReturnType<typeof collisionOf>, 'pointer'>;

export function findTargets({ item, items }: Pick<Drag, 'item' | 'items'>): Targets {
  const isInPreview = (host: Element): boolean => lineage(host).some((element) => kitNodes.has(element));
  const present = [...connectedContainers].filter(
    ({ host }) => host.ownerDocument === item.ownerDocument && !isInPreview(host),
  );
  const accepting = present.filter((container) => !refusalOf(container, items));
  const hitByBox: Targets['hitByBox'] = new Map();
  for (const container of accepting) {
    const collision = collisionOf(container.host);
    if (collision !== 'pointer') hitByBox.set(container, collision);
  }
  return { exist: present.length > 0, accepting, hitByBox };
}

const barrierOf = (element: Element): Element | undefined => closest(element, ':modal,[inert]');

/** The content of a closed `<details>` has boxes, so they say too little. */
const isShown = (element: Element): boolean => element.checkVisibility?.({ visibilityProperty: true }) !== false;

/** Sorts elements into the page's order. Nodes can be compared only within one tree, so this compares the two ancestors at which their paths part. */
export function inPageOrder(a: Element, b: Element): number {
  const first = lineage(a).reverse();
  const second = lineage(b).reverse();
  const fork = first.findIndex((element, depth) => element !== second[depth]);
  if (fork < 0) return -1;
  if (!second[fork]) return 1;
  return first[fork].compareDocumentPosition(second[fork]) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Whether keys and buttons can lead from an item to an element: it is shown, and neither inert nor behind a dialog. */
export const isReachable = (element: Element, item: Element): boolean =>
  isShown(element) && barrierOf(element) === barrierOf(item);

/** The containers that keys and buttons can lead to. With `display: contents`, a list is seen only by its items. */
export const reachableFrom = (item: Element, candidates: Container[]): Container[] =>
  candidates
    .filter(({ host, items }) => isReachable(isShown(host) ? host : (items[0] ?? host), item))
    .sort((a, b) => inPageOrder(a.host, b.host));
