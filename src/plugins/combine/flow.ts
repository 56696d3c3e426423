import { type Flow, flowAt } from '../../geometry/flow.js';
import { type ActiveDrag, containerOf, measure } from '../../toolkit.js';
import { isShown, othersIn } from './targets.js';

/** So many items on either side tell which way a list runs. */
const REACH = 3;

/** The way from an item to the next, in the terms of the drag's offset. */
export function flowThrough(drag: ActiveDrag, list: HTMLElement, item: HTMLElement): Flow {
  const others = othersIn(drag, list);
  const at = others.indexOf(item);
  const near = others.slice(Math.max(0, at - REACH), at + REACH + 1).filter(isShown);
  // With few items, only the gap may show it.
  const gap = drag.placeholder ?? drag.item;
  if (gap.parentNode === item.parentNode && containerOf(item) === list) {
    const next = near.findIndex((each) => gap.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING);
    if (near.length <= REACH) near.splice(next < 0 ? near.length : next, 0, gap);
  }
  const boxes = near.map((each) => measure(drag, each));
  return near.includes(item) ? flowAt(boxes, near.indexOf(item)) : { axis: 'y', sign: 1 };
}
