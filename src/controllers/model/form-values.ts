// What a container gives its form.
import { rootOf } from '../../dom/tree.js';
import { nameOf } from './container-options.js';
import { formOf } from './form-defaults.js';
import { comesAfter, containersIn, isStored, writeState } from './form-state.js';
import { valueOf } from './item.js';
import type { Container } from './registry.js';

type Entry = [name: string, value: FormDataEntryValue];

/** What the browser was last told. */
const givenEntries = new WeakMap<Container, Entry[]>();

const givenBy = (container: Container): Entry[] => givenEntries.get(container) ?? [];

function appendAll(data: FormData, entries: Entry[]): void {
  for (const [name, value] of entries) data.append(name, value);
}

function setFormValue(container: Container, state: string | null): void {
  const name = nameOf(container.host);
  const entries = name ? container.items.map((item): Entry => [name, valueOf(item)]) : [];
  const data = new FormData();
  appendAll(data, entries);
  givenEntries.set(container, entries);
  container.internals.setFormValue?.(data, state);
}

export function submitValues(container: Container): void {
  const form = formOf(container);
  if (!form || !isStored(container)) {
    setFormValue(container, null);
    return;
  }
  const peers = containersIn(form);
  const state = writeState(form, peers);
  for (const peer of peers.filter(isStored)) setFormValue(peer, state);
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
