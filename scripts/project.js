// Where things are in this repository.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');
export const SRC = join(ROOT, 'src');
export const DIST = join(ROOT, 'dist');

/**
 * The absolute paths of a folder's files that end in `suffix`; none if the folder is missing.
 * @param {string} folder
 * @param {string} suffix
 * @param {{ recursive?: boolean }} [options]
 * @returns {string[]}
 */
export function filesIn(folder, suffix, { recursive = false } = {}) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive, encoding: 'utf8' })
    .filter((name) => name.endsWith(suffix))
    .sort()
    .map((name) => join(folder, name));
}

/**
 * The source file behind an entry of the package, such as `dragwell/plugins/select`.
 * @param {string} specifier
 * @returns {string}
 */
export function sourceOf(specifier) {
  const entry = specifier.slice('dragwell/'.length) || 'index';
  return join(SRC, entry.endsWith('.css') ? entry : `${entry}.ts`);
}

/** The entries that hold only types. */
export const FRAMEWORKS = ['react', 'vue', 'svelte', 'solid'];

const CORE_ENTRIES = ['index', 'auto', 'drag-item', 'drop-zone', 'sortable-list', 'elements', 'controller', 'toolkit'];

/** @param {string} folder */
const entriesIn = (folder) => filesIn(join(SRC, folder), '.ts').map((file) => `${folder}/${basename(file, '.ts')}`);

/**
 * The package's entries that hold code. `name` is the path in src/ with no extension; `output` is the path in dist/.
 * @returns {{ name: string, specifier: string, source: string, output: string }[]}
 */
export function entries() {
  return [...CORE_ENTRIES, ...entriesIn('plugins'), ...entriesIn('locales')].map((name) => ({
    name,
    specifier: name === 'index' ? 'dragwell' : `dragwell/${name}`,
    source: join(SRC, `${name}.ts`),
    // The plain names of the loader and the locales are taken by the forms that a page links to.
    output: name === 'auto' || name.startsWith('locales/') ? `${name}.module.js` : `${name}.js`,
  }));
}

/**
 * Writes a file, and the folders above it.
 * @param {string} file
 * @param {string | Uint8Array} content
 */
export async function write(file, content) {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, content);
}

/** @param {string} path Relative to the repository. */
export const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
