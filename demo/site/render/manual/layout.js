// A page of the manual: its text between the list of pages and its table of contents.
import { escape } from '../escape.js';
import { neighbours, sitePage } from '../parts.js';
import { addressFrom, rootFrom } from './addresses.js';
import { inReadingOrder } from './contents.js';

/** @typedef {import('./contents.js').Chapter} Chapter */
/** @typedef {import('./article.js').Article['headings']} Headings */

/**
 * @param {Chapter[]} chapters
 * @param {string} path The page that the list is on.
 * @returns {string}
 */
function pageList(chapters, path) {
  if (!chapters.length) return '';
  const items = chapters.map(({ article, label, children }) => {
    const current = article.path === path ? ' aria-current="page"' : '';
    return `<li><a href="${addressFrom(path, article.path)}"${current}>${escape(label)}</a>${pageList(children, path)}</li>`;
  });
  return `<ul>${items.join('')}</ul>`;
}

/** @param {Headings} headings */
function tableOfContents(headings) {
  const listed = headings.filter(({ depth }) => depth === 2 || depth === 3);
  if (!listed.length) return '';
  const items = listed.map(
    ({ depth, id, text }) => `<li class="depth-${depth}"><a href="#${id}">${escape(text)}</a></li>`,
  );
  return `<nav class="toc" aria-label="On this page"><p>On this page</p><ul>${items.join('')}</ul></nav>`;
}

/**
 * @param {{ path: string, title: string, summary: string, html: string, headings?: Headings }} page
 * @param {Chapter[]} contents
 */
export function manualLayout({ path, title, summary, html, headings = [] }, contents) {
  const root = rootFrom(path);
  const pages = `<nav class="pages" aria-label="Manual"><p>Manual</p>${pageList(contents, path)}</nav>`;
  const toc = tableOfContents(headings);
  const extraHead = `<link rel="stylesheet" href="${root}/demo/site/manual/manual.css">
  <link rel="stylesheet" href="${root}/demo/site/manual/prose.css">
  <script type="module" src="${root}/demo/site/manual/main.js"></script>`;
  // A narrow window shows the first copy of the navigation, and a wide one the second.
  const body = `
  <div class="manual">
    <nav class="folded" aria-label="Contents"><details><summary>Contents</summary><div>${pages}${toc}</div></details></nav>
    <div class="rail">${pages}${toc}</div>
    <main id="content">${html}</main>
  </div>`;
  return sitePage({ root, area: 'Manual', title, summary, extraHead, body });
}

/**
 * @param {Chapter} chapter
 * @param {Chapter[]} contents
 */
export function chapterPage(chapter, contents) {
  const { path, summary, headings, html } = chapter.article;
  const chapters = inReadingOrder(contents);
  const index = chapters.indexOf(chapter);
  const [previous, next] = [chapters[index - 1], chapters[index + 1]].map(
    (other) => other && { href: addressFrom(path, other.article.path), title: other.label },
  );
  const text = `<div class="prose">${html}</div>${neighbours('More pages', previous, next)}`;
  return manualLayout({ path, title: chapter.label, summary, headings, html: text }, contents);
}
