// The gallery. An example is two files: its markup in demo/NAME.html, and its entry in demo/catalog/NAME.js.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, filesIn } from '../../../scripts/project.js';

/**
 * @typedef {object} Entry
 * @property {keyof typeof SECTIONS} section
 * @property {number} order Its place in the section. Equal ones go by name.
 * @property {string} title
 * @property {string} summary
 * @property {string} hint What to try.
 * @property {string[]} uses The attributes and calls that it is about.
 * @property {(string | string[])[]} thumbnail Shapes from shapes.js, the lowest first.
 * @property {'wide'} [layout] Gives the example the page's whole width, with the source below it.
 * @property {'bootstrap' | 'tailwind'} [library] Makes it a whole page of its own, styled by that library.
 * @property {string | null} [moveControl] For the tests: a selector for a control that picks something up, where the
 *   example's first Tab stop is not one. Null if there is nothing to pick up.
 */

/** @typedef {Entry & { name: string }} Example */

const SECTIONS = {
  sort: { title: 'Sort', hue: 265 },
  drop: { title: 'Drop', hue: 165 },
  move: { title: 'Move', hue: 45 },
  arrange: { title: 'Resize and arrange', hue: 215 },
  organise: { title: 'Select and organise', hue: 130 },
  products: { title: 'With Bootstrap and Tailwind', hue: 295 },
  script: { title: 'Script', hue: 350 },
};

/**
 * @param {string} file
 * @returns {Promise<Example>}
 */
async function readEntry(file) {
  const { default: entry } = await import(pathToFileURL(file).href);
  if (!Object.hasOwn(SECTIONS, entry.section)) {
    throw new Error(`${file}: "section" must be one of ${Object.keys(SECTIONS).join(', ')}.`);
  }
  return { ...entry, name: basename(file, '.js') };
}

const entries = await Promise.all(filesIn(join(ROOT, 'demo/catalog'), '.js').map(readEntry));
entries.sort((first, second) => first.order - second.order);

/** The sections that have examples. */
export const CHAPTERS = Object.entries(SECTIONS)
  .map(([key, section]) => ({ ...section, examples: entries.filter((entry) => entry.section === key) }))
  .filter(({ examples }) => examples.length > 0);

export const EXAMPLES = CHAPTERS.flatMap(({ examples }) => examples);

/** @param {string} name */
export const markupOf = (name) => readFileSync(join(ROOT, 'demo', `${name}.html`), 'utf8');
