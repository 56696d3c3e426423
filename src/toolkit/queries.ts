// What plug-ins may ask about the page, in terms of its elements.
import { groupOf, isDisabled, typeOf } from '../controllers/model/item-options.js';
import { locksItems } from '../controllers/model/item.js';
import { isLong } from '../controllers/model/lazy-controls.js';
import { hasMoveControl, updateMoveControl } from '../controllers/model/move-control.js';
import { askPlugins } from '../controllers/model/plugins.js';
import { splitWords } from '../controllers/model/readers.js';
import {
  connectedControllers,
  containers,
  containerOf as findContainer,
  itemOn,
} from '../controllers/model/registry.js';
import { takes } from '../controllers/model/rules.js';
import { lineage } from '../dom/tree.js';

/** The innermost item that is, or is around, an element. */
export const itemOf = (element: Element): HTMLElement | undefined => itemOn(lineage(element));

/** The list or zone that holds an item; undefined for a free one. */
export const containerOf = (item: Element): HTMLElement | undefined => findContainer(item)?.host;

/** The items of a list or zone, in order; undefined for any other element. */
export const itemsIn = (container: Element): readonly HTMLElement[] | undefined => containers.get(container)?.items;

/** Whether an element is a list, and not a zone or anything else. */
export const isList = (element: Element): boolean => !!containers.get(element)?.isList;

/** Whether a list or zone takes no drop at all: it is disabled or read-only. */
export function isLocked(container: Element): boolean {
  const known = containers.get(container);
  return isDisabled(container) || (!!known && locksItems(known));
}

/** Says that a plug-in's `count` for a list or zone has changed. */
export const revalidate = (container: Element): void => containers.get(container)?.revalidate();

/** Says that a plug-in's `equip` or `instruct` now has another answer for the items of a list or zone. */
export function refreshMoveControls(container: Element): void {
  for (const item of itemsIn(container) ?? []) if (hasMoveControl(item)) updateMoveControl(item);
}

/** Whether an item of a long list or zone has yet to be seen. What only matters to the eye can wait for the `reveal` hook. */
export function isOutOfSight(item: Element): boolean {
  const container = findContainer(item);
  return !hasMoveControl(item) && !!container && isLong(container);
}

/** The list that a plug-in has, or makes, for an item's children. */
export const branchIn = (item: HTMLElement): HTMLElement | undefined =>
  askPlugins((plugin) => plugin.branch?.(item)).find((list) => !!list) ?? undefined;

/** Every item of the kit's elements, free ones too. */
export const allItems = (): HTMLElement[] =>
  [...connectedControllers].flatMap(({ host }) => itemsIn(host) ?? (findContainer(host) ? [] : host));

/** Whether the rules of a list or zone let an item in, if there is room. */
export function accepts(container: Element, item: HTMLElement): boolean {
  const known = containers.get(container);
  return !!known && takes(known, item);
}

/** The words of an element's `group`. */
export const groupsOf = (element: Element): string[] => splitWords(groupOf(element));

/** The words of an item's `type`. */
export const typesOf = (item: Element): string[] => splitWords(typeOf(item));
