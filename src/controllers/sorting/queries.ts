// What plug-ins may ask about the page, in terms of its elements.
import { askPlugins } from '../core/hooks.js';
import { groupOf, isDisabled, typeOf } from '../core/item-options.js';
import { itemOn } from '../core/item.js';
import { equip } from '../core/move-control.js';
import { splitWords } from '../core/readers.js';
import { connected, containers, drags } from '../core/registry.js';
import { containerOf as findContainer, lineage } from '../core/tree.js';
import { makeCopy } from '../preview/copies.js';
import { takes } from './rules.js';

/** The innermost item that is, or is around, an element. */
export const itemOf = (element: Element): HTMLElement | undefined => itemOn(lineage(element));

/** The list or zone that holds an item; undefined for a free one. */
export const containerOf = (item: Element): HTMLElement | undefined => findContainer(item)?.host;

/** The items of a list or zone, in order; undefined for any other element. */
export const itemsIn = (container: Element): readonly HTMLElement[] | undefined => containers.get(container)?.members;

/** Whether an element is a list, and not a zone or anything else. */
export const isList = (element: Element): boolean => !!containers.get(element)?.isList;

/** Whether a list or zone takes no drop at all: it is disabled or read-only. */
export const isLocked = (container: Element): boolean =>
  isDisabled(container) || !!containers.get(container)?.isLocked();

/** The list that a plug-in has, or makes, for an item's children. */
export const branchIn = (item: HTMLElement): HTMLElement | undefined =>
  askPlugins((plugin) => plugin.branch?.(item)).find((list) => !!list) ?? undefined;

/** Every item of the kit's elements, free ones too. */
export const allItems = (): HTMLElement[] =>
  [...connected].flatMap(({ host }) => itemsIn(host) ?? (findContainer(host) ? [] : host));

/** Whether the rules of a list or zone let an item in, if there is room. */
export const accepts = (container: Element, item: HTMLElement): boolean =>
  containers.has(container) && takes(containers.get(container)!, item);

/** The words of an element's `group`. */
export const groupsOf = (element: Element): string[] => splitWords(groupOf(element));

/** The words of an item's `type`. */
export const typesOf = (item: Element): string[] => splitWords(typeOf(item));

/** The control that picks an item up, brought up to date. */
export const moveControlOf = (item: HTMLElement): HTMLElement => equip(item);

/** Whether any item is held or picked up. */
export const isDragUnderWay = (): boolean => drags.size > 0;

/** A copy as `copy` makes it, not yet in the page. */
export function copyItem(original: HTMLElement, value: string): HTMLElement {
  const { element, fact } = makeCopy(original);
  fact.value = value;
  return element;
}
