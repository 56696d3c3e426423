// The folder demo/live/ of the site: what a visitor would keep beside their page, and the pages that run on just that.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { eventsOf } from '../../../scripts/generate/read-manifest.js';
import { ROOT, entries, readJson } from '../../../scripts/project.js';
import { EXAMPLES, markupOf } from './catalog.js';
import { escape } from './escape.js';
import { withPreamble } from './preamble.js';

/** @param {string} path Relative to the repository. */
const copyOf = (path) => () => readFileSync(join(ROOT, path), 'utf8');

/** @param {string} entry */
const isLocale = (entry) => entry.startsWith('locales/');

/**
 * A module as one classic script, which a sandboxed frame can load from a host that sends no CORS headers.
 * @param {string} path Relative to the repository.
 * @param {Record<string, string>} [define]
 */
async function classicScript(path, define) {
  const settings = { bundle: true, minify: true, target: 'es2022', write: false, define };
  const { outputFiles } = await build({ entryPoints: [join(ROOT, path)], ...settings });
  return outputFiles[0].text;
}

function frameScript() {
  const events = eventsOf(readJson('custom-elements.json')).map(({ name }) => name);
  const modules = entries().filter(({ name }) => !isLocale(name));
  return classicScript('demo/site/frame/main.js', {
    KIT_EVENTS: JSON.stringify(events),
    KIT_MODULES: JSON.stringify(modules.map(({ specifier }) => specifier)),
  });
}

/** The utilities that the Tailwind examples name, in their markup or in their scripts' strings. */
async function tailwindStyles() {
  const { compile } = await import('@tailwindcss/node');
  const examples = EXAMPLES.filter(({ library }) => library === 'tailwind');
  const text = examples.map(({ name }) => markupOf(name)).join('\n');
  const compiler = await compile("@import 'tailwindcss';", { base: ROOT, onDependency() {} });
  return compiler.build([...text.split(/[\s"]+/), ...text.split(/[\s"'`]+/)]);
}

/** @param {import('./catalog.js').Example} example */
const wholePage = ({ name, title, library }) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · Dragwell</title>
${withPreamble(markupOf(name), library)}`;

/** @returns {import('./site-files.js').SiteFile[]} */
export function liveFiles() {
  const pages = EXAMPLES.filter(({ library }) => library);
  const locales = entries().filter(({ name }) => isLocale(name));
  return [
    ['demo/live/dragwell.min.js', () => classicScript('src/global.ts')],
    ...locales.map(({ name }) => [`demo/live/${name}.js`, () => classicScript(`src/${name}.ts`)]),
    ['demo/live/frame.js', frameScript],
    ['demo/live/frame.css', copyOf('demo/site/frame/frame.css')],
    ['demo/live/theme.css', copyOf('src/theme.css')],
    ['demo/live/base.css', copyOf('src/base.css')],
    ['demo/live/bootstrap.min.css', copyOf('node_modules/bootstrap/dist/css/bootstrap.min.css')],
    ['demo/live/bootstrap.bundle.min.js', copyOf('node_modules/bootstrap/dist/js/bootstrap.bundle.min.js')],
    ['demo/live/tailwind.css', tailwindStyles],
    ...pages.map((example) => [`demo/live/${example.name}.html`, () => wholePage(example)]),
  ];
}
