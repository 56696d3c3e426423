// The files of the site that the repository does not hold.
import { liveFiles } from './live-files.js';
import { manualFiles } from './manual/files.js';
import { playgroundPage } from './playground-page.js';

/** @typedef {[path: string, make: () => string | Buffer | Promise<string>]} SiteFile */

/**
 * @typedef {object} SiteFiles
 * @property {SiteFile[]} pages Vite bundles their scripts and styles.
 * @property {SiteFile[]} assets They are written as they are.
 */

/** @returns {SiteFiles} */
export function allFiles() {
  const manual = manualFiles();
  return { pages: [['playground.html', playgroundPage], ...manual.pages], assets: [...liveFiles(), ...manual.assets] };
}

/**
 * One file, made from what is on disk now. The tests share the dev server, so other paths must cost nothing.
 * @param {string} path
 */
export function makeFile(path) {
  if (path.startsWith('demo/live/')) return new Map(liveFiles()).get(path)?.();
  if (!/^(docs\/|source\/|playground\.html$)/.test(path)) return undefined;
  const { pages, assets } = allFiles();
  return new Map([...pages, ...assets]).get(path)?.();
}
