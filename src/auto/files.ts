// The files that come later, as an app's bundler splits them. In dist/auto.js, standalone/files.ts takes this one's place.

type Glob = (patterns: string[]) => Record<string, () => Promise<unknown>>;

// The build writes this out as one `import()` for each file.
const importers = (import.meta as unknown as { glob: Glob }).glob([
  './later/engine.ts',
  './later/functions.ts',
  '../plugins/*.ts',
  '../locales/*.ts',
]);

const importersByName = new Map(
  Object.entries(importers).map(([path, importer]) => [path.replace(/^\.\/later\/|^\.\.\/|\.ts$/g, ''), importer]),
);

/** `name` is `engine`, `functions`, `plugins/NAME` or `locales/TAG`. */
export const importFile = async (name: string): Promise<unknown> => importersByName.get(name)?.();

/** Lets `importFile` try the files that have failed again. Here that is up to the bundler and the browser. */
export function forgetFailures(): void {}
