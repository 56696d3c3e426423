// Builds dist/auto.js and the files that it fetches: the loader for pages with no bundler.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'vite';
import { ROOT, SRC, entries, filesIn } from '../project.js';
import { CONSTANTS, writeMinified } from './bundle.js';

const FIRST = 'auto';

/** Each of these files holds all that it imports, but for what those before it hold. So none waits for a chain of others. */
const MAIN_FILES = {
  [FIRST]: join(SRC, 'auto.ts'),
  engine: join(SRC, 'auto/later/engine.ts'),
  functions: join(SRC, 'auto/later/functions.ts'),
};

const STANDALONE_FORMS = [
  { find: /^lit$/, replacement: join(SRC, 'auto/standalone/lit.ts') },
  { find: /^\.+\/files\.js$/, replacement: join(SRC, 'auto/standalone/files.ts') },
];

/** Changes with the source, and with the tools that build it. */
function versionHash() {
  const files = [
    ...filesIn(SRC, '.ts', { recursive: true }),
    ...filesIn(import.meta.dirname, '.js'),
    join(ROOT, 'package.json'),
  ];
  const hash = createHash('sha256');
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 8);
}

/**
 * The first of the main files that imports a module, however indirectly.
 * @param {string} id
 * @param {{ getModuleInfo(id: string): { importers: string[] } | null }} graph
 */
function mainFileOf(id, graph) {
  const reached = new Set([id]);
  for (const each of reached) for (const importer of graph.getModuleInfo(each)?.importers ?? []) reached.add(importer);
  return Object.keys(MAIN_FILES).find((name) => reached.has(MAIN_FILES[name].replaceAll('\\', '/')));
}

/** @param {string} fileName */
const nameOf = (fileName) => fileName.replace(/\.js$/, '');

/**
 * The bundler writes CommonJS, which becomes a module of the kind that src/auto/standalone/files.ts expects.
 * No line is added above the code, so its source map holds.
 * @param {{ fileName: string, code: string, imports: string[] }} chunk
 */
function wrap({ fileName, code, imports }) {
  if (nameOf(fileName) === FIRST) return `const exports = {}; ${code}\nexport { load };`;
  const byName = code.replace(
    /\brequire\("(.+?)"\)/g,
    (_call, path) => `require("${nameOf(posix.join(posix.dirname(fileName), path))}")`,
  );
  return `export const needs = ${JSON.stringify(imports.map(nameOf))}; export function run(exports, require) { ${byName}\n}`;
}

/** @param {string} [outDir] */
export async function bundleLoader(outDir) {
  const folder = `auto/${versionHash()}`;
  const optional = entries().filter(({ name }) => /^(plugins|locales)\//.test(name));
  const [{ output }] = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: STANDALONE_FORMS },
    define: { FOLDER: JSON.stringify(`./${folder}`), ...CONSTANTS },
    build: {
      write: false,
      minify: false,
      sourcemap: true,
      target: 'es2022',
      lib: {
        entry: { ...MAIN_FILES, ...Object.fromEntries(optional.map(({ name, source }) => [name, source])) },
        formats: ['cjs'],
        fileName: (_format, name) => `${name}.js`,
      },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: {
          strict: false,
          esModule: false,
          generatedCode: { symbols: false },
          minifyInternalExports: true,
          chunkFileNames: 'shared/[name].js',
          codeSplitting: {
            includeDependenciesRecursively: false,
            groups: [{ name: mainFileOf, debugName: 'main files' }],
          },
        },
      },
    },
  });
  const chunks = output.filter(({ type }) => type === 'chunk');
  await Promise.all(
    chunks.map((chunk) => {
      const { fileName, map } = chunk;
      const path = nameOf(fileName) === FIRST ? fileName : posix.join(folder, fileName);
      return writeMinified(
        { fileName: path, code: wrap(chunk), map },
        { isModule: true, isFinal: true, outDir, withMap: !fileName.startsWith('locales/') },
      );
    }),
  );
}
