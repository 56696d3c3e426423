// Bundles and minifies the code of dist/.
import { basename, join } from 'node:path';
import { minify } from 'terser';
import { build } from 'vite';
import { DIST, ROOT, SRC, entries, filesIn, write } from '../project.js';

// Lit's main entry brings its template engine along for its side effects. The kit needs only the base class.
const LIT_BASE = '@lit/reactive-element';

/** What the source declares, and leaves to the build. */
export const CONSTANTS = { LOCALE_TAGS: JSON.stringify(filesIn(join(SRC, 'locales'), '.ts').map((file) => basename(file, '.ts'))) };

// Chromium then compiles the script as it streams in, off the main thread, and not piecemeal during the first drag.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/**
 * @param {{ fileName: string, code: string, map?: object | null }} chunk
 * @param {{ isModule: boolean, withMap: boolean, isFinal?: boolean, outDir?: string }} form `isFinal` if no user bundles it again.
 */
export async function writeMinified({ fileName, code, map }, { isModule, withMap, isFinal = !isModule, outDir = DIST }) {
  const result = await minify(code, {
    ecma: 2022,
    module: isModule,
    // Users minify the modules again, and their bundles come out smaller if the functions are still whole.
    compress: { passes: 2, inline: 1, keep_fargs: false, reduce_funcs: isFinal },
    // A page in any encoding reads ASCII alike.
    format: { ascii_only: true, comments: false, wrap_func_args: false, preserve_annotations: !isFinal, preamble: isModule || !withMap ? undefined : COMPILE_HINT },
    sourceMap: withMap && map ? { content: map.toString(), url: `${basename(fileName)}.map`, includeSources: true } : false,
  });
  await write(join(outDir, fileName), result.code);
  if (result.map) await write(join(outDir, `${fileName}.map`), result.map);
}

async function bundle({ lib, rolldownOptions, withMap = true }) {
  const [{ output }] = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    define: CONSTANTS,
    resolve: { alias: [{ find: /^lit$/, replacement: LIT_BASE }] },
    build: { write: false, minify: false, sourcemap: true, target: 'es2022', lib, rolldownOptions },
  });
  const chunks = output.filter(({ type }) => type === 'chunk');
  await Promise.all(chunks.map((chunk) => writeMinified(chunk, { isModule: lib.formats[0] === 'es', withMap })));
}

/**
 * One classic script with all that it imports.
 * @param {string} entry
 * @param {string} fileName
 * @param {{ withMap?: boolean }} [options]
 */
export const bundleScript = (entry, fileName, options) =>
  bundle({
    lib: { entry, formats: ['iife'], name: 'Dragwell', fileName: () => fileName },
    // Inside the wrapper, the directive does not reach other scripts that a CMS joins to this one.
    rolldownOptions: { output: { strict: false, intro: '"use strict";', generatedCode: { symbols: false } } },
    ...options,
  });

/** The ES modules: one file for each entry, and one in shared/ for each set of entries that has code in common. */
export function bundleModules() {
  const entry = Object.fromEntries(entries().map(({ output, source }) => [output, source]));
  return bundle({
    lib: { entry, formats: ['es'], fileName: (_format, name) => name },
    rolldownOptions: { external: [/^(lit\/|@lit\/)/], preserveEntrySignatures: 'strict', output: { chunkFileNames: 'shared/[name].js' } },
  });
}
