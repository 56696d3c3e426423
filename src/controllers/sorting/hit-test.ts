// Finds the container that a drag is over. Only what can be seen is hit.
import { type Box, area, edge, intersection } from '../../geometry/box.js';
import { collisionScore } from '../../geometry/collision.js';
import type { Point } from '../../geometry/vector.js';
import type { Drag } from '../core/drag.js';
import { attempt } from '../core/listen.js';
import { controllers, containers, drags } from '../core/registry.js';
import { boxOf } from '../core/space.js';
import { isWithin, lineage, rootOf } from '../core/tree.js';
import { visibleBoxOf } from '../preview/visible.js';
import type { Container } from './container.js';
import { collisionOf } from './container-options.js';

/** The topmost element at a point, through open shadow roots, looking past whatever is being dragged. */
export function elementAt(near: Element, { x, y }: Point): Element | undefined {
  const shown = new Set([...drags].flatMap(({ loads }) => loads.map(({ view }) => view.follow && view.shown)));
  const isClear = (element: Element): boolean => !lineage(element).some((each) => shown.has(each));
  const topIn = (root: DocumentOrShadowRoot): Element | undefined => {
    const top = root.elementFromPoint(x, y);
    return top && !isClear(top) ? root.elementsFromPoint(x, y).find(isClear) : (top ?? undefined);
  };
  // In Firefox a shadow root sees nothing outside itself, so the search starts at the document. Closed roots are known only from within.
  const ownRoots = lineage(near).map(rootOf) as ShadowRoot[];
  let element = topIn(near.ownerDocument);
  // The kit's own shadow roots hold no containers.
  while (element && !containers.has(element) && !controllers.get(element)?.supplyButton) {
    const root = element.shadowRoot ?? ownRoots.find(({ host }) => host === element);
    const inner: Element | undefined = root && topIn(root);
    if (!inner || inner === element || !isWithin(inner, element)) break;
    element = inner;
  }
  return element;
}

/** The containers around an element, innermost first. */
export const containersAround = (element: Element | undefined): Container[] =>
  lineage(element).flatMap((each) => containers.get(each) ?? []);

const rectOf = (box: Box): DOMRect => new DOMRect(edge(box, 'x', -1), edge(box, 'y', -1), box.size.x, box.size.y);

/** Of containers whose `collision` is not the pointer, the one that the item's box meets best. */
export function bestCollision(
  drag: Drag,
  candidates: Container[],
  near: Element,
  item: Box,
  pointer: Point,
): Container | undefined {
  const scored = candidates.map((container) => {
    const mode = drag.recall(collisionOf, container.host);
    const score = (target: Box): number =>
      typeof mode === 'function'
        ? Number(attempt(() => mode(rectOf(item), rectOf(target), pointer)))
        : mode === 'pointer'
          ? 0
          : collisionScore(mode, item, target);
    return { container, score, whole: score(drag.recall(boxOf, container.host)) };
  });
  return scored
    .filter(({ whole }) => whole > 0)
    .sort((a, b) => b.whole - a.whole)
    .find(({ container: { host }, score }) => {
      const visible = visibleBoxOf(host);
      const shared = intersection(visible, item);
      return area(visible) && score(visible) > 0 && isWithin(elementAt(near, area(shared) ? shared : visible), host);
    })?.container;
}
