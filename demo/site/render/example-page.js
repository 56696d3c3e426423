import { EXAMPLES } from './catalog.js';
import { escape } from './escape.js';
import { KEYS, kitScript, neighbours, sitePage, sourcePanel, usesList } from './parts.js';

/** @param {import('./catalog.js').Example | undefined} example */
const linkTo = (example) => example && { href: `${example.name}.html`, title: example.title };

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
  const body = `
  <main id="content">
    <div class="intro">
      <h1>${escape(title)}</h1>
      <p>${escape(summary)}</p>
      ${uses.length ? usesList(uses) : ''}
    </div>
    <div class="workbench${isWide ? ' wide' : ''}">
      <div>${library ? framedStage(example) : stage(example, html)}${KEYS}
      </div>${sourcePanel('..', html, library)}
    </div>${neighbours('More examples', linkTo(EXAMPLES[index - 1]), linkTo(EXAMPLES[index + 1]))}
  </main>`;
  return sitePage({ root: '..', area: 'Examples', title, summary, extraHead: kitScript('..'), body });
}
