// For plug-ins that lay a container out themselves: see the `laysOut` hook.
import type { Drag } from '../controllers/drag/drag.js';
import { putInOrder } from '../controllers/model/moves.js';
import { containers } from '../controllers/model/registry.js';
import { type Gap, listGapOf } from '../controllers/preview/gap.js';
import type { ActiveDrag } from '../types/plugin.js';

/** Measures once, and gives the same answer until the page changes under the drag. `measure` must be the same function each time. */
export const cached = <Subject, Result>(
  drag: ActiveDrag,
  measure: (subject: Subject) => Result,
  subject: Subject,
): Result => (drag as Drag).cached(measure, subject);

function gapFor(drag: ActiveDrag, item: HTMLElement): Gap | undefined {
  const { dragged, placer } = drag as Drag;
  const carried = placer && dragged.find(({ element }) => element === item);
  const gap = carried && listGapOf(carried);
  return gap?.element.isConnected ? gap : undefined;
}

/** The gap that stands for one of a drag's items, while it is in the page. */
export const placeholderOf = (drag: ActiveDrag, item: HTMLElement): HTMLElement | undefined =>
  gapFor(drag, item)?.element;

/** Gives an item's gap the size that the item would have there with these styles. */
export function fitPlaceholder(drag: ActiveDrag, item: HTMLElement, styles: Record<string, string>): void {
  gapFor(drag, item)?.fit(styles);
}

/** Puts all the items of a list or zone in an order. It is no change of the user's: no event fires, and nothing is undone. */
export function setOrder(container: Element, items: HTMLElement[]): void {
  const known = containers.get(container);
  if (known) putInOrder(known, items);
}
