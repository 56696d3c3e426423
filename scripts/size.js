// Measures what each import costs a user's bundle, and fails if one has outgrown sizes.json. Run it after a build.
// With --update, it records the present sizes there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { DIST, ROOT, entries, readJson, write } from './project.js';

const RECORD = 'scripts/sizes.json';
const SINGLE_SCRIPT = 'dist/dragwell.min.js';

/** Room for another release of zlib or of a minifier. */
const TOLERANCE = 1.01;

const gzipped = (text) => gzipSync(text, { level: 9 }).length;

function bundled(...specifiers) {
  const contents = specifiers.map((specifier) => `export * from '${specifier}';`).join('');
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, minify: true, format: 'esm', write: false });
  return gzipped(outputFiles[0].contents);
}

/** The loader's files are fetched as they are, each gzipped by itself. */
function measureLoader() {
  const first = readFileSync(join(DIST, 'auto.js'), 'utf8');
  const [folder] = /auto\/\w+/.exec(first) ?? [''];
  const later = (name) => gzipped(readFileSync(join(DIST, folder, `${name}.js`)));
  return {
    'dist/auto.js, first load': gzipped(first),
    'dist/auto.js, a plain list in all': gzipped(first) + later('engine'),
    'dist/auto.js, what all plug-ins share': later('functions'),
  };
}

function measure() {
  const sizes = measureLoader();
  for (const specifier of ['dragwell/controller', 'dragwell/drag-item', 'dragwell']) sizes[specifier] = bundled(specifier);
  sizes[SINGLE_SCRIPT] = gzipped(readFileSync(join(DIST, 'dragwell.min.js')));
  for (const { name, specifier } of entries()) {
    if (name.startsWith('plugins/')) sizes[`dragwell + ${name}`] = bundled('dragwell', specifier);
  }
  return sizes;
}

const sizes = measure();
if (process.argv.includes('--update')) await write(join(ROOT, RECORD), `${JSON.stringify(sizes, null, 2)}\n`);

const recorded = readJson(RECORD);
console.table(Object.fromEntries(Object.entries(sizes).map(([name, bytes]) => [name, { 'gzipped bytes': bytes, recorded: recorded[name] }])));

const grown = Object.keys(sizes).filter((name) => !(sizes[name] <= recorded[name] * TOLERANCE));
if (grown.length) {
  console.error(`Larger than recorded: ${grown.join(', ')}. If the growth is worth it, run \`npm run size -- --update\`.`);
  process.exitCode = 1;
}
