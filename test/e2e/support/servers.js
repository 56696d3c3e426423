// Servers on loopback, which stop when the file's tests end. Start them at the top of the file.
import { after } from 'node:test';
import { startDevServer } from '@web/dev-server';
import { SERVER_HOSTNAME, freePort, sourceServing } from '../../../scripts/serving.js';
import { bundledServing, keptByBrowser } from '../../../scripts/testing/bundled-serving.js';

const servers = [];
after(() => Promise.all(servers.map((server) => server.stop())));

async function serve(config, pages) {
  const port = await freePort();
  const extraPages = { name: 'extra-pages', serve: ({ path }) => pages[path] };
  servers.push(
    await startDevServer({
      config: { ...config, port, plugins: [extraPages, ...(config.plugins ?? [])] },
      autoExitProcess: false,
      logStartMessage: false,
      readCliArgs: false,
      readFileConfig: false,
    }),
  );
  return `http://localhost:${port}`;
}

/** Serves the repository as `npm start` does, plus `pages` (`{ '/page.html': text }`). Gives the origin. */
export const serveSource = (pages = {}) => serve(sourceServing(), pages);

/** The same, but `dragwell` and its entries are bundled, so a page loads much sooner. */
export const serveBundled = (pages = {}) => serve(bundledServing(), pages);

/** Serves a folder's files as they are, plus `pages`. Gives the origin. */
export const serveFolder = (rootDir, pages = {}) =>
  serve({ rootDir, hostname: SERVER_HOSTNAME, middleware: [keptByBrowser(/\.(js|css)$/)] }, pages);
