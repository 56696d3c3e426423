// README.md, CHANGELOG.md and the pages in docs/, parsed.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { marked } from 'marked';
import { ROOT, filesIn } from '../../../scripts/project.js';

/** @param {string} path Relative to the repository. */
export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** All of a page's tokens in order, the nested ones too. */
function tokensOf(markdown) {
  const tokens = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void (token.type !== 'space' && tokens.push(token)));
  return tokens;
}

export const PAGES = ['README.md', 'CHANGELOG.md', ...filesIn(join(ROOT, 'docs'), '.md', { recursive: true }).map((file) => relative(ROOT, file))].map((path) => {
  const markdown = read(path);
  return { path, markdown, tokens: tokensOf(markdown) };
});

/** The fenced blocks. `from` and `runBy` are the paths in a comment before the block. */
export const BLOCKS = PAGES.flatMap(({ path, markdown, tokens }) =>
  tokens.flatMap(({ type, lang, text, raw }, index) => {
    if (type !== 'code') return [];
    const comment = tokens[index - 1]?.type === 'html' ? tokens[index - 1].raw : '';
    const [from, runBy] = [/<!-- from: (\S+) -->/, /<!-- run by: (\S+) -->/].map((pattern) => pattern.exec(comment)?.[1]);
    const line = markdown.slice(0, markdown.indexOf(raw)).split('\n').length;
    return [{ page: path, name: `${path}:${line}`, lang, text, from, runBy }];
  }),
);
