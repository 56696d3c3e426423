// What a form's lists and zones held before the kit changed them, which a reset brings back.
import type { ItemLocation, Move } from '../../types/plugin.js';
import { nameOf } from './container-options.js';
import { engine } from './engine-link.js';
import { formOf } from './form-values.js';
import { locationOf } from './locations.js';
import { hasDestination } from './orders.js';
import { type Container, connectedContainers, containerAt } from './registry.js';

interface Defaults {
  /** Where each item was before the kit first changed its container. Null for a copy. */
  homes: WeakMap<Element, ItemLocation>;
  /** The items that the kit took out of the page. */
  removed: Set<HTMLElement>;
}

const defaultsByForm = new WeakMap<Element, Defaults>();

/** Those that the kit has changed on behalf of a form. */
export const changedContainers = new WeakSet<Container>();

/** For each copy, the value of its original. */
export const sourceValues = new WeakMap<Element, string>();

function noteHomes({ homes, removed }: Defaults, changing: Container[], moves: Move[]): void {
  for (const { item, to } of moves) {
    if (!homes.has(item)) homes.set(item, locationOf(item));
    if (!to && homes.get(item)) removed.add(item);
  }
  for (const container of changing) {
    changedContainers.add(container);
    for (const [index, item] of container.items.entries()) {
      if (!homes.has(item)) homes.set(item, { container: container.host, index });
    }
  }
}

/** Call it just before the containers change. */
export function rememberDefaults(changing: Container[], moves: Move[]): void {
  for (const { item, sourceValue } of moves) if (sourceValue !== undefined) sourceValues.set(item, sourceValue);
  for (const form of new Set(changing.filter(({ host }) => nameOf(host)).map(formOf))) {
    if (!form) continue;
    const defaults = defaultsByForm.get(form) ?? { homes: new WeakMap(), removed: new Set() };
    defaultsByForm.set(form, defaults);
    noteHomes(defaults, changing, moves);
  }
}

/** For a container that was put in another order before the engine had come. */
export function rememberOrder(container: Container, order: HTMLElement[]): void {
  rememberDefaults([container], []);
  const form = formOf(container);
  const homes = form && defaultsByForm.get(form)?.homes;
  for (const [index, item] of order.entries()) homes?.set(item, { container: container.host, index });
}

/** The items that the kit has taken out of a form and that are still out, each with its home. */
export function removedFrom(form: HTMLFormElement): Move[] {
  const defaults = defaultsByForm.get(form);
  const removed = [...(defaults?.removed ?? [])].filter((item) => !item.isConnected);
  return removed.map((item) => ({ item, to: defaults?.homes.get(item) ?? null }));
}

const indexIn = (location: ItemLocation): number => (location && 'index' in location ? location.index : 0);

function movesHome({ homes, removed }: Defaults): Move[] {
  const present = [...connectedContainers].flatMap(({ items }) => items);
  const counts = new Map<Container, number>();
  return [...new Set([...removed, ...present])]
    .filter((item) => homes.has(item))
    .map((item) => ({ item, to: homes.get(item) ?? null }))
    .sort((a, b) => indexIn(a.to) - indexIn(b.to))
    .map(({ item, to }) => {
      const container = containerAt(to);
      if (!to || !container) return { item, to };
      // Counted anew, since the page may have removed some.
      const index = counts.get(container) ?? 0;
      counts.set(container, index + 1);
      return { item, to: { ...to, index } };
    });
}

/** The first of a form's containers to be reset does it for all, since items may have gone between them. */
export function resetForm(form: HTMLFormElement): void {
  const defaults = defaultsByForm.get(form);
  if (!defaults) return;
  engine?.relocate?.(movesHome(defaults).filter(hasDestination), 'reset');
  defaultsByForm.delete(form);
}
