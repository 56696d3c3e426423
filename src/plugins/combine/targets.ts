// Which items take a drop onto them, and where the dropped item then goes.
import {
  type ActiveDrag,
  type Proposal,
  accepts,
  containerOf,
  count,
  defineFlag,
  defineOption,
  isLocked,
  itemsIn,
  isList,
  lineage,
  text,
} from '../../toolkit.js';

export const combines = defineFlag('combine', true);
const isPinned = defineFlag('pinned');
const sortOf = defineOption('sort', text, 'shift');
const maxOf = defineOption('max', count);

/** The items of a drag, or of one that might start. */
export type CarriedItems = Pick<ActiveDrag, 'item' | 'items'>;

/** What each drag has found out about the lists that it has been over. */
const findings = new WeakMap<CarriedItems, Map<Element, boolean>>();

/** Whether a list, or any item in it, has `combine`. */
export function hasTargets(drag: CarriedItems, list: HTMLElement): boolean {
  if (combines(list)) return true;
  const known = findings.get(drag) ?? new Map<Element, boolean>();
  const hasAny = known.get(list) ?? !!list.querySelector('[combine],[data-combine]');
  findings.set(drag, known.set(list, hasAny));
  return hasAny;
}

/** The items of a container that the drag does not carry. A place's index counts these. */
export const othersIn = (drag: ActiveDrag, container: HTMLElement): HTMLElement[] =>
  itemsIn(container)?.filter((item) => !drag.items.includes(item)) ?? [];

/** Whether the drag can stand between two items there. It cannot in a list that swaps or keeps its order, nor at a pinned item's index. */
export function hasPlaceAt({ from }: ActiveDrag, container: HTMLElement, index: number): boolean {
  if (from?.container === container && from.index === index) return true;
  const holder = itemsIn(container)?.[index];
  return isList(container) && ['shift', 'line'].includes(sortOf(container)) && !(holder && isPinned(holder));
}

export const isShown = (element: Element): boolean => element.getClientRects().length > 0;

export function isTarget({ items }: CarriedItems, item: HTMLElement): boolean {
  const holdsDragged = items.some((dragged) => lineage(dragged).includes(item));
  return combines(item) && !isLocked(item) && !holdsDragged;
}

function takesAll(drag: ActiveDrag, container: HTMLElement): boolean {
  const room = (maxOf(container) ?? Infinity) - othersIn(drag, container).length;
  return room >= drag.items.length && drag.items.every((item) => accepts(container, item));
}

/** The first list or zone in an item, shown or not, that takes the drag. Those inside its items are theirs. */
function receiverIn(drag: ActiveDrag, parent: Element): HTMLElement | undefined {
  for (const child of [...(parent.shadowRoot?.children ?? []), ...parent.children] as HTMLElement[]) {
    const isContainer = !!itemsIn(child);
    if (isContainer && takesAll(drag, child)) return child;
    const inner = isContainer ? undefined : receiverIn(drag, child);
    if (inner) return inner;
  }
  return undefined;
}

/** The place of a drop onto an item; undefined if it takes none. */
export function placeOnto(drag: ActiveDrag, target: HTMLElement): Proposal | undefined {
  const list = containerOf(target);
  if (!list || !isTarget(drag, target)) return undefined;
  const receiver = receiverIn(drag, target);
  if (receiver) return { container: receiver, index: othersIn(drag, receiver).length, target, action: 'combine' };
  const index = drag.from?.container === list ? drag.from.index : othersIn(drag, list).indexOf(target);
  return { container: list, index, target, action: 'combine' };
}

/** The item that a drop would now go onto. */
export const targetOf = (drag: ActiveDrag): HTMLElement | null => (drag.action === 'combine' ? drag.target : null);
