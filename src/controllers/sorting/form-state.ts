// What a container gives its form: its values, and a state that the browser keeps for Back.
// Firefox can confuse the states of two tags that were upgraded in turn, so each container stores the whole form's.
import { isControlled } from '../core/item-options.js';
import { valueOf } from '../core/item.js';
import { connected, containers } from '../core/registry.js';
import { containerOf } from '../core/tree.js';
import { type Container, liveContainers } from './container.js';
import { nameOf } from './container-options.js';
import { changedContainers, formOf } from './form.js';
import { type Move, orderByValues } from './moves.js';
import { isAppOwned, relocate } from './relocate.js';
import { refusalOf } from './rules.js';

const STATE_VERSION = 1;

/** After the version: the name of each container in the page's order, and its values if they may have changed. */
type State = [number, [string | null, string[] | null][]];

const internalsOf = new WeakMap<Container, ElementInternals>();
const restoredForms = new WeakSet<Element>();

const containersIn = (form: HTMLFormElement): Container[] =>
  [...liveContainers]
    .filter((container) => formOf(container) === form)
    .sort((a, b) => (a.host.compareDocumentPosition(b.host) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));

/** A pool with no name submits nothing, but after Back it has to take back the items that were sent to it. */
const isStored = (container: Container): boolean =>
  changedContainers.has(container) || (!!nameOf(container.host) && isControlled(container.host));

export function submitValues(container: Container, internals: ElementInternals): void {
  const form = formOf(container);
  const peers = form && isStored(container) && containersIn(form);
  const state =
    peers &&
    JSON.stringify([
      STATE_VERSION,
      peers.map((peer) => [nameOf(peer.host), isStored(peer) ? peer.members.map(valueOf) : null]),
    ]);
  internalsOf.set(container, internals);
  for (const peer of peers ? peers.filter(isStored) : [container]) {
    const name = nameOf(peer.host);
    const data = new FormData();
    if (name) for (const item of peer.members) data.append(name, valueOf(item));
    internalsOf.get(peer)?.setFormValue(data, state || null);
  }
}

/** After Back: the first container to get a state takes the items of all from wherever in the form they now are. */
export function restoreValues(container: Container, state: string): void {
  const form = formOf(container);
  const [version, stored] = (JSON.parse(state) ?? []) as State;
  if (!form || version !== STATE_VERSION || restoredForms.has(form)) return;
  restoredForms.add(form);
  const peers = containersIn(form);
  const free = [...connected]
    .map(({ host }) => host)
    .filter((host) => form.contains(host) && !containers.has(host) && !containerOf(host));
  const unplaced = new Set([...peers.flatMap(({ members }) => members), ...free]);
  const moves = peers.flatMap((peer, i) => {
    const [name, values] = stored[i] ?? [];
    if (!values || name !== nameOf(peer.host)) return [];
    // Another question of the form may use the same values.
    const candidates = new Set([
      ...peer.members,
      ...[...unplaced].filter((item) => refusalOf(peer, [item]) !== 'refused'),
    ]);
    return orderByValues(
      [...candidates].filter((item) => unplaced.has(item)),
      values,
    ).map((item, index): Move => {
      unplaced.delete(item);
      return { item, to: { container: peer.host, index } };
    });
  });
  for (const isOwned of [false, true])
    relocate(
      moves.filter((move) => isAppOwned([move]) === isOwned),
      'restore',
    );
}
