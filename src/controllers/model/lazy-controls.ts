// A button for each of 10,000 items would triple the time to show them. So in a long list an item gets its
// move control when it comes into view, or when focus comes near: see upkeep/controls-in-view.ts.
import { elementOf, lineage } from '../../dom/lineage.js';
import { hasMoveControl, updateMoveControl } from './move-control.js';
import { type Container, controllers, itemOn } from './registry.js';

/** A list up to this long gets all its controls at once. */
const EAGER = 40;
/** So many of a longer list get theirs before the first layout, which most often spares it a second one. */
const FIRST_SCREEN = 16;

export const isLong = ({ items }: Container): boolean => items.length > EAGER;

export function addControls(items: HTMLElement[]): void {
  for (const item of items) if (!hasMoveControl(item)) updateMoveControl(item);
}

/** If the host is among `changed`, an option has changed for all its items. */
function itemsAffectedBy(changed: Set<Node>, { host, items }: Container): Iterable<HTMLElement> {
  if (changed.has(host)) return items;
  return new Set([...changed].flatMap((node) => itemOn(lineage(elementOf(node))) ?? []));
}

/** Brings a container's controls up to date. `changed` are the nodes whose content is new. */
export function updateControls(container: Container, changed: Set<Node>): void {
  const { items } = container;
  for (const item of itemsAffectedBy(changed, container)) {
    if (hasMoveControl(item)) updateMoveControl(item);
    // A morph takes the role also from an item that has no control yet.
    if (hasMoveControl(item) || changed.has(item)) controllers.get(item)?.refresh();
  }
  addControls(isLong(container) ? [...items.slice(0, FIRST_SCREEN), ...items.slice(-1)] : items);
}
