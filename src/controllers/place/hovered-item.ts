import { lineage } from '../../dom/tree.js';
import { contains } from '../../geometry/box.js';
import type { Drag } from '../drag/drag.js';
import { itemsInView } from '../drag/slots.js';
import { itemOn } from '../model/registry.js';
import { containersAround } from './hit-test.js';

/** The item under the pointer. Within a list `hit` may be some moves old, so there the items' boxes decide. */
export function hoveredItem(drag: Drag, hit: Element | undefined): HTMLElement | undefined {
  const [container] = drag.cached(containersAround, hit);
  const item = container
    ? drag.cached(itemsInView, container).find(({ box }) => contains(box, drag.pointer))?.element
    : itemOn(lineage(hit));
  return item && !drag.items.includes(item) ? item : undefined;
}
