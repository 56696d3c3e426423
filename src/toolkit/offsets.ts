// For plug-ins: the page in the terms of a drag's offset, where no transform has to be thought of.
import { wayIntoBounds } from '../controllers/drag/bounds.js';
import { cellOf } from '../controllers/drag/constraints.js';
import type { Drag } from '../controllers/drag/drag.js';
import { measureItem } from '../controllers/drag/dragged-items.js';
import { centreAt, offsetAt as offsetOfCentre } from '../controllers/drag/movement.js';
import { axisOf } from '../controllers/model/item-options.js';
import { restingBox } from '../dom/glide.js';
import { kitNodes } from '../dom/kit-nodes.js';
import { boxOf, layoutSizeOf, spaceInside, spaceOf } from '../dom/space.js';
import { isWithin, lineage, rootOf } from '../dom/tree.js';
import { type Box, area, boxAt } from '../geometry/box.js';
import { lockAxis, snapToGrid } from '../geometry/constraints.js';
import { type Point, add, distance, extent, rounded, subtract, transform } from '../geometry/vector.js';
import type { ActiveDrag } from '../types/plugin.js';

/** The offset that would put the held item's centre at a viewport point. */
export const offsetAt = (drag: ActiveDrag, point: Point): Point => offsetOfCentre(drag as Drag, point);

/** The viewport point at which an offset puts the held item's centre. */
export const pointAt = (drag: ActiveDrag, offset: Point): Point => centreAt(drag as Drag, offset);

/** An element's box: the offset that would centre the held item on it, and its size in the item's own pixels. */
export function measure(drag: ActiveDrag, element: HTMLElement): Box {
  const { space } = drag as Drag;
  const toItemSpace = DOMMatrix.fromMatrix(space).inverse().multiply(spaceInside(element));
  return boxAt(offsetAt(drag, restingBox(element)), extent(toItemSpace, layoutSizeOf(element)));
}

/** Measures what a selector matches in the item's tree and document, but for what is hidden or moves with the drag. */
export function measureAll(drag: ActiveDrag, selector: string): (Box & { element: HTMLElement })[] {
  const { item, items } = drag;
  const matches = new Set(
    [rootOf(item), item.ownerDocument].flatMap((root) => [...root.querySelectorAll<HTMLElement>(selector)]),
  );
  const isApart = (element: HTMLElement): boolean =>
    !isWithin(item, element) && !lineage(element).some((each) => items.includes(each) || kitNodes.has(each));
  return [...matches]
    .filter((element) => distance(boxOf(element).size) && isApart(element))
    .map((element) => ({ ...measure(drag, element), element }));
}

/** The nearest offset that `axis`, `grid` and `bounds` allow a free item that is at rest. */
export function constrainRest(item: HTMLElement, offset: Point): Point {
  const { size, startOffset } = measureItem(item);
  const home = restingBox(item);
  if (!area(home)) return startOffset;
  const space = spaceOf(item);
  const centre = add(home, transform(space, subtract(offset, startOffset)));
  const way = wayIntoBounds(item, { box: boxAt(centre, size), offset, space });
  const snapped = snapToGrid(rounded(add(offset, way)), cellOf(item), way);
  const axis = axisOf(item);
  return axis === 'x' || axis === 'y' ? lockAxis(snapped, startOffset, axis) : snapped;
}
