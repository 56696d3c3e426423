// The manual's pages, in the order of its navigation.
import { readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { marked } from 'marked';
import { ROOT, filesIn } from '../../../../scripts/project.js';
import { targetOf } from './addresses.js';
import { Article } from './article.js';
import { textOf } from './text.js';

/** @typedef {{ article: Article, label: string, children: Chapter[] }} Chapter */

/** The dev server asks for the whole manual at each request. @type {Map<string, Article>} */
const articles = new Map();

/** @param {string} file */
function articleOf(file) {
  const markdown = readFileSync(join(ROOT, file), 'utf8');
  if (articles.get(file)?.markdown !== markdown) articles.set(file, new Article(file, markdown));
  return articles.get(file);
}

function markdownFiles() {
  const files = [...filesIn(join(ROOT, 'docs'), '.md', { recursive: true }), ...filesIn(ROOT, '.md')];
  return files.map((file) => relative(ROOT, file).replaceAll(sep, '/'));
}

/**
 * The pages that the first column of the README's tables links to, with their names there.
 * @param {string} readme
 * @returns {[file: string | undefined, label: string][]}
 */
function listedIn(readme) {
  const rows = marked.lexer(readme).flatMap((token) => (token.type === 'table' ? token.rows : []));
  const links = rows.flatMap(([first]) => first.tokens.filter(({ type }) => type === 'link'));
  return links.map((link) => [targetOf('README.md', link.href)?.file, textOf(link)]);
}

/**
 * The page that a folder's pages stand under: docs/plugins.md for docs/plugins/tree.md, or else the folder's README.
 * @param {string} file
 * @param {string[]} files
 */
function parentOf(file, files) {
  const folder = posix.dirname(file);
  if (!folder.includes('/')) return undefined;
  const parent = [`${folder}.md`, `${folder}/README.md`, `${folder}/index.md`].find((name) => files.includes(name));
  return parent === file ? undefined : parent;
}

/**
 * The README, then the pages of its table, then those that it lacks.
 * @param {string[]} files Relative to the repository.
 * @param {string} readme
 * @returns {{ file: string, label?: string, parent?: string }[]}
 */
export function arrange(files, readme) {
  const labels = new Map([['README.md', 'Overview'], ...listedIn(readme).filter(([file]) => files.includes(file))]);
  const ordered = new Set([...labels.keys(), ...files]);
  return [...ordered].map((file) => ({ file, label: labels.get(file), parent: parentOf(file, files) }));
}

/** @returns {Chapter[]} */
export function readContents() {
  const entries = arrange(markdownFiles(), articleOf('README.md').markdown);

  /** @type {(parent: string | undefined) => Chapter[]} */
  function chaptersUnder(parent) {
    const children = entries.filter((entry) => entry.parent === parent);
    return children.map(({ file, label }) => {
      const article = articleOf(file);
      return { article, label: label ?? article.title, children: chaptersUnder(file) };
    });
  }
  return chaptersUnder(undefined);
}

/**
 * @param {Chapter[]} chapters
 * @returns {Chapter[]}
 */
export const inReadingOrder = (chapters) =>
  chapters.flatMap((chapter) => [chapter, ...inReadingOrder(chapter.children)]);
