// The files and folders that the manual links to. The site has no repository beside it, so it shows them itself.
import { readFileSync, readdirSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { ROOT } from '../../../../scripts/project.js';
import { escape } from '../escape.js';
import { addressFrom, kindOf, sitePathOf } from './addresses.js';
import { codeBlock } from './code-blocks.js';
import { manualLayout } from './layout.js';

const UNLISTED = /^(\..*|node_modules|dist|site|test-results|package-lock\.json)$/;

/** @param {string} folder */
function childrenOf(folder) {
  const names = readdirSync(join(ROOT, folder)).filter((name) => !UNLISTED.test(name));
  return names.map((name) => posix.join(folder, name));
}

/**
 * @param {string} file
 * @returns {string[]}
 */
const withDescendants = (file) => [
  file,
  ...(kindOf(file) === 'folder' ? childrenOf(file).flatMap(withDescendants) : []),
];

/** @param {string} folder */
function listing(folder) {
  const links = childrenOf(folder).map((file) => {
    const address = addressFrom(sitePathOf(folder), sitePathOf(file));
    return `<li><a href="${address}"><code>${escape(posix.basename(file))}</code></a></li>`;
  });
  return `<ul>${links.join('')}</ul>`;
}

/** @param {string} file */
const sourceOf = (file) => codeBlock(readFileSync(join(ROOT, file), 'utf8'), extname(file).slice(1));

/**
 * @param {string[]} linked Relative to the repository.
 * @param {import('./contents.js').Chapter[]} contents
 * @returns {import('../site-files.js').SiteFiles}
 */
export function repositoryFiles(linked, contents) {
  const files = [...new Set(linked.flatMap(withDescendants))];
  /** @param {import('./addresses.js').Kind} kind */
  const ofKind = (kind) => files.filter((file) => kindOf(file) === kind);

  /** @type {(file: string, show: (file: string) => string) => import('../site-files.js').SiteFile} */
  function pageFor(file, show) {
    const page = { path: sitePathOf(file), title: file, summary: `${file}, from Dragwell’s repository.` };
    const html = () => `<div class="prose"><h1 class="file-name">${escape(file)}</h1>${show(file)}</div>`;
    return [page.path, () => manualLayout({ ...page, html: html() }, contents)];
  }

  return {
    pages: [
      ...ofKind('text').map((file) => pageFor(file, sourceOf)),
      ...ofKind('folder').map((folder) => pageFor(folder, listing)),
    ],
    assets: ofKind('picture').map((file) => [file, () => readFileSync(join(ROOT, file))]),
  };
}
