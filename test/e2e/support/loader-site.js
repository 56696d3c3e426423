// A static host for dist/auto.js, on loopback, whose files can be held back or made to fail. Importing this builds them.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import { bundleLoader } from '../../../scripts/build/loader.js';
import { SRC } from '../../../scripts/project.js';
import { LOOPBACK } from '../../../scripts/serving.js';
import { openPage } from './browser.js';
import { builtOnce } from './built-once.js';

const built = await builtOnce('loader', bundleLoader);

// Each outlives its test's page, which would report the requests that were cut off.
const servers = [];
after(() => servers.forEach((server) => server.close().closeAllConnections()));

const FOLDER = '/any/folder/';
const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html; charset=utf-8' };

export const LOADER = `<script type="module" src="${FOLDER}auto.js"></script>`;
export const BASE_CSS = `<link rel="stylesheet" href="${FOLDER}base.css">`;

export const list = (attributes = '', inner = (id) => id) =>
  `<sortable-list id="list" ${attributes}>${[...'abc'].map((id) => `<drag-item id="${id}">${inner(id)}</drag-item>`).join('')}</sortable-list>`;

/**
 * `fetched` lists the kit's files by name, such as `auto`, `engine` and `plugins/history`.
 * Those that match `held` wait for `release()`, and those that match `failing` get an error.
 */
export async function startSite({ pages = {}, headers = {}, held, failing } = {}) {
  const site = { pages, failing, fetched: [] };
  const released = new Promise((resolve) => (site.release = resolve));

  async function bodyOf(path) {
    if (!path.startsWith(FOLDER)) return site.pages[path];
    const file = path.slice(FOLDER.length);
    if (file.endsWith('.css')) return readFile(join(SRC, file));
    const name = file.replace(/^auto\/\w+\/|\.js$/g, '');
    site.fetched.push(name);
    if (held?.test(name)) await released;
    return site.failing?.test(name) ? undefined : readFile(join(built, file));
  }

  const server = createServer(async (request, reply) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname === '/moved.js') return reply.writeHead(302, { location: `${FOLDER}auto.js` }).end();
    const body = await bodyOf(pathname);
    const type = TYPES[extname(pathname)] ?? 'text/plain';
    return reply
      .writeHead(body === undefined ? 404 : 200, { 'content-type': type, 'cache-control': 'no-store', ...headers })
      .end(body);
  });
  await new Promise((resolve) => server.listen(0, LOOPBACK, resolve));
  servers.push(server);
  site.origin = `http://${LOOPBACK}:${server.address().port}`;
  return site;
}

/** Opens a page with `html`. `browser` goes to `openPage`, and the rest to `startSite`. */
export async function openSite(t, html, { browser, pages, ...options } = {}) {
  const site = await startSite({
    pages: { ...pages, '/page.html': `<!doctype html><html lang="en">${html}` },
    ...options,
  });
  const page = await openPage(t, `${site.origin}/page.html`, browser);
  return { site, page };
}

/** Waits for all that the page has called for. The loader's exports are then `window.loader`. */
export const loaded = (page) =>
  page.evaluate(async () => {
    window.loader = await import(document.querySelector('script[type=module][src]').src);
    await window.loader.load();
  });
