// The pieces of HTML that the pages share. `root` is the way from a page to the top of the site.
import { codePanel, playgroundLink } from './code-panel.js';
import { escape } from './escape.js';
import { withPreamble } from './preamble.js';

/** @param {string} root */
export const head = (root) => `
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="${root}/demo/site/logo.svg">
  <link rel="stylesheet" href="${root}/src/theme.css">
  <link rel="stylesheet" href="${root}/demo/site/site.css">
  <link rel="stylesheet" href="${root}/demo/site/workbench.css">
  <link rel="stylesheet" href="${root}/demo/site/search/search.css">
  <script>
    // Before the first paint, so that a chosen scheme does not flash. Storage may be blocked.
    try { document.documentElement.style.colorScheme = localStorage.getItem('dragwell-demo-scheme-v1') ?? ''; } catch {}
  </script>
  <script type="module" src="${root}/demo/site/main.js"></script>`;

/**
 * For the pages that have the kit's elements in their own document.
 * @param {string} root
 */
export const kitScript = (root) => `<script type="module" src="${root}/demo/site/gallery.js"></script>`;

const AREAS = { Manual: 'docs/index.html', Examples: 'index.html#examples', Playground: 'playground.html' };

/**
 * @param {string} root
 * @param {keyof typeof AREAS} [current]
 */
const areaLinks = (root, current) =>
  Object.entries(AREAS).map(([area, path]) => `<a href="${root}/${path}"${area === current ? ' aria-current="true"' : ''}>${area}</a>`).join('');

/**
 * @param {string} root
 * @param {keyof typeof AREAS} [area] The part of the site that the page is in.
 */
export const header = (root, area) => `
  <header class="site-header">
    <a class="site-skip" href="#content">Skip to the content</a>
    <a class="brand" href="${root}/index.html"><img src="${root}/demo/site/logo.svg" alt="" width="28" height="28">Dragwell</a>
    <nav aria-label="Site">${areaLinks(root, area)}</nav>
    <button class="site-search" type="button" aria-label="Search the site" aria-haspopup="dialog" aria-keyshortcuts="Control+K Meta+K">
      <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="9" cy="9" r="6"/><path d="m13.5 13.5 4 4"/></svg>
      <span>Search</span>
    </button>
    <button class="scheme" type="button" aria-label="Dark colours" aria-pressed="false">
      <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="8"/><path d="M10 2a8 8 0 0 1 0 16z"/></svg>
    </button>
  </header>`;

/**
 * A whole page. `extraHead` and `body` are HTML, and the body has an element with the id "content".
 * @param {{ root: string, area: keyof typeof AREAS, title: string, summary: string, extraHead: string, body: string }} page
 */
export const sitePage = ({ root, area, title, summary, extraHead, body }) => `<!doctype html>
<html lang="en">
<head>${head(root)}
  ${extraHead}
  <title>${escape(title)} · Dragwell</title>
  <meta name="description" content="${escape(summary)}">
</head>
<body>${header(root, area)}
${body}
</body>
</html>`;

/** @typedef {{ href: string, title: string }} Neighbour */

/**
 * @param {string} label
 * @param {Neighbour | undefined} previous
 * @param {Neighbour | undefined} next
 */
export const neighbours = (label, previous, next) => `
  <nav class="neighbours" aria-label="${label}">
    ${previous ? `<a rel="prev" href="${previous.href}"><small>Previous</small> ${escape(previous.title)}</a>` : ''}
    ${next ? `<a rel="next" href="${next.href}"><small>Next</small> ${escape(next.title)}</a>` : ''}
  </nav>`;

export const KEYS = `
  <p class="keys">
    <span><kbd>Tab</kbd> to an item</span>
    <span><kbd>Space</kbd> picks up and drops</span>
    <span><kbd>Arrows</kbd> move</span>
    <span><kbd>Esc</kbd> cancels</span>
    <span class="touch">A swipe scrolls. In a list, hold an item to drag it.</span>
  </p>`;

/**
 * An example's source, as a visitor would paste it.
 * @param {string} root
 * @param {string} html
 * @param {import('./catalog.js').Entry['library']} [library]
 */
export const sourcePanel = (root, html, library) =>
  codePanel({
    code: withPreamble(html, library),
    language: 'html',
    caption: needsScript(html) ? 'HTML and a script' : 'HTML, with no script',
    action: playgroundLink(root),
  });

/** @param {string} html */
export const needsScript = (html) => html.includes('<script');

/** @param {string[]} names */
export const usesList = (names) => `<p class="uses">${names.map((name) => `<code>${escape(name)}</code>`).join(' ')}</p>`;
