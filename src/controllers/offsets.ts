// For plug-ins: the page in the terms of a drag's offset, where no transform has to be thought of.
import { type Box, area, boxAt } from '../geometry/box.js';
import { lockAxis, snapToGrid } from '../geometry/constraints.js';
import { type Point, add, distance, extent, rounded, subtract, transform, untransform } from '../geometry/vector.js';
import type { ActiveDrag } from '../types/plugin.js';
import { correctionFor } from './core/bounds.js';
import { cellOf } from './core/constrain.js';
import { type Drag, loadOf } from './core/drag.js';
import { axisOf } from './core/item-options.js';
import { kitNodes } from './core/registry.js';
import { boxOf, footprintOf, spaceInside, spaceOf } from './core/space.js';
import { isWithin, lineage, rootOf } from './core/tree.js';
import { restingBox } from './preview/glide.js';

/** The offset that would put the held item's centre at a viewport point. */
export function offsetAt(drag: ActiveDrag, point: Point): Point {
  const { lead, space } = drag as Drag;
  return add(lead.rest, untransform(space, subtract(point, lead.home)));
}

/** An element's box: the offset that would centre the held item on it, and its size in the item's own pixels. */
export function measure(drag: ActiveDrag, element: HTMLElement): Box {
  const toOwn = DOMMatrix.fromMatrix((drag as Drag).space)
    .inverse()
    .multiply(spaceInside(element));
  return boxAt(offsetAt(drag, restingBox(element)), extent(toOwn, footprintOf(element)));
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
  const { ownSize, rest } = loadOf(item);
  const [home, space, axis] = [restingBox(item), spaceOf(item), axisOf(item)];
  if (!area(home)) return rest;
  const correction = rounded(
    correctionFor(item, boxAt(add(home, transform(space, subtract(offset, rest))), ownSize), space),
  );
  return lockAxis(
    snapToGrid(rounded(add(offset, correction)), cellOf(item), correction),
    rest,
    axis === 'x' || axis === 'y' ? axis : undefined,
  );
}
