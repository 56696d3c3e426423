// Keeps track of which items a list or zone holds, whoever changes them.
import { kitNodes } from '../../dom/kit-nodes.js';
import { nextLandmark } from '../../dom/landmarks.js';
import { tagSelectorOf } from '../../dom/tag-selector.js';
import { ancestorsOf, skipSlotOf } from '../../dom/lineage.js';
import type { Place } from '../../types/events.js';
import { RESTORED_ATTRIBUTES, isHarmless } from './added-attributes.js';
import { itemsOf } from './container-options.js';
import { engine } from './engine-link.js';
import { isControlled, isPinned } from './item-options.js';
import { dataIndexOf } from './item.js';
import { removeMoveControl } from './move-control.js';
import { askPlugins, isLaidOutByPlugin } from './plugins.js';
import {
  type Container,
  connectedContainers,
  containers,
  controllers,
  hasItemController,
  originOptions,
  wrapperOf,
} from './registry.js';
import { Validity } from './validity.js';

const PINNED = '[pinned],[data-pinned]';
const WATCHED_ATTRIBUTES = ['id', 'hidden', 'value', 'data-value', 'data-index', 'pinned', 'data-pinned'];

/** The element's part in keeping up with its items. */
export interface ContainerView {
  isList: boolean;
  internals: Container['internals'];
  /** `changed` are the nodes whose content is new. */
  update(changed: Set<Node>): void;
  showRoom: Container['showRoom'];
}

/** Counts changes to any container's items or options, so that a drag can tell when to look again. */
export let revision = 0;

