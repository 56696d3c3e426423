// The folder demo/live/ of the site: what a visitor would keep beside their page, and the pages that run on just that.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/project.js';
import { EXAMPLES, markupOf } from './catalog.js';
import { escape } from './parts.js';
import { withPreamble } from './preamble.js';

/** @param {string} path Relative to the repository. */
const copyOf = (path) => () => readFileSync(join(ROOT, path), 'utf8');

/** The kit as one classic script, from today's source. esbuild is quick enough to make it for each request. */
async function singleScript() {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'src/global.ts')],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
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

/** @returns {[path: string, make: () => string | Promise<string>][]} */
export function liveFiles() {
  const pages = EXAMPLES.filter(({ library }) => library);
  return [
    ['demo/live/dragwell.min.js', singleScript],
    ['demo/live/theme.css', copyOf('src/theme.css')],
    ['demo/live/base.css', copyOf('src/base.css')],
    ['demo/live/bootstrap.min.css', copyOf('node_modules/bootstrap/dist/css/bootstrap.min.css')],
    ['demo/live/bootstrap.bundle.min.js', copyOf('node_modules/bootstrap/dist/js/bootstrap.bundle.min.js')],
    ['demo/live/tailwind.css', tailwindStyles],
    ...pages.map((example) => [`demo/live/${example.name}.html`, () => wholePage(example)]),
  ];
}
