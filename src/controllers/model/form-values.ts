// What a container gives its form.
import { rootOf } from '../../dom/lineage.js';
import { nameOf } from './container-options.js';
import { engine } from './engine-link.js';
import { valueOf } from './item.js';
import { type Container, connectedContainers } from './registry.js';

type Entry = [name: string, value: FormDataEntryValue];

/** What the browser was last told. */
const givenEntries = new WeakMap<Container, Entry[]>();

const givenBy = (container: Container): Entry[] => givenEntries.get(container) ?? [];

export const formOf = ({ host }: Container): HTMLFormElement | null => (host as HTMLInputElement).form;

const comesAfter = (node: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

export const containersIn = (form: EventTarget | null): Container[] =>
  [...connectedContainers]
    .filter((container) => formOf(container) === form)
    .sort((a, b) => (comesAfter(a.host, b.host) ? 1 : -1));

function appendAll(data: FormData, entries: Entry[]): void {
  for (const [name, value] of entries) data.append(name, value);
}

export function setFormValue(container: Container, state: string | null): void {
  const name = nameOf(container.host);
  const entries = name ? container.items.map((item): Entry => [name, valueOf(item)]) : [];
  const data = new FormData();
  appendAll(data, entries);
  givenEntries.set(container, entries);
  container.internals.setFormValue?.(data, state);
}

export function submitValues(container: Container): void {
  if (!engine?.storeForm?.(container)) setFormValue(container, null);
}

/** Where a container's entries start, or would if it had any; -1 is the end. */
function findStart(entries: Entry[], given: Entry[], container: Container): number {
  if (given.length) {
    const isAt = (start: number): boolean =>
      given.every(([name, value], i) => entries[start + i]?.[0] === name && entries[start + i][1] === value);
    return entries.findIndex((_entry, start) => isAt(start));
  }
  const { host } = container;
  const fields = [...rootOf(host).querySelectorAll<HTMLInputElement>('[name]')];
  const earlier = fields.filter((field) => field.form === formOf(container) && comesAfter(host, field));
  const earlierNames = new Set(earlier.map((field) => field.getAttribute('name')));
  return entries.findIndex(([name]) => !earlierNames.has(name));
}

function replaceEntries(data: FormData, stale: Entry[], container: Container): void {
  const entries = [...data];
  const found = findStart(entries, stale, container);
  const start = found < 0 ? entries.length : found;
  for (const name of new Set(data.keys())) data.delete(name);
  appendAll(data, [...entries.slice(0, start), ...givenBy(container), ...entries.slice(start + stale.length)]);
}

/** For `formdata`. A container catches up with the page in a microtask, and its form may be read before that. */
export function correctFormData({ target, formData }: FormDataEvent): void {
  const submitting = containersIn(target).filter(({ host }) => !host.matches(':disabled'));
  // One that catches up also gives its peers' values anew, so all are noted first.
  const stale = submitting.map(givenBy);
  for (const container of submitting) container.flush();
  for (const [i, container] of submitting.entries()) {
    if (givenBy(container) !== stale[i]) replaceEntries(formData, stale[i], container);
  }
}
