// What a form's containers ask the browser to keep for Back.
// Firefox can confuse the states of two tags that were upgraded in turn, so each container stores the whole form's.
import { nameOf } from './container-options.js';
import { changedContainers, removedFrom, sourceValues } from './form-defaults.js';
import { containersIn, formOf, setFormValue } from './form-values.js';
import { isControlled } from './item-options.js';
import { valueOf } from './item.js';
import { type Container, containerAt } from './registry.js';

export const STATE_VERSION = 1;

/** A container's name, and its values if they may have changed. */
export type ContainerState = [name: string | null, values: string[] | null];
export type CopyState = [value: string, sourceValue: string];
/** With the index of the container that the item began in, or null if it began free. */
export type RemovalState = [value: string, home: number | null];
export type FormState = [version: number, containers: ContainerState[], copies: CopyState[], removals: RemovalState[]];

/** A pool with no name submits nothing, but after Back it has to take back the items that were sent to it. */
const isStored = (container: Container): boolean =>
  changedContainers.has(container) || (!!nameOf(container.host) && isControlled(container.host));

const stateOf = (container: Container): ContainerState => [
  nameOf(container.host),
  isStored(container) ? container.items.map(valueOf) : null,
];

function copiesIn({ items }: Container): CopyState[] {
  return items.flatMap((item): CopyState[] => {
    const sourceValue = sourceValues.get(item);
    return sourceValue === undefined ? [] : [[valueOf(item), sourceValue]];
  });
}

/** `peers` are the form's containers. */
function writeState(form: HTMLFormElement, peers: Container[]): string {
  const removals = removedFrom(form).map(({ item, to }): RemovalState => {
    const home = containerAt(to);
    return [valueOf(item), home ? peers.indexOf(home) : null];
  });
  return JSON.stringify([STATE_VERSION, peers.map(stateOf), peers.flatMap(copiesIn), removals] satisfies FormState);
}

/** Gives the form a container's values with the state, and so its peers' too. False if there is nothing to keep. */
export function storeForm(container: Container): boolean {
  const form = formOf(container);
  if (!form || !isStored(container)) return false;
  const peers = containersIn(form);
  const state = writeState(form, peers);
  for (const peer of peers.filter(isStored)) setFormValue(peer, state);
  return true;
}
