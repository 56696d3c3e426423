// Gives the site's pages to the dev server and to Vite, so that both show the same site.
import { extname, join, normalize } from 'node:path';
import { ROOT } from '../../../scripts/project.js';
import { EXAMPLES } from './catalog.js';
import { examplePage } from './example-page.js';
import { frontPage } from './front-page.js';
import { makeFile } from './site-files.js';

/**
 * The page at a path of the site; undefined if it is none of the demo's.
 * @param {string} path
 * @param {string} html The file's text.
 */
function render(path, html) {
  // The test runner serves its own page at the root.
  if ((path === '/' || path === '/index.html') && html.includes('<!-- insert ')) return frontPage(html);
  const example = EXAMPLES.find(({ name }) => path === `/demo/${name}.html`);
  return example && examplePage(example, html);
}

/** @type {import('@web/dev-server-core').Plugin} */
export const demoPagesForDevServer = {
  name: 'demo-pages',
  async serve({ path }) {
    const file = path.slice(1).replace(/\/$/, '/index.html');
    const body = await makeFile(file);
    // A picture is in the repository at the same path.
    return typeof body === 'string' ? { body, type: extname(file) } : undefined;
  },
  transform({ path, body, response }) {
    const page = response.is('html') && render(path, String(body));
    // The front page also holds an example's file, whose changes the cache would miss.
    return page ? { body: page, transformCache: false } : undefined;
  },
};

/**
 * @param {import('./site-files.js').SiteFiles} files
 * @returns {import('vite').Plugin}
 */
export function demoPagesForVite({ pages, assets }) {
  const pageAt = new Map(pages.map(([path, make]) => [join(ROOT, path), make]));
  return {
    name: 'demo-pages',
    config: () => ({ build: { rolldownOptions: { input: [...pageAt.keys()] } } }),
    resolveId: (id) => (pageAt.has(normalize(id)) ? id : null),
    load: (id) => pageAt.get(normalize(id))?.(),
    transformIndexHtml: { order: 'pre', handler: (html, { path }) => render(path, html) },
    async generateBundle() {
      for (const [fileName, make] of assets) this.emitFile({ type: 'asset', fileName, source: await make() });
    },
  };
}
