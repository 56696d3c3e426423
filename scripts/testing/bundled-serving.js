// Serves the source to tests as a few bundles. One by one, its hundreds of modules cost each page a second.
import { ROOT, entries } from '../project.js';
import { sourceServing } from '../serving.js';

const FOLDER = '/bundled/';

// The server rewrites each .js file, and a failure's stack would then no longer lead to src/.
const EXTENSION = '.mjs';

/**
 * The package's entries as modules with source maps, not minified, in memory.
 * @returns {Promise<Map<string, string>>} Each file's text, by its address.
 */
async function bundleSource() {
  const { build } = await import('vite');
  const { CONSTANTS } = await import('../build/bundle.js');
  const [{ output }] = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    define: CONSTANTS,
    build: {
      outDir: FOLDER.slice(1),
      write: false,
      minify: false,
      sourcemap: true,
      target: 'es2022',
      lib: {
        entry: Object.fromEntries(entries().map(({ name, source }) => [name, source])),
        formats: ['es'],
        fileName: (_format, name) => `${name}${EXTENSION}`,
      },
      rolldownOptions: {
        external: [/^(lit$|lit\/|@lit\/)/],
        preserveEntrySignatures: 'strict',
        output: { chunkFileNames: `shared/[name]${EXTENSION}` },
      },
    },
  });
  return new Map(output.map((file) => [FOLDER + file.fileName, file.type === 'chunk' ? file.code : file.source]));
}

/** @returns {import('@web/dev-server-core').Plugin} */
function bundledEntries() {
  const addresses = new Map(entries().map(({ specifier, name }) => [specifier, `${FOLDER}${name}${EXTENSION}`]));
  /** @type {Promise<Map<string, string>> | undefined} */
  let files;
  return {
    name: 'bundled-entries',
    resolveImport: ({ source }) => addresses.get(source),
    async serve({ path }) {
      if (!path.startsWith(FOLDER)) return undefined;
      files ??= bundleSource();
      return (await files).get(path);
    },
  };
}

/**
 * Lets a browser keep the files at these paths, and not ask for them again on each page.
 * @param {RegExp} paths
 * @returns {import('@web/dev-server-core').Middleware}
 */
export function keptByBrowser(paths) {
  return async (context, next) => {
    await next();
    if (paths.test(context.path) && context.status === 200) context.set('cache-control', 'max-age=3600');
  };
}

/** Like `sourceServing`, for a run during which no file changes. */
export function bundledServing() {
  const serving = sourceServing();
  return {
    ...serving,
    middleware: [keptByBrowser(/^\/(bundled|node_modules|test\/support)\//)],
    plugins: [bundledEntries(), ...serving.plugins],
  };
}
