// Which containers keys and place buttons can lead to.
import { closest, lineage } from '../core/tree.js';
import type { Container } from './container.js';

const barrierOf = (element: Element): Element | undefined => closest(element, ':modal,[inert]');

/** The content of a closed `<details>` has boxes, so they say too little. */
const isShown = (element: Element | undefined): boolean =>
  !!element && element.checkVisibility?.({ visibilityProperty: true }) !== false;

/** Nodes can be compared only within one tree, so this compares the two ancestors at which their paths part. */
function inPageOrder(a: Container, b: Container): number {
  const [first, second] = [a, b].map(({ host }) => lineage(host).reverse());
  const fork = first.findIndex((element, depth) => element !== second[depth]);
  return fork < 0 ||
    (second[fork] && first[fork].compareDocumentPosition(second[fork]) & Node.DOCUMENT_POSITION_FOLLOWING)
    ? -1
    : 1;
}

/** With `display: contents`, a list is seen only by its items. */
export const reachableFrom = (item: Element, candidates: Container[]): Container[] =>
  candidates
    .filter(({ host, members }) => (isShown(host) || isShown(members[0])) && barrierOf(host) === barrierOf(item))
    .sort(inPageOrder);
