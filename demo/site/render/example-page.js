import { EXAMPLES } from './catalog.js';
import { KEYS, escape, head, header, sourcePanel, usesList } from './parts.js';

/**
 * @param {import('./catalog.js').Example | undefined} example
 * @param {'prev' | 'next'} rel
 */
const linkTo = (example, rel) =>
  example ? `<a rel="${rel}" href="${example.name}.html"><small>${rel === 'next' ? 'Next' : 'Previous'}</small> ${escape(example.title)}</a>` : '';

/**
 * @param {import('./catalog.js').Example} example
 * @param {string} html
 */
const stage = ({ hint }, html) => `
  <div class="stage">
    <p class="hint">${escape(hint)}</p>
${html}
  </div>`;

/**
 * A library restyles the whole document, so its example gets one of its own.
 * @param {import('./catalog.js').Example} example
 */
const framedStage = ({ name, title, hint }) => `
  <div class="stage framed">
    <p class="hint">${escape(hint)} <a href="live/${name}.html">Open it as a whole page</a></p>
    <iframe src="live/${name}.html" title="${escape(title)}"></iframe>
  </div>`;

/**
 * The page on which an example runs beside its source.
 * @param {import('./catalog.js').Example} example
 * @param {string} html
 */
export function examplePage(example, html) {
  const { title, summary, uses, library } = example;
  const isWide = library || example.layout === 'wide';
  const index = EXAMPLES.indexOf(example);
  return `<!doctype html>
<html lang="en">
<head>${head('..')}
  <title>${escape(title)} · Dragwell</title>
  <meta name="description" content="${escape(summary)}">
</head>
<body>${header('..')}
  <main>
    <div class="intro">
      <h1>${escape(title)}</h1>
      <p>${escape(summary)}</p>
      ${uses.length ? usesList(uses) : ''}
    </div>
    <div class="workbench${isWide ? ' wide' : ''}">
      <div>${library ? framedStage(example) : stage(example, html)}${KEYS}
      </div>${sourcePanel(html, library)}
    </div>
    <nav class="neighbours" aria-label="More examples">${linkTo(EXAMPLES[index - 1], 'prev')}${linkTo(EXAMPLES[index + 1], 'next')}</nav>
  </main>
</body>
</html>`;
}
