// Where each file of the repository is on the site. Paths are relative, and written with forward slashes.
import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../../../../scripts/project.js';
import { EXAMPLES } from '../catalog.js';

/** @typedef {'manual' | 'gallery' | 'picture' | 'folder' | 'text' | 'missing'} Kind */

/**
 * @param {string} file
 * @returns {Kind}
 */
export function kindOf(file) {
  const stats = !file.startsWith('..') && statSync(join(ROOT, file), { throwIfNoEntry: false });
  if (!stats) return 'missing';
  if (stats.isDirectory()) return 'folder';
  if (/^(docs\/.+|[^/]+)\.md$/.test(file)) return 'manual';
  if (EXAMPLES.some(({ name }) => file === `demo/${name}.html`)) return 'gallery';
  return /\.(png|jpe?g|gif|webp|avif|svg|webm|mp4)$/.test(file) ? 'picture' : 'text';
}

/** @param {string} file */
function manualPathOf(file) {
  if (file === 'README.md') return 'docs/index.html';
  const inDocs = file.startsWith('docs/') ? file : `docs/${file.toLowerCase()}`;
  return inDocs.replace(/\.md$/, '.html');
}

/**
 * Many hosts hide names that start with a dot.
 * @param {string} path
 */
const visible = (path) => path.replaceAll('/.', '/dot-');

/** @param {string} file */
export function sitePathOf(file) {
  switch (kindOf(file)) {
    case 'manual':
      return manualPathOf(file);
    case 'folder':
      return visible(posix.join('source', file, 'index.html'));
    case 'text':
      return visible(`source/${file}.html`);
    default:
      return file;
  }
}

/**
 * The address that leads from one path of the site to another.
 * @param {string} from
 * @param {string} to
 */
export const addressFrom = (from, to) => encodeURI(posix.relative(`/${posix.dirname(from)}`, `/${to}`));

/**
 * The way from a page to the top of the site.
 * @param {string} path
 */
export const rootFrom = (path) => addressFrom(path, '');

/**
 * The file that an address in a Markdown file points to; undefined for another site, or a place on the same page.
 * @param {string} markdownFile
 * @param {string} address
 * @returns {{ file: string, hash: string } | undefined}
 */
export function targetOf(markdownFile, address) {
  if (/^([a-z][\w+.-]*:|\/\/|#|$)/i.test(address)) return undefined;
  const [, path, hash] = /^([^?#]*)[^#]*(.*)$/.exec(address);
  const folder = path.startsWith('/') ? '.' : posix.dirname(markdownFile);
  return { file: posix.join(folder, decodeURI(path)).replace(/\/$/, ''), hash };
}
