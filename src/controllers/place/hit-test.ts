// Finds the container that a drag is over. Only what can be seen is hit.
import { attempt } from '../../dom/attempt.js';
import { restingBox } from '../../dom/glide.js';
import { boxOf } from '../../dom/space.js';
import { isShadowRoot, isWithin, lineage, rootOf } from '../../dom/tree.js';
import { clipBoxOf, visibleBoxOf } from '../../dom/visible.js';
import { type Box, area, contains, edge, intersection, union } from '../../geometry/box.js';
import { collisionScore } from '../../geometry/collision.js';
import type { Point } from '../../geometry/vector.js';
import { activeDrags } from '../drag/active-drags.js';
import type { Aim, Drag } from '../drag/drag.js';
import { itemsInView } from '../drag/slots.js';
import { type Container, containers, controllers } from '../model/registry.js';
import type { Collision, Targets } from './targets.js';

/** The topmost element at a point in one tree, looking past whatever is being dragged. */
function topmostIn(root: DocumentOrShadowRoot, { x, y }: Point): Element | undefined {
  const previews = [...activeDrags].flatMap(({ dragged }) => dragged.map(({ preview }) => preview));
  const moving = new Set(previews.filter((preview) => 'follow' in preview).map(({ element }) => element));
  const isStill = (element: Element): boolean => !lineage(element).some((each) => moving.has(each));
  const top = root.elementFromPoint(x, y) ?? undefined;
  return !top || isStill(top) ? top : root.elementsFromPoint(x, y).find(isStill);
}

/** The topmost element at a point, through the shadow roots that are open or lie around the drag. */
export function elementAt({ source, item }: Drag, point: Point): Element | undefined {
  const near = source?.host ?? item;
  // Closed roots are known only from within.
  const ownRoots = lineage(near).map(rootOf).filter(isShadowRoot);
  // In Firefox a shadow root sees nothing outside itself, so the search starts at the document.
  let element = topmostIn(near.ownerDocument, point);
  // The shadow roots of the kit's own elements hold no containers.
  while (element && !controllers.get(element)?.hooks) {
    const root = element.shadowRoot ?? ownRoots.find(({ host }) => host === element);
    const inner: Element | undefined = root && topmostIn(root, point);
    if (!inner || inner === element || !isWithin(inner, element)) break;
    element = inner;
  }
  return element;
}

/** The containers around an element, innermost first. */
export const containersAround = (element: Element | undefined): Container[] =>
  lineage(element).flatMap((each) => containers.get(each) ?? []);

/**
 * A list of floats, or one with `display: contents`, has no box behind its items. Between them, and where one has not
 * yet glided to, a hit test finds an ancestor instead. This says whether that point is among the items all the same.
 */
export function isAmongItems(drag: Drag, container: Container, hit: Element | undefined, point: Point): boolean {
  const { host } = container;
  if (!hit || hit === host || !isWithin(host, hit) || contains(boxOf(host), point)) return false;
  const boxes = drag.cached(itemsInView, container).map(({ box }) => box);
  const hole = drag.placer?.preview.holeIn(container);
  if (hole) boxes.push(drag.cached(restingBox, hole.element));
  return boxes.length > 0 && contains(boxes.reduce(union), point) && contains(clipBoxOf(host), point);
}

const rectOf = (box: Box): DOMRect => new DOMRect(edge(box, 'x', -1), edge(box, 'y', -1), box.size.x, box.size.y);

/** How well the item meets `target`, which is all or a part of a container. */
function scoreOf(collision: Collision, { box, grabbed }: Aim, target: Box): number {
  if (typeof collision === 'function') return Number(attempt(() => collision(rectOf(box), rectOf(target), grabbed)));
  return collisionScore(collision, box, target);
}

interface Candidate {
  container: Container;
  collision: Collision;
  box: Box;
}

const measureCandidates = (hitByBox: Targets['hitByBox']): Candidate[] =>
  Array.from(hitByBox, ([container, collision]) => ({ container, collision, box: boxOf(container.host) }));

function isMetWhereSeen(drag: Drag, { container, collision }: Candidate, aim: Aim): boolean {
  const visible = visibleBoxOf(container.host);
  const isMet = area(visible) > 0 && scoreOf(collision, aim, visible) > 0;
  const shared = intersection(visible, aim.box);
  return isMet && isWithin(elementAt(drag, area(shared) ? shared : visible), container.host);
}

/** Of containers whose `collision` is not the pointer, the one that the item's box meets best. */
export function bestCollision(drag: Drag, hitByBox: Targets['hitByBox'], aim: Aim): Container | undefined {
  if (!hitByBox.size) return undefined;
  return drag
    .cached(measureCandidates, hitByBox)
    .map((candidate) => ({ candidate, score: scoreOf(candidate.collision, aim, candidate.box) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .find(({ candidate }) => isMetWhereSeen(drag, candidate, aim))?.candidate.container;
}