function isKitRecord({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  if (kitNodes.has(target)) return true;
  const areKitNodes = (nodes: NodeList): boolean =>
    Array.prototype.every.call(nodes, (node: Node) => kitNodes.has(node));
  return type === 'childList' && areKitNodes(addedNodes) && areKitNodes(removedNodes);
}

const hasRisingIndices = (items: HTMLElement[]): boolean =>
  items.length > 0 && items.every((item, i) => dataIndexOf(item) > (i ? dataIndexOf(items[i - 1]) : -1));

export class ObservedContainer implements Container {
  readonly isList: boolean;
  readonly internals: Container['internals'];
  readonly showRoom: Container['showRoom'];
  readonly validity = new Validity(this);

  readonly #view: ContainerView;
  readonly #observer = new MutationObserver((records) => this.#note(records));
  #selector?: string;
  #items?: HTMLElement[];
  #pinned?: HTMLElement[];
  #isVirtual = false;
  #hasUpdated = false;
  #itemParent?: ParentNode;
  #itemsEnd?: Node;
  /** Present while the element is yet to catch up. */
  #changed?: Set<Node>;

  constructor(
    readonly host: HTMLElement,
    view: ContainerView,
  ) {
    this.#view = view;
    this.isList = view.isList;
    this.internals = view.internals;
    this.showRoom = view.showRoom;
    containers.set(host, this);
    skipSlotOf(host);
  }

  get items(): HTMLElement[] {
    this.#note(this.#observer.takeRecords());
    this.#items ??= this.#findItems();
    return this.#items;
  }

  get pinned(): HTMLElement[] {
    const { items, host } = this;
    // One query spares a long list with no pins a look at each item.
    this.#pinned ??= host.querySelector(`${PINNED},slot`)
      ? items.filter((item) => item.matches(PINNED) && isPinned(item))
      : [];
    return this.#pinned.length && isLaidOutByPlugin(this) ? [] : this.#pinned;
  }

  get isVirtual(): boolean {
    return this.items.length > 0 && this.#isVirtual;
  }

  get count(): number {
    return this.isVirtual ? dataIndexOf(this.items.at(-1)) + 1 : this.items.length;
  }

  get hasSelector(): boolean {
    return !!this.#selector;
  }

  get itemParent(): ParentNode | undefined {
    return this.#itemParent;
  }

  get itemsEnd(): Node | undefined {
    return this.#itemsEnd;
  }

  countUpTo(limit: number): number {
    const items: HTMLElement[] = [];
    this.#collectItems(this.host, items, limit);
    return items.length;
  }

  indexOf(item: HTMLElement): number {
    const position = this.items.indexOf(item);
    return this.#isVirtual && position >= 0 ? dataIndexOf(item) : position;
  }

  at(index: number): HTMLElement | undefined {
    const { items } = this;
    return this.#isVirtual ? items.find((item) => dataIndexOf(item) === index) : items[index];
  }

  placeOf(item: HTMLElement): Place {
    return { container: this.host, index: this.indexOf(item) };
  }

  isItem(element: Element): boolean {
    if (!this.#matches(element)) return false;
    if (!this.#selector) return true;
    // A match within a match is only a part of that item.
    const ancestors = ancestorsOf(element);
    return !ancestors.slice(0, ancestors.indexOf(this.host)).some((ancestor) => this.#matches(ancestor));
  }

  /** Called when it is connected or disconnected, and when an option changes. */
  refresh(): void {
    const { host } = this;
    this.#readSelector();
    if (host.isConnected) connectedContainers.add(this);
    else connectedContainers.delete(this);
    this.#observe();
    this.invalidate(host);
    wrapperOf(this)?.invalidate();
    this.validity.readOptions();
  }

  invalidate(changed?: Node): void {
    this.#items = undefined;
    this.#pinned = undefined;
    revision++;
    if (!this.#changed) {
      this.#changed = new Set();
      queueMicrotask(() => this.flush());
    }
    if (changed) this.#changed.add(changed);
  }

  revalidate(): void {
    this.validity.update();
  }

  flush(): void {
    this.#note(this.#observer.takeRecords());
    const changed = this.#changed;
    if (!changed) return;
    this.#changed = undefined;
    // What has left must not be kept in memory.
    if (!this.#itemParent?.isConnected) this.#itemParent = undefined;
    if (!this.#itemsEnd?.isConnected) this.#itemsEnd = undefined;
    if (this.host.isConnected) this.#view.update(changed);
    if (!this.#hasUpdated) this.#watchForMorphs();
    askPlugins((plugin) => plugin.update?.(this.host));
    engine?.itemsChanged?.(this.host);
  }

  /** Not from the start, or each item of a new list would be reported as it takes its role. */
  #watchForMorphs(): void {
    this.#hasUpdated = true;
    this.#observe();
  }

  #observe(): void {
    const attributeFilter = [...WATCHED_ATTRIBUTES];
    if (this.#hasUpdated) attributeFilter.push(...RESTORED_ATTRIBUTES);
    if (this.#selector) attributeFilter.push('class');
    this.#observer.observe(this.host, { subtree: true, childList: true, characterData: true, attributeFilter });
  }

  #readSelector(): void {
    const written = this.isList ? itemsOf(this.host) : null;
    // `:scope` would mean the item itself in `matches`.
    const selector = written?.replaceAll(':scope', tagSelectorOf(this.host));
    if (this.#selector && selector !== this.#selector) this.items.forEach(removeMoveControl);
    this.#selector = selector;
  }

  #matches(element: Element): boolean {
    // Existing markup is an item of the zone that it was dropped in.
    if (!this.isList && originOptions.has(element)) return true;
    if (kitNodes.has(element)) return false;
    return this.#selector ? element.matches(this.#selector) : hasItemController(element);
  }

  #note(records: MutationRecord[]): void {
    for (const record of records) {
      if (isKitRecord(record) || isHarmless(record)) continue;
      this.invalidate(record.target === this.host ? undefined : record.target);
    }
  }

  #collectItems(parent: Element, items: HTMLElement[], limit = Infinity, wrapped?: Container): void {
    const visit = (element: Element): void => {
      if (wrapped?.isItem(element)) return;
      if (this.#matches(element)) items.push(element as HTMLElement);
      else if (controllers.has(element)) this.#collectShared(element, items, limit);
      else if (!kitNodes.has(element)) this.#collectItems(element, items, limit, wrapped);
    };
    const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.();
    if (assigned?.length) {
      for (const element of assigned) if (items.length < limit) visit(element);
      return;
    }
    for (let child = parent.firstElementChild; child && items.length < limit; child = child.nextElementSibling) {
      visit(child);
    }
  }

  #collectShared(host: Element, items: HTMLElement[], limit: number): void {
    const inner = containers.get(host);
    if (inner && wrapperOf(inner)) this.#collectItems(host, items, limit, inner);
  }

  #findItems(): HTMLElement[] {
    const items: HTMLElement[] = [];
    this.#collectItems(this.host, items);
    this.#itemParent = items[0]?.parentNode ?? this.#itemParent;
    if (items.length) this.#itemsEnd = nextLandmark(items[items.length - 1]);
    // An app may recycle rows out of order. Elsewhere, indices out of order are only left over from before a drop.
    if (dataIndexOf(items[0]) >= 0 && isControlled(this.host)) items.sort((a, b) => dataIndexOf(a) - dataIndexOf(b));
    this.#isVirtual = hasRisingIndices(items);
    return items;
  }
}
