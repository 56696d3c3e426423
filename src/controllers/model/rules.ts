// How a container takes items, and which.
import { attempt } from '../../dom/attempt.js';
import { isWithin } from '../../dom/tree.js';
import type { ListOptions, ZoneOptions } from '../../types/options.js';
import { acceptOf, effectOf, maxOf, sortOf, swapsWhenFull } from './container-options.js';
import { groupOf, isCopied, isDisabled, revertOf, typeOf } from './item-options.js';
import { canDrag, locksItems, occupancyOf } from './item.js';
import { askPlugins } from './plugins.js';
import { splitWords } from './readers.js';
import { type Container, containerOf } from './registry.js';

export type Refusal = 'refused' | 'full';

export function sortModeOf({ host, isList }: Container): ListOptions['sort'] {
  if (!isList) return 'none';
  const sort = sortOf(host);
  return sort === 'shift' && askPlugins((plugin) => plugin.showsLine?.(host)).includes(true) ? 'line' : sort;
}

export const dropEffectOf = ({ host, isList }: Container): ZoneOptions['effect'] =>
  isList ? 'append' : effectOf(host);

const shareWord = (a: string | null, b: string | null): boolean =>
  splitWords(a).some((word) => splitWords(b).includes(word));

/** Whether a container lets an item in, if there is room; undefined for a list that has no rule on it. */
function verdictOn(container: Container, item: HTMLElement): boolean | undefined {
  const { host } = container;
  if (locksItems(container) || isDisabled(host) || isWithin(host, item)) return false;
  if (containerOf(item) === container) return true;

  const answers = askPlugins((plugin) => plugin.accepts?.(host, item));
  if (answers.includes(false)) return false;
  const isKin = answers.includes(true);
  const group = groupOf(host);
  const itemGroup = groupOf(item);
  const needsGroup = group !== null && (itemGroup !== null || !isKin);
  if (needsGroup && !shareWord(group, itemGroup)) return false;

  if (acceptOf(host)) return matchesAccept(host, item);
  return group || isKin || !container.isList ? true : undefined;
}

function matchesAccept(host: HTMLElement, item: HTMLElement): boolean {
  const accept = acceptOf(host);
  if (typeof accept === 'function') return !!attempt(() => accept(item, host));
  return accept?.toLowerCase() !== 'none' && shareWord(accept, typeOf(item));
}

export const takes = (container: Container, item: HTMLElement): boolean => verdictOn(container, item) === true;

export function canSwap(items: HTMLElement[], target: HTMLElement): boolean {
  const [item] = items;
  if (items.length > 1 || !canDrag(target) || isWithin(item, target)) return false;
  const source = containerOf(item);
  if (source === containerOf(target)) return true;
  if (isCopied(item)) return false;
  // A list with no rules of its own takes the item that a swap sends back.
  return !source || verdictOn(source, target) !== false;
}

/** Whether a free item stays free after a drop on a container. */
export function staysFree(item: HTMLElement, container: Container): boolean {
  if (containerOf(item)) return false;
  const effect = dropEffectOf(container);
  return effect === 'stay' || (effect === 'append' && revertOf(item) === 'always' && !isCopied(item));
}

export function hasRoom(container: Container, items: HTMLElement[]): boolean {
  const max = maxOf(container.host);
  if (max === null || dropEffectOf(container) !== 'append') return true;
  const newcomers = items.filter((item) => containerOf(item) !== container).length;
  return newcomers === 0 || occupancyOf(container) + newcomers <= max;
}

/** The items that may make room in a full container. */
function swapPartnersIn(container: Container): HTMLElement[] {
  if (container.isList) return sortModeOf(container) === 'swap' ? container.items : [];
  return swapsWhenFull(container.host) ? container.items.slice(-1) : [];
}

/** Why a container will not take some items; undefined if it will. */
export function refusalOf(container: Container, items: HTMLElement[]): Refusal | undefined {
  if (!items.every((item) => takes(container, item))) return 'refused';
  if (hasRoom(container, items)) return undefined;
  return swapPartnersIn(container).some((target) => canSwap(items, target)) ? undefined : 'full';
}
