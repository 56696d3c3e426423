// The manual's fenced blocks: code to read, and examples that run.
import { codePanel, playgroundLink } from '../code-panel.js';
import { escape } from '../escape.js';
import { addressFrom, rootFrom } from './addresses.js';

const LANGUAGE_NAMES = { js: 'JavaScript', ts: 'TypeScript', sh: 'Shell', vue: 'Vue', svelte: 'Svelte', text: 'Text' };

/**
 * HTML with the kit's elements runs, unless a comment says that it is part of a file or needs a test's set-up.
 * @param {import('marked').Tokens.Code} block
 * @param {string} comment What stands before the block.
 */
export function isRunnable({ lang, text }, comment) {
  return lang === 'html' && /<(drag-item|drop-zone|sortable-list)\b/.test(text) && !/<!-- (from|run by):/.test(comment);
}

/**
 * @param {string} code
 * @param {string} [language]
 * @param {string} [caption] HTML. By default, the language's name.
 */
export function codeBlock(code, language, caption) {
  language ||= 'text';
  caption ??= LANGUAGE_NAMES[language] ?? escape(language.toUpperCase());
  return codePanel({ code, language, caption });
}

/**
 * A board, a dashboard or a table gets the page's whole width, below its source.
 * @param {string} markup
 */
const needsWidth = (markup) => /columns\b|<table\b/.test(markup);

/**
 * Each example has a frame of its own, since its ids, groups and styles are written for an empty page.
 * @param {{ path: string, title: string, markup: string }} example
 * @param {string} pagePath
 */
export const runningExample = ({ path, title, markup }, pagePath) => `
  <div class="example${needsWidth(markup) ? ' wide' : ''}">
    ${codePanel({ code: markup, language: 'html', caption: 'HTML', action: playgroundLink(rootFrom(pagePath)) })}
    <div class="result">
      <iframe src="${addressFrom(pagePath, path)}" title="${escape(title)}" loading="lazy"></iframe>
      <p class="outcome">Try it: drag, or press Space on an item.</p>
    </div>
  </div>`;
