// Which zones take files, which files they take, and those that they keep for their forms.
import { type Option, count, defineFlag, defineOption, itemsIn, listen, text } from '../../toolkit.js';
import { pathOf } from './dom.js';

/** `files` is both a switch and a list of what is accepted. */
export const takesFiles = defineFlag('files');
export const acceptOf = defineOption('files', text, '');
export const nameOf = defineOption('name', text);
const maxOf = defineOption('max', count);

/** The `files` property. An empty one is not the same as none. */
export const filesOption: Option<string | null> = Object.assign(
  (zone: Element) => (takesFiles(zone) ? acceptOf(zone) : null),
  { ...acceptOf },
);

export const fileZones = new Set<HTMLElement>();
const keptFiles = new WeakMap<Element, File[]>();

/** The innermost zone with `files` that an event passes. */
export const fileZoneOn = (event: Event): HTMLElement | undefined =>
  pathOf(event).find((element) => fileZones.has(element));

/** The files that a zone with a `name` will submit. Take one out of the array to leave it out. */
export function filesIn(zone: Element): File[] {
  const files = keptFiles.get(zone) ?? [];
  keptFiles.set(zone, files);
  return files;
}

export const itemCountOf = (zone: HTMLElement): number => itemsIn(zone)?.length ?? 0;

/** How many more files `max` allows. It counts files and items alike. */
export function roomIn(zone: HTMLElement): number {
  const max = maxOf(zone) ?? Infinity;
  return Math.max(0, max - filesIn(zone).length - itemCountOf(zone));
}

/** Submits a zone's files with its form, and lets go of them when that is reset. */
export function joinForm(zone: HTMLElement & { form?: HTMLFormElement | null }, signal: AbortSignal): void {
  function onFormData(event: FormDataEvent): void {
    const name = nameOf(zone);
    if (!name || event.target !== zone.form || zone.matches(':disabled')) return;
    for (const file of filesIn(zone)) event.formData.append(name, file);
  }
  function onReset(event: Event): void {
    if (event.target === zone.form && !event.defaultPrevented) filesIn(zone).splice(0);
  }
  const root = zone.getRootNode();
  listen(root, 'formdata', onFormData, signal);
  root.addEventListener('reset', onReset, { signal });
}
