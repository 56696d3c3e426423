// A list or zone as a form control: the ways to an earlier or a given value.
import { isControlled } from '../core/item-options.js';
import { type Container, liveContainers } from './container.js';
import { nameOf } from './container-options.js';
import {
  type ListLocation,
  type Location,
  type Move,
  applyMoves,
  changeWatchers,
  containerAt,
  locationOf,
  orderByValues,
} from './moves.js';
import { relocate } from './relocate.js';

interface Defaults {
  /** Where each item was before the kit first changed its container. Null for a copy. */
  homes: WeakMap<Element, Location>;
  /** The items that the kit took out of the page, which a reset brings back. */
  removed: Set<HTMLElement>;
}

const defaultsByForm = new WeakMap<Element, Defaults>();

/** Those that the kit has changed on behalf of a form. */
export const changedContainers = new WeakSet<Container>();

export const formOf = ({ host }: Container): HTMLFormElement | null => (host as HTMLInputElement).form;

changeWatchers.push((changing, moves) => {
  for (const form of new Set(changing.filter(({ host }) => nameOf(host)).map(formOf))) {
    if (!form) continue;
    const defaults = defaultsByForm.get(form) ?? { homes: new WeakMap(), removed: new Set() };
    const { homes, removed } = defaults;
    defaultsByForm.set(form, defaults);
    for (const container of changing) changedContainers.add(container);
    for (const { item, to } of moves) {
      if (!homes.has(item)) homes.set(item, locationOf(item));
      if (!to && homes.get(item)) removed.add(item);
    }
    for (const { host, members } of changing)
      members.forEach((item, index) => homes.has(item) || homes.set(item, { container: host, index }));
  }
});

/** The first of a form's containers to be reset does it for all, since items may have gone between them. */
export function resetForm(form: HTMLFormElement): void {
  const defaults = defaultsByForm.get(form);
  if (!defaults) return;
  const { homes, removed } = defaults;
  const indexOf = (item: Element): number => (homes.get(item) as ListLocation | null)?.index ?? 0;
  const counts = new Map<Container | undefined, number>();
  const moves = [...new Set([...removed, ...[...liveContainers].flatMap(({ members }) => members)])]
    .filter((item) => homes.has(item))
    .sort((a, b) => indexOf(a) - indexOf(b))
    .map((item): Move => {
      // Counted anew, since the page may have removed some.
      const home = homes.get(item)!;
      const container = containerAt(home);
      const index = counts.get(container) ?? 0;
      counts.set(container, index + 1);
      return { item, to: container ? { ...home, index } : home };
    });
  relocate(
    moves.filter(({ to }) => containerAt(to)?.host.isConnected !== false),
    'reset',
  );
  defaultsByForm.delete(form);
}

/** Puts the items in the order that `value` was given, and goes on waiting if some of them have not come. */
export function applyWantedOrder(container: Container): void {
  const { wantedOrder, members, host } = container;
  if (!wantedOrder || isControlled(host)) return;
  const named = orderByValues(members, wantedOrder.values);
  // Any change but a new arrival is the page's own.
  if (named.length && named.every((item) => wantedOrder.placed.has(item))) return;
  wantedOrder.placed = new WeakSet(named);
  const order = [...new Set([...named, ...members])];
  container.wantedOrder = undefined;
  if (order.some((item, i) => item !== members[i])) applyMoves([], 'restore', new Map([[container, order]]));
  if (named.length < wantedOrder.values.length) container.wantedOrder = wantedOrder;
}
