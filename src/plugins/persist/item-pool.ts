// Finds the item for each stored value. Values need not be unique, so each item can be claimed only once.
import { accepts, allItems, itemsIn, lineage, valueOf } from '../../toolkit.js';
import { containerAt, originOf } from './origins.js';

function groupByValue(items: readonly HTMLElement[]): Map<string, HTMLElement[]> {
  const groups = new Map<string, HTMLElement[]>();
  for (const item of items) {
    const value = valueOf(item);
    const group = groups.get(value) ?? [];
    group.push(item);
    groups.set(value, group);
  }
  return groups;
}

/** The container's rules are not asked about an item that was removed, or that started there. */
function mayTake(container: HTMLElement, item: HTMLElement): boolean {
  if (item.ownerDocument !== container.ownerDocument) return false;
  return !item.isConnected || accepts(container, item) || containerAt(originOf(item)) === container;
}

export class ItemPool {
  readonly #removedItems: HTMLElement[];
  readonly #claimed = new Set<HTMLElement>();
  /** The claimed items that have to come from another place. */
  readonly #moving = new Set<HTMLElement>();
  /** Made only if some value is not in its own container. */
  #itemsByValue?: Map<string, HTMLElement[]>;

  /** `removedItems` are those that the kit took out of the page, and may bring back. */
  constructor(removedItems: HTMLElement[]) {
    this.#removedItems = removedItems;
  }

  isClaimed(item: HTMLElement): boolean {
    return this.#claimed.has(item);
  }

  /** For each value, the container's own item, or undefined if it has none. */
  claimOwn(container: HTMLElement, values: string[]): (HTMLElement | undefined)[] {
    const own = groupByValue(itemsIn(container) ?? []);
    return values.map((value) => {
      const item = own.get(value)?.shift();
      if (item) this.#claimed.add(item);
      return item;
    });
  }

  claimFromAnywhere(container: HTMLElement, value: string): HTMLElement | undefined {
    // Nothing goes into an item that is itself on the move, or two could end up inside each other.
    if (lineage(container).some((ancestor) => this.#moving.has(ancestor))) return undefined;
    const item = this.#itemsWith(value).find((each) => !this.isClaimed(each) && mayTake(container, each));
    if (!item) return undefined;
    this.#claimed.add(item);
    this.#moving.add(item);
    return item;
  }

  claimForRemoval(container: HTMLElement, value: string): HTMLElement | undefined {
    const own = itemsIn(container)?.find((item) => !this.isClaimed(item) && valueOf(item) === value);
    // It may have come from elsewhere before it was removed.
    if (!own) return this.claimFromAnywhere(container, value);
    this.#claimed.add(own);
    return own;
  }

  /** An item to copy, claimed or not. One that the container would take comes first. */
  findOriginal(container: HTMLElement, value: string): HTMLElement | undefined {
    const items = this.#itemsWith(value);
    return items.find((item) => mayTake(container, item)) ?? items[0];
  }

  #itemsWith(value: string): HTMLElement[] {
    this.#itemsByValue ??= groupByValue([...allItems(), ...this.#removedItems]);
    return this.#itemsByValue.get(value) ?? [];
  }
}
