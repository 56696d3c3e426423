// After Back: puts a form's items where the state that the browser kept says they were.
import type { Move } from '../../types/plugin.js';
import { nameOf } from '../model/container-options.js';
import { type FormState, type RemovalState, STATE_VERSION } from '../model/form-state.js';
import { containersIn, formOf } from '../model/form-values.js';
import { isCopied } from '../model/item-options.js';
import { orderByValues, valueOf } from '../model/item.js';
import { keepOriginOptions } from '../model/moves.js';
import { isAppOwned } from '../model/orders.js';
import {
  type Container,
  connectedContainers,
  connectedControllers,
  containerOf,
  containers,
} from '../model/registry.js';
import { takes } from '../model/rules.js';
import { copyItem } from './copy-item.js';
import { relocate } from './relocate.js';

const restoredForms = new WeakSet<Element>();

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isIndex: Check = (value) => typeof value === 'number';
const orNull =
  (check: Check): Check =>
  (value) =>
    value === null || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const pairsOf = (first: Check, second: Check): Check =>
  listOf((pair) => Array.isArray(pair) && first(pair[0]) && second(pair[1]));

const areContainerStates = pairsOf(orNull(isText), orNull(listOf(isText)));
const areCopyStates = pairsOf(isText, isText);
const areRemovalStates = pairsOf(isText, orNull(isIndex));

/** Undefined for a state that is not the kit's. If a page has changed, a browser may hand over another control's. */
function readState(text: unknown): FormState | undefined {
  try {
    const [version, stored, copies = [], removals = []] = JSON.parse(String(text)) as Partial<FormState>;
    const isSound = areContainerStates(stored) && areCopyStates(copies) && areRemovalStates(removals);
    return version === STATE_VERSION && stored && isSound ? [version, stored, copies, removals] : undefined;
  } catch {
    return undefined;
  }
}

const allFreeItems = (): HTMLElement[] =>
  [...connectedControllers].map(({ host }) => host).filter((host) => !containers.has(host) && !containerOf(host));

/** The original may be anywhere in the page, since a palette is often outside the form. */
function copyFor(container: Container, value: string, sourceValue: string): HTMLElement | undefined {
  const everyItem = [...[...connectedContainers].flatMap(({ items }) => items), ...allFreeItems()];
  const original = everyItem.find((item) => valueOf(item) === sourceValue && isCopied(item) && takes(container, item));
  if (!original) return undefined;
  const copy = copyItem(original, value);
  keepOriginOptions(copy, original, container);
  return copy;
}

/** Works out the moves. Each item of the form is used once. */
class Restoration {
  readonly moves: Move[] = [];

  readonly #freeItems: HTMLElement[];
  readonly #unplaced: Set<HTMLElement>;
  readonly #sourceValues: Map<string, string>;

  constructor(form: HTMLFormElement, [, stored, copies, removals]: FormState) {
    const peers = containersIn(form);
    this.#freeItems = allFreeItems().filter((item) => form.contains(item));
    this.#unplaced = new Set([...peers.flatMap(({ items }) => items), ...this.#freeItems]);
    this.#sourceValues = new Map(copies);
    const matching = peers.map((peer, i) => (stored[i]?.[0] === nameOf(peer.host) ? peer : undefined));
    for (const removal of removals) this.#remove(removal, matching);
    for (const [i, peer] of matching.entries()) if (peer) this.#fill(peer, stored[i][1] ?? []);
  }

  #remove([value, home]: RemovalState, peers: (Container | undefined)[]): void {
    const items = home === null ? this.#freeItems : (peers[home]?.items ?? []);
    const item = items.find((each) => this.#unplaced.has(each) && valueOf(each) === value);
    if (!item) return;
    this.#unplaced.delete(item);
    this.moves.push({ item, to: null });
  }

  #fill(container: Container, values: string[]): void {
    // Another question of the form may use the same values, so a container's own items come first.
    const candidates = new Set([...container.items, ...[...this.#unplaced].filter((item) => takes(container, item))]);
    const available = [...candidates].filter((item) => this.#unplaced.has(item));
    const copies = this.#makeCopies(container, values, new Set(available.map(valueOf)));
    for (const [index, item] of orderByValues([...available, ...copies], values).entries()) {
      this.#unplaced.delete(item);
      const sourceValue = copies.includes(item) ? this.#sourceValues.get(valueOf(item)) : undefined;
      this.moves.push({ item, to: { container: container.host, index }, sourceValue });
    }
  }

  /** `persist`, or the server, may have brought a copy back already. */
  #makeCopies(container: Container, values: string[], present: Set<string>): HTMLElement[] {
    return values.flatMap((value) => {
      const sourceValue = this.#sourceValues.get(value);
      if (sourceValue === undefined || present.has(value)) return [];
      return copyFor(container, value, sourceValue) ?? [];
    });
  }
}

/** The first container to get a state takes the items of all from wherever in the form they now are. */
export function restoreForm(container: Container, text: unknown): void {
  const form = formOf(container);
  const state = readState(text);
  if (!form || !state || restoredForms.has(form)) return;
  restoredForms.add(form);
  const { moves } = new Restoration(form, state);
  const kitMoves = moves.filter((move) => !isAppOwned(move));
  const appMoves = moves.filter(isAppOwned);
  relocate(kitMoves, 'restore');
  relocate(appMoves, 'restore');
}
