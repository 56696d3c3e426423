// Which container takes which item.
import { askPlugins } from '../core/hooks.js';
import { groupOf, isCopied, isDisabled, revertOf, typeOf } from '../core/item-options.js';
import { canDrag } from '../core/item.js';
import { attempt } from '../core/listen.js';
import { splitWords } from '../core/readers.js';
import { brought } from '../core/registry.js';
import { containerOf, isWithin } from '../core/tree.js';
import type { Container } from './container.js';
import { acceptOf, maxOf, swapsWhenFull } from './container-options.js';

export type Refusal = 'refused' | 'full';

/** Call it before `item`, which is `original` or its copy, goes into `container`. */
export function bringWords(item: Element, original: Element, container?: Container): void {
  if (container && !container.isList) brought.set(item, { group: groupOf(original), type: typeOf(original) });
  else brought.delete(item);
}

const shareWord = (a: string | null, b: string | null): boolean =>
  splitWords(a).some((word) => splitWords(b).includes(word));

/** `inReturn` is for the item that a swap sends back: a list with no rules of its own takes it. */
export function takes(container: Container, item: HTMLElement, inReturn = false): boolean {
  const { host } = container;
  if (container.isLocked() || isDisabled(host) || isWithin(host, item)) return false;
  if (containerOf(item) === container) return true;
  const verdicts = askPlugins((plugin) => plugin.accepts?.(host, item));
  const isKin = verdicts.includes(true);
  const [group, accept, itemGroup] = [groupOf(host), acceptOf(host), groupOf(item)];
  if (verdicts.includes(false) || (group && (itemGroup || !isKin) && !shareWord(group, itemGroup))) return false;
  if (typeof accept === 'function') return !!attempt(() => accept(item, host));
  return accept
    ? !/^none$/i.test(accept) && shareWord(accept, typeOf(item))
    : !!group || !container.isList || inReturn || isKin;
}

export function canSwap(items: HTMLElement[], target: HTMLElement | undefined): boolean {
  const [item] = items;
  const source = containerOf(item);
  if (!target || items.length > 1 || !canDrag(target) || isWithin(item, target)) return false;
  return source === containerOf(target) || (!isCopied(item) && (!source || takes(source, target, true)));
}

/** Whether a free item stays free after a drop on a container. */
export const staysFree = (item: HTMLElement, { effect }: Container): boolean =>
  !containerOf(item) && (effect === 'stay' || (effect === 'append' && revertOf(item) === 'always' && !isCopied(item)));

export function hasRoom(container: Container, items: HTMLElement[]): boolean {
  const max = maxOf(container.host);
  const newcomers = items.filter((item) => containerOf(item) !== container).length;
  return max === null || !newcomers || container.effect !== 'append' || container.occupancy + newcomers <= max;
}

export function refusalOf(container: Container, items: HTMLElement[]): Refusal | undefined {
  if (!items.every((item) => takes(container, item))) return 'refused';
  if (hasRoom(container, items)) return undefined;
  const { members, host, isList } = container;
  const partners = container.sort === 'swap' ? members : !isList && swapsWhenFull(host) ? members.slice(-1) : [];
  return partners.some((target) => canSwap(items, target)) ? undefined : 'full';
}
