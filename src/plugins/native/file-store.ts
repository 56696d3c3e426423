// Which zones take files, which files they take, and those that they keep for their forms.
import { type Option, count, defineFlag, defineOption, itemsIn, listen, revalidate, text } from '../../toolkit.js';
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

/** The page may change the array in any way, and `required` and `min` have to follow. */
const createFileList = (zone: Element): File[] =>
  new Proxy<File[]>([], {
    set(files, key, value) {
      const isSet = Reflect.set(files, key, value);
      revalidate(zone);
      return isSet;
    },
  });

/** The files that a zone with a `name` will submit. Take one out of the array to leave it out. */
export function filesIn(zone: Element): File[] {
  const files = keptFiles.get(zone) ?? createFileList(zone);
  keptFiles.set(zone, files);
  return files;
}

export const countFilesIn = (zone: HTMLElement): number => (fileZones.has(zone) ? filesIn(zone).length : 0);

export function clearFiles(zone: HTMLElement): void {
  keptFiles.get(zone)?.splice(0);
}

export const itemCountOf = (zone: HTMLElement): number => itemsIn(zone)?.length ?? 0;

/** How many more files `max` allows. It counts files and items alike. */
export function roomIn(zone: HTMLElement): number {
  const max = maxOf(zone) ?? Infinity;
  return Math.max(0, max - filesIn(zone).length - itemCountOf(zone));
}

/** Submits a zone's files with its form. */
export function joinForm(zone: HTMLElement & { form?: HTMLFormElement | null }, signal: AbortSignal): void {
  function onFormData(event: FormDataEvent): void {
    const name = nameOf(zone);
    if (!name || event.target !== zone.form || zone.matches(':disabled')) return;
    // As with <input webkitdirectory>, a file from a folder goes under its path.
    for (const file of filesIn(zone)) event.formData.append(name, file, file.webkitRelativePath || undefined);
  }
  listen(zone.getRootNode(), 'formdata', onFormData, signal);
}
