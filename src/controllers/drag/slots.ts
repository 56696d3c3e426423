// The items in view of a container, as a drag finds them laid out.
import { restingBox } from '../../dom/glide.js';
import { type Measured, findInView } from '../../dom/in-view.js';
import { sizeIn, spaceInside, styleOf } from '../../dom/space.js';
import { type Box, boxAt } from '../../geometry/box.js';
import { untransform } from '../../geometry/vector.js';
import type { Container } from '../model/registry.js';
import { dropEffectOf, sortModeOf } from '../model/rules.js';
import { draggedItemOf } from './active-drags.js';
import type { Drag, Hole } from './drag.js';
import { draggedIn, leavingIndices } from './indices.js';

/** Its box is in its container's own pixels, where it is upright however that is turned. */
export interface Slot extends Measured {
  /** The index of the place before it. */
  index: number;
}

/** Items that are hidden and out of the layout while a gap stands for them. */
export const hiddenOriginals = new WeakSet<Element>();

export function showsLine(container: Container): boolean {
  const sort = sortModeOf(container);
  // A gap is of no use among rows that a virtualiser positions itself.
  return (
    sort === 'line' || (sort === 'shift' && container.isVirtual && styleOf(container.items[0]).position === 'absolute')
  );
}

export const opensGap = (container: Container): boolean =>
  dropEffectOf(container) === 'append' && !showsLine(container);

function boxInLayout(item: HTMLElement): Box | undefined {
  return hiddenOriginals.has(item) || draggedItemOf(item)?.preview.isLifted ? undefined : restingBox(item);
}

/** The items in and next to the view, in order, without those that a drag has taken out of the layout. */
export const itemsInView = ({ host, items }: Container): Measured[] => findInView(host, items, boxInLayout);

function slotFor(drag: Drag, { host }: Container, { element, box }: Measured, index: number): Slot {
  const space = drag.cached(spaceInside, host);
  return { element, index, box: boxAt(untransform(space, box), sizeIn(space, element, box)) };
}

/** The slots of the items in view that the drag does not carry. */
export function stayingSlots(container: Container, drag: Drag): Slot[] {
  const dragged = draggedIn(drag, container);
  const leaving = leavingIndices(drag, container);
  return drag
    .cached(itemsInView, container)
    .filter(({ element }) => !dragged.includes(element))
    .map((measured) => {
      const index = container.indexOf(measured.element);
      return slotFor(drag, container, measured, index - leaving.filter((each) => each < index).length);
    });
}

/** The slots that stay, with the hole among them at `holeAt`, or -1. */
export function slotsIn(drag: Drag, container: Container, hole?: Hole): { slots: Slot[]; holeAt: number } {
  const slots = [...drag.cached(stayingSlots, container)];
  if (!hole) return { slots, holeAt: -1 };
  const { element, place } = hole;
  const holeAt = slots.filter((slot) => slot.index < place.index).length;
  slots.splice(holeAt, 0, slotFor(drag, container, { element, box: drag.cached(restingBox, element) }, place.index));
  return { slots, holeAt };
}
