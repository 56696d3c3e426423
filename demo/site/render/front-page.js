import { CHAPTERS, markupOf } from './catalog.js';
import { escape } from './escape.js';
import { KEYS, head, header, kitScript, needsScript, sourcePanel } from './parts.js';

/** @param {import('./catalog.js').Example} example */
const card = ({ name, title, summary, thumbnail }) => `
  <li>
    <svg viewBox="0 0 160 90" aria-hidden="true">${thumbnail.flat().join('')}</svg>
    <h4><a href="demo/${name}.html">${escape(title)}</a>${needsScript(markupOf(name)) ? '' : ' <small>No script</small>'}</h4>
    <p>${escape(summary)}</p>
  </li>`;

const gallery = () =>
  CHAPTERS.map(({ title, hue, examples }) => `<h3>${title}</h3><ul class="gallery" style="--tint: ${hue}">${examples.map(card).join('')}</ul>`).join('');

/**
 * The markup between the page's "sample" comments, without its indentation.
 * @param {string} html
 */
function sampleIn(html) {
  const [, indent, sample] = /( *)<!-- sample -->\r?\n([^]*?) *<!-- end of sample -->/.exec(html);
  return sample.replace(new RegExp(`^${indent}`, 'gm'), '');
}

/**
 * index.html, with its "insert" comments filled in.
 * @param {string} html
 */
export function frontPage(html) {
  const inserts = {
    head: head('.') + kitScript('.'),
    header: header('.'),
    kanban: markupOf('kanban'),
    keys: KEYS,
    source: sourcePanel('.', sampleIn(html)),
    gallery: gallery(),
  };
  return html.replace(/<!-- insert (\w+) -->/g, (_, name) => inserts[name]);
}
