// The files that come later, as dist/auto.js fetches them from the folder beside it.
// They import nothing, and are handed what they need. An import of `auto.js` would make a second copy of it
// on a page that has asked for `auto.js?ver=2`, and a browser never asks again for an address that has failed.

/** The build writes it in. It has a new name for each version, so no cache mixes two. */
declare const FOLDER: string;
/** What `auto.js` has for the other files. */
declare const exports: object;

interface LaterFile {
  needs: string[];
  run(exports: object, require: (path: string) => unknown): void;
}

const files = new Map<string, Promise<unknown>>([['auto', Promise.resolve(exports)]]);
const failed = new Set<string>();
let retries = 0;

async function fetchAndRun(name: string): Promise<object> {
  // A tool that reads `auto.js` would take a template for a pattern, and pull in every file that matches.
  const address = [FOLDER, retries ? `${name}.js?retry=${retries}` : `${name}.js`].join('/');
  const file = (await import(/* @vite-ignore */ address)) as LaterFile;
  const needed = await Promise.all(file.needs.map(importFile));
  const exported = {};
  file.run(exported, (name) => needed[file.needs.indexOf(name)]);
  return exported;
}

export function importFile(name: string): Promise<unknown> {
  const file = files.get(name) ?? fetchAndRun(name);
  files.set(name, file);
  file.catch(() => failed.add(name));
  return file;
}

export function forgetFailures(): void {
  if (failed.size) retries++;
  for (const name of failed) files.delete(name);
  failed.clear();
}
