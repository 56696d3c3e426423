// What a container gives its form: its values, and a state that the browser keeps for Back.
// Firefox can confuse the states of two tags that were upgraded in turn, so each container stores the whole form's.
import type { Move } from '../../types/plugin.js';
import { nameOf } from './container-options.js';
import { engine } from './engine-link.js';
import { changedContainers, formOf } from './form-defaults.js';
import { isControlled } from './item-options.js';
import { orderByValues, valueOf } from './item.js';
import { isAppOwned } from './orders.js';
import { type Container, connectedContainers, connectedControllers, containerOf, containers } from './registry.js';
import { takes } from './rules.js';

const STATE_VERSION = 1;

/** A container's name, and its values if they may have changed. */
type ContainerState = [name: string | null, values: string[] | null];
type FormState = [version: number, containers: ContainerState[]];

const internalsOf = new WeakMap<Container, Partial<ElementInternals>>();
const restoredForms = new WeakSet<Element>();

const inPageOrder = (a: Container, b: Container): number =>
  a.host.compareDocumentPosition(b.host) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

const containersIn = (form: HTMLFormElement): Container[] =>
  [...connectedContainers].filter((container) => formOf(container) === form).sort(inPageOrder);

/** A pool with no name submits nothing, but after Back it has to take back the items that were sent to it. */
const isStored = (container: Container): boolean =>
  changedContainers.has(container) || (!!nameOf(container.host) && isControlled(container.host));

const stateOf = (container: Container): ContainerState => [
  nameOf(container.host),
  isStored(container) ? container.items.map(valueOf) : null,
];

function setFormValue(container: Container, state: string | null): void {
  const name = nameOf(container.host);
  const data = new FormData();
  if (name) for (const item of container.items) data.append(name, valueOf(item));
  internalsOf.get(container)?.setFormValue?.(data, state);
}

export function submitValues(container: Container, internals: Partial<ElementInternals>): void {
  internalsOf.set(container, internals);
  const form = formOf(container);
  if (!form || !isStored(container)) {
    setFormValue(container, null);
    return;
  }
  const peers = containersIn(form);
  const state = JSON.stringify([STATE_VERSION, peers.map(stateOf)] satisfies FormState);
  for (const peer of peers.filter(isStored)) setFormValue(peer, state);
}

const freeItemsIn = (form: HTMLFormElement): HTMLElement[] =>
  [...connectedControllers]
    .map(({ host }) => host)
    .filter((host) => form.contains(host) && !containers.has(host) && !containerOf(host));

function movesToRestore(form: HTMLFormElement, stored: ContainerState[]): Move[] {
  const peers = containersIn(form);
  const unplaced = new Set([...peers.flatMap(({ items }) => items), ...freeItemsIn(form)]);
  const moves: Move[] = [];
  for (const [i, peer] of peers.entries()) {
    const [name, values] = stored[i] ?? [];
    if (!values || name !== nameOf(peer.host)) continue;
    // Another question of the form may use the same values, so a container's own items come first.
    const candidates = new Set([...peer.items, ...[...unplaced].filter((item) => takes(peer, item))]);
    const available = [...candidates].filter((item) => unplaced.has(item));
    for (const [index, item] of orderByValues(available, values).entries()) {
      unplaced.delete(item);
      moves.push({ item, to: { container: peer.host, index } });
    }
  }
  return moves;
}

/** After Back: the first container to get a state takes the items of all from wherever in the form they now are. */
export function restoreValues(container: Container, state: string): void {
  const form = formOf(container);
  const [version, stored] = (JSON.parse(state) ?? []) as FormState;
  if (!form || version !== STATE_VERSION || restoredForms.has(form)) return;
  restoredForms.add(form);
  const moves = movesToRestore(form, stored);
  const kitMoves = moves.filter((move) => !isAppOwned(move));
  const appMoves = moves.filter(isAppOwned);
  engine?.relocate?.(kitMoves, 'restore');
  engine?.relocate?.(appMoves, 'restore');
}
