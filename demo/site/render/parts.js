// The pieces of HTML that the pages share. `root` is the way from a page to the top of the site.
import highlighter from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import xml from 'highlight.js/lib/languages/xml';
import { withPreamble } from './preamble.js';

for (const [name, language] of Object.entries({ css, javascript, xml })) highlighter.registerLanguage(name, language);

/** @param {string} text */
export const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string} root */
export const head = (root) => `
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="${root}/demo/site/logo.svg">
  <link rel="stylesheet" href="${root}/src/theme.css">
  <link rel="stylesheet" href="${root}/demo/site/site.css">
  <link rel="stylesheet" href="${root}/demo/site/workbench.css">
  <script>
    // Before the first paint, so that a chosen scheme does not flash. Storage may be blocked.
    try { document.documentElement.style.colorScheme = localStorage.getItem('dragwell-demo-scheme-v1') ?? ''; } catch {}
  </script>
  <script type="module" src="${root}/demo/site/main.js"></script>`;

/** @param {string} root */
export const header = (root) => `
  <header class="site-header">
    <a class="brand" href="${root}/index.html"><img src="${root}/demo/site/logo.svg" alt="" width="28" height="28">Dragwell</a>
    <nav aria-label="Site">
      <a href="${root}/index.html#examples">Examples</a>
      <a href="${root}/demo/playground.html">Playground</a>
    </nav>
    <button class="scheme" type="button" aria-label="Dark colours" aria-pressed="false">
      <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="8"/><path d="M10 2a8 8 0 0 1 0 16z"/></svg>
    </button>
  </header>`;

export const KEYS = `
  <p class="keys">
    <span><kbd>Tab</kbd> to an item</span>
    <span><kbd>Space</kbd> picks up and drops</span>
    <span><kbd>Arrows</kbd> move</span>
    <span><kbd>Esc</kbd> cancels</span>
    <span class="touch">A swipe scrolls. In a list, hold an item to drag it.</span>
  </p>`;

/**
 * @param {string} html
 * @param {import('./catalog.js').Entry['library']} [library]
 */
export const sourcePanel = (html, library) => `
  <section class="source" aria-label="Source">
    <div class="source-bar">
      <span>${needsScript(html) ? 'HTML and a script' : 'HTML, with no script of its own'}</span>
      <span class="copy-result" role="status"></span>
      <button class="copy-source" type="button">Copy</button>
    </div>
    <pre tabindex="0"><code>${highlighter.highlight(withPreamble(html, library), { language: 'xml' }).value}</code></pre>
  </section>`;

/** @param {string} html */
export const needsScript = (html) => html.includes('<script');

/** @param {string[]} names */
export const usesList = (names) => `<p class="uses">${names.map((name) => `<code>${escape(name)}</code>`).join(' ')}</p>`;
