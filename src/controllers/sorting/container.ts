import type { Place } from '../../types/events.js';
import { checkHolds } from '../core/hold.js';
import { askPlugins } from '../core/hooks.js';
import { isControlled, isPinned } from '../core/item-options.js';
import { dataIndexOf } from '../core/item.js';
import { equip, isEquipped } from '../core/move-control.js';
import { brought, containers, controllers, drags, kitNodes } from '../core/registry.js';
import { isWithin, lineage } from '../core/tree.js';
import { effectOf, isReadonly, itemsOf, sortOf } from './container-options.js';
import { equipAround } from './lazy-controls.js';

export const liveContainers = new Set<Container>();

/** Counts changes to any container's items or options, so that a drag can tell when to look again. */
export let revision = 0;

const PINNED = '[pinned],[data-pinned]';
const WATCHED = ['id', 'hidden', 'value', 'data-value', 'data-index', 'pinned', 'data-pinned'];

const isKitRecord = ({ type, target, addedNodes, removedNodes }: MutationRecord): boolean =>
  kitNodes.has(target) ||
  (type === 'childList' &&
    [addedNodes, removedNodes].every((nodes) => [].every.call(nodes, (node) => kitNodes.has(node))));

/** A list or zone: which items it holds, and how it takes them. */
export class Container {
  /** Whether its items' `data-index` say where they stand in a longer list. Known once `members` has been read. */
  isVirtual = false;
  /** The element that last held its items, such as a `<tbody>`. */
  itemParent?: ParentNode;
  /** Where the search for the items in view starts. */
  seed?: HTMLElement;
  /** Values that were set before all their items had come, and the items that have been put in order. */
  wantedOrder?: { values: string[]; placed: WeakSet<Element> };
  /** The element's part in keeping up with the items. `changed` are nodes whose content is new. */
  onChange?(changed: Set<Node>): void;
  /** Told whether a drag's preview has taken all its items out of the layout. */
  onVacancy?(isVacant: boolean): void;

  #members?: HTMLElement[];
  #pinned?: HTMLElement[];
  #selector: string | undefined;
  #changed?: Set<Node>;
  readonly #observer = new MutationObserver((records) => this.#note(records));

  constructor(
    readonly host: HTMLElement,
    readonly isList: boolean,
  ) {
    containers.set(host, this);
  }

  /** Called when it is connected or disconnected, and when an option changes. */
  refresh(): void {
    const { host } = this;
    // `:scope` would mean the item itself in `matches`.
    const selector = (this.isList && itemsOf(host)?.replaceAll(':scope', CSS.escape(host.localName))) || undefined;
    if (this.#selector && selector !== this.#selector)
      for (const item of this.members) if (isEquipped(item)) equip(item, false);
    this.#selector = selector;
    liveContainers[host.isConnected ? 'add' : 'delete'](this);
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: this.#selector ? [...WATCHED, 'class'] : WATCHED,
    });
    this.invalidate(host);
  }

  invalidate(changed?: Node): void {
    this.#members = this.#pinned = undefined;
    revision++;
    if (!this.#changed) {
      this.#changed = new Set();
      queueMicrotask(() => this.flush());
    }
    if (changed) this.#changed.add(changed);
  }

  /** Brings the element up to date at once. */
  flush(): void {
    this.#note(this.#observer.takeRecords());
    const changed = this.#changed;
    if (!changed) return;
    this.#changed = undefined;
    // What has left must not be kept in memory.
    if (!isWithin(this.seed, this.host)) this.seed = undefined;
    if (!this.itemParent?.isConnected) this.itemParent = undefined;
    if (this.host.isConnected) this.onChange?.(changed);
    askPlugins((plugin) => plugin.update?.(this.host));
    checkHolds();
    for (const drag of drags) drag.wake(true);
  }

  get members(): HTMLElement[] {
    this.#note(this.#observer.takeRecords());
    return (this.#members ??= this.#findMembers());
  }

  get pinned(): HTMLElement[] {
    const { members, host } = this;
    // One query spares a long list with no pins a look at each item.
    return (this.#pinned ??= host.querySelector(`${PINNED},slot`)
      ? members.filter((item) => item.matches(PINNED) && isPinned(item))
      : []);
  }

  /** For a virtualised list, as far as it is rendered. */
  get count(): number {
    const last = this.members.at(-1);
    return last ? (this.isVirtual ? dataIndexOf(last) + 1 : this.members.length) : 0;
  }

  /** What counts against `max`. Only an app that renders the list keeps its items' `data-index` up to date. */
  get occupancy(): number {
    return isControlled(this.host) ? this.count : this.members.length;
  }

  get sort(): ReturnType<typeof sortOf> {
    const sort = this.isList ? sortOf(this.host) : 'none';
    return sort === 'shift' && askPlugins((plugin) => plugin.showsLine?.(this.host)).includes(true) ? 'line' : sort;
  }

  get effect(): ReturnType<typeof effectOf> {
    return this.isList ? 'append' : effectOf(this.host);
  }

  indexOf(item: HTMLElement): number {
    const position = this.members.indexOf(item);
    return this.isVirtual && position >= 0 ? dataIndexOf(item) : position;
  }

  at(index: number): HTMLElement | undefined {
    const { members } = this;
    return this.isVirtual ? members.find((item) => dataIndexOf(item) === index) : members[index];
  }

  placeOf(item: HTMLElement): Place {
    return { container: this.host, index: this.indexOf(item) };
  }

  /** For an element whose nearest container this is. */
  isItem(element: Element): boolean {
    if (!this.#matches(element)) return false;
    const chain = this.#selector ? lineage(element) : [];
    return !chain.slice(1, chain.indexOf(this.host)).some((ancestor) => this.#matches(ancestor));
  }

  /** Read-only, or in a disabled fieldset: unlike its own `disabled`, no item can overrule that. */
  isLocked(): boolean {
    return isReadonly(this.host) || this.host.matches(':disabled:not([disabled])');
  }

  equipAround(item: HTMLElement): void {
    equipAround(this, item);
  }

  #matches(element: Element): boolean {
    // Existing markup is an item of the zone that it was dropped in.
    if (!this.isList && brought.has(element)) return true;
    return (
      !kitNodes.has(element) &&
      (this.#selector ? element.matches(this.#selector) : controllers.has(element) && !containers.has(element))
    );
  }

  #note(records: MutationRecord[]): void {
    for (const record of records)
      if (!isKitRecord(record)) this.invalidate(record.target === this.host ? undefined : record.target);
  }

  #findMembers(): HTMLElement[] {
    const members: HTMLElement[] = [];
    const visit = (element: Element): void => {
      if (this.#matches(element)) members.push(element as HTMLElement);
      else if (!controllers.has(element) && !kitNodes.has(element)) visitChildren(element);
    };
    const visitChildren = (parent: Element): void => {
      const assigned = (parent as HTMLSlotElement).assignedElements?.();
      if (assigned?.length) assigned.forEach(visit);
      else for (let child = parent.firstElementChild; child; child = child.nextElementSibling) visit(child);
    };
    visitChildren(this.host);
    this.itemParent = members[0]?.parentNode ?? this.itemParent;
    // An app may recycle rows out of order. Elsewhere, indices out of order are only left over from before a drop.
    if (dataIndexOf(members[0]) >= 0 && isControlled(this.host))
      members.sort((a, b) => dataIndexOf(a) - dataIndexOf(b));
    this.isVirtual =
      !!members.length && members.every((item, i) => dataIndexOf(item) > (i ? dataIndexOf(members[i - 1]) : -1));
    return members;
  }
}
