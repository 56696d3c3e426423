// Works out the fewest moves that make containers agree with their records.
import {
  type ItemLocation,
  type ListLocation,
  type Move,
  accepts,
  allItems,
  containerOf,
  copyItem,
  itemsIn,
  lineage,
  valueOf,
} from '../../toolkit.js';
import type { OrderRecord } from './records.js';

/** Where each item was before the kit first moved it: null for a copy. */
export const homes = new WeakMap<Element, ItemLocation>();

const containerAt = (location?: ItemLocation): HTMLElement | undefined =>
  (location as ListLocation | undefined)?.container;

function byValue(items: readonly HTMLElement[]): Map<string, HTMLElement[]> {
  const found = new Map<string, HTMLElement[]>();
  for (const item of items) found.set(valueOf(item), [...(found.get(valueOf(item)) ?? []), item]);
  return found;
}

/** The longest run of `order` that is in sequence in `present` already. Those items are left alone, with whatever stands between them. */
function inSequence(order: HTMLElement[], present: readonly HTMLElement[]): Set<HTMLElement> {
  const ranks = new Map(present.map((item, rank) => [item, rank]));
  const before = new Map<HTMLElement, HTMLElement>();
  /** The lowest last item of a run of each length. */
  const ends: HTMLElement[] = [];
  for (const item of order.filter((each) => ranks.has(each))) {
    let length = ends.length;
    while (length && ranks.get(ends[length - 1])! > ranks.get(item)!) length--;
    before.set(item, ends[length - 1]);
    ends[length] = item;
  }
  const run = new Set<HTMLElement>();
  for (let item = ends.at(-1); item; item = before.get(item)) run.add(item);
  return run;
}

/** `discarded` are items that the kit took out of the page, and may bring back. */
export function planRestore(records: Map<HTMLElement, OrderRecord>, discarded: HTMLElement[]): Move[] {
  // A container's own items come first, since another list may use the same values.
  const named = new Map(
    [...records].map(([container, { values }]) => {
      const own = byValue(itemsIn(container)!);
      return [container, values.map((value) => own.get(value)?.shift())];
    }),
  );
  const claimed = new Set([...named.values()].flat());
  const fetched = new Set<HTMLElement | undefined>();
  const stored = new Set([...records.values()].flatMap(({ values }) => values));
  const sourceValues = new Map<HTMLElement, string>();
  let everywhere: Map<string, HTMLElement[]> | undefined;
  const findFor = (
    container: HTMLElement,
    value: string,
    isWanted: (item: HTMLElement) => boolean,
  ): HTMLElement | undefined =>
    (everywhere ??= byValue([...allItems(), ...discarded]))
      .get(value)
      ?.find(
        (item) =>
          item.ownerDocument === container.ownerDocument &&
          isWanted(item) &&
          (!item.isConnected || accepts(container, item) || containerAt(homes.get(item)) === container),
      );
  const claim = (container: HTMLElement, value: string): HTMLElement | undefined => {
    // Nothing goes into an item that is itself on the move, or two could end up inside each other.
    const item = lineage(container).some((outer) => fetched.has(outer))
      ? undefined
      : findFor(container, value, (each) => !claimed.has(each));
    claimed.add(item);
    fetched.add(item);
    return item;
  };

  for (const [container, items] of named) {
    const { values, copies } = records.get(container)!;
    const originals = new Map(copies);
    values.forEach((value, i) => {
      const sourceValue = originals.get(value);
      items[i] ??= claim(container, value);
      const original =
        !items[i] &&
        sourceValue !== undefined &&
        (findFor(container, sourceValue, () => true) ?? everywhere!.get(sourceValue)?.[0]);
      if (original) sourceValues.set((items[i] = copyItem(original, value)), sourceValue);
    });
  }

  const moves: Move[] = [];
  for (const [container, { removed }] of records) {
    for (const value of removed) {
      // It may have come from elsewhere before it was removed.
      const item =
        itemsIn(container)!.find((each) => !claimed.has(each) && valueOf(each) === value) ?? claim(container, value);
      claimed.add(item);
      if (item?.isConnected) moves.push({ item, to: null });
    }
  }
  for (const [container, items] of named) {
    const present = itemsIn(container)!;
    const order = items.filter((item) => !!item);
    for (const item of present.filter((each) => !claimed.has(each))) {
      const home = homes.get(item);
      // Another tab has moved it to where there is no record.
      const hasLeft = home !== undefined && !stored.has(valueOf(item)) && containerAt(home) !== container;
      if (hasLeft && containerAt(home)?.isConnected !== false && !lineage(containerAt(home)).includes(item))
        moves.push({ item, to: home });
      else order.push(item);
    }
    const isPinned = (item: HTMLElement): boolean => item.matches('[pinned],[data-pinned]') && present.includes(item);
    const loose = order.filter((item) => !isPinned(item));
    const staying = inSequence(loose, present);
    for (const item of present.filter(isPinned)) loose.splice(present.indexOf(item), 0, item);
    loose.forEach(
      (item, index) =>
        staying.has(item) ||
        isPinned(item) ||
        moves.push({ item, to: { container, index }, sourceValue: sourceValues.get(item) }),
    );
  }
  return moves;
}

/** Splits moves into sets that share no container, so that each app hears only of its own. */
export function separate(moves: Move[]): Move[][] {
  let sets: { containers: Set<unknown>; moves: Move[] }[] = [];
  for (const move of moves) {
    const touched = [containerOf(move.item), containerAt(move.to)].filter((container) => !!container);
    const [first = { containers: new Set(), moves: [] }, ...others] = sets.filter(({ containers }) =>
      touched.some((container) => containers.has(container)),
    );
    for (const container of [...touched, ...others.flatMap(({ containers }) => [...containers])])
      first.containers.add(container);
    first.moves.push(...others.flatMap((set) => set.moves), move);
    sets = [...new Set([...sets, first])].filter((set) => !others.includes(set));
  }
  return sets.map((set) => set.moves);
}
