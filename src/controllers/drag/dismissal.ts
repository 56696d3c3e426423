// `revert="remove"`: an item that is released over nothing leaves its list or zone.
import { boxOf, spaceInside, layoutSizeOf } from '../../dom/space.js';
import { type Axis, type Point, subtract, untransform } from '../../geometry/vector.js';
import type { ActiveDrag } from '../../types/plugin.js';
import { axisOf, isCopied, revertOf } from '../model/item-options.js';
import { containerOf } from '../model/registry.js';
import type { Drag } from './drag.js';

/** Whether `revert="remove"` holds for an item. */
export const isRemovable = (item: HTMLElement): boolean =>
  revertOf(item) === 'remove' && !!containerOf(item) && !isCopied(item);

/** The browser decides what becomes of a native drag that ends elsewhere. */
export const canBeDismissed = ({ item, input, gesture }: Drag): boolean =>
  isRemovable(item) && input !== 'native' && !gesture;

/** Whether a drop would now remove the items. Over a container that refuses them, they go home. */
export const isBeingDismissed = (drag: Drag): boolean =>
  !!drag.placer && !drag.to && !drag.placer.refuser && canBeDismissed(drag);

/** The axis along which a swipe dismisses an item, if one does. */
export function swipeAxisOf(item: HTMLElement): Axis | undefined {
  const axis = axisOf(item);
  return (axis === 'x' || axis === 'y') && isRemovable(item) ? axis : undefined;
}

/** A list may be as wide as the screen, so a swipe is out when the item's centre is, wherever the finger may be. */
export function isSwipedOut(drag: Drag, centre: Point): boolean {
  const axis = drag.cached(swipeAxisOf, drag.item);
  const host = drag.source?.host;
  if (!axis || !host) return false;
  const fromMiddle = untransform(drag.cached(spaceInside, host), subtract(centre, drag.cached(boxOf, host)));
  return Math.abs(fromMiddle[axis]) > drag.cached(layoutSizeOf, host)[axis] / 2;
}

/** Ends a drag by removing its items, as Delete does. False if `revert="remove"` does not hold for them. */
export function dismiss(activeDrag: ActiveDrag): boolean {
  const drag = activeDrag as Drag;
  if (!canBeDismissed(drag) || !drag.placer?.choose(null)) return false;
  drag.drop();
  return true;
}
