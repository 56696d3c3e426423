// Turns each example, a fragment of HTML, into a page. The dev server and Vite share this, so both show the same site.
import { EXAMPLES } from './catalog.js';
import { examplePage } from './example-page.js';
import { frontPage } from './front-page.js';
import { liveFiles } from './live-files.js';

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
  serve({ path }) {
    const make = new Map(liveFiles()).get(path.slice(1));
    return make?.();
  },
  transform({ path, body, response }) {
    const page = response.is('html') && render(path, String(body));
    // The front page also holds an example's file, whose changes the cache would miss.
    return page ? { body: page, transformCache: false } : undefined;
  },
};

/** @type {import('vite').Plugin} */
export const demoPagesForVite = {
  name: 'demo-pages',
  transformIndexHtml: { order: 'pre', handler: (html, { path }) => render(path, html) },
  async generateBundle() {
    for (const [fileName, make] of liveFiles()) this.emitFile({ type: 'asset', fileName, source: await make() });
  },
};
