// What a form's containers ask the browser to keep for Back.
// Firefox can confuse the states of two tags that were upgraded in turn, so each container stores the whole form's.
import { nameOf } from './container-options.js';
import { changedContainers, formOf, removedFrom, sourceValues } from './form-defaults.js';
import { isControlled } from './item-options.js';
import { valueOf } from './item.js';
import { type Container, connectedContainers, containerAt } from './registry.js';

export const STATE_VERSION = 1;

/** A container's name, and its values if they may have changed. */
export type ContainerState = [name: string | null, values: string[] | null];
export type CopyState = [value: string, sourceValue: string];
/** With the index of the container that the item began in, or null if it began free. */
export type RemovalState = [value: string, home: number | null];
export type FormState = [version: number, containers: ContainerState[], copies: CopyState[], removals: RemovalState[]];

export const comesAfter = (node: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

export const containersIn = (form: EventTarget | null): Container[] =>
  [...connectedContainers]
    .filter((container) => formOf(container) === form)
    .sort((a, b) => (comesAfter(a.host, b.host) ? 1 : -1));

/** A pool with no name submits nothing, but after Back it has to take back the items that were sent to it. */
export const isStored = (container: Container): boolean =>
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
export function writeState(form: HTMLFormElement, peers: Container[]): string {
  const removals = removedFrom(form).map(({ item, to }): RemovalState => {
    const home = containerAt(to);
    return [valueOf(item), home ? peers.indexOf(home) : null];
  });
  return JSON.stringify([STATE_VERSION, peers.map(stateOf), peers.flatMap(copiesIn), removals] satisfies FormState);
}
