// One result of a search, with the matching words marked.
import { create } from '../create.js';

const EXCERPT_LENGTH = 150;
const LEAD_IN = 40;

/**
 * @param {string} text
 * @param {RegExp} words
 */
function excerptOf(text, words) {
  const wanted = text.search(words) - LEAD_IN;
  const start = wanted > 0 ? text.indexOf(' ', wanted) + 1 : 0;
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

/**
 * @param {string} text
 * @param {RegExp} words Captures each match, so that every second piece is one.
 */
const marked = (text, words) =>
  text.split(words).map((piece, index) => (index % 2 ? create('mark', {}, piece) : piece));

/**
 * @param {import('./engine.js').Match} match
 * @param {URL} root The top of the site.
 */
export function resultItem({ address, title, place, text, terms }, root) {
  // The terms hold only letters and digits, so they need no escaping.
  const words = new RegExp(`\\b(${terms.join('|')})\\b`, 'i');
  const link = create(
    'a',
    { href: new URL(address, root).href },
    create('strong', {}, ...marked(title, words)),
    create('small', {}, place),
    create('span', {}, ...marked(excerptOf(text, words), words)),
  );
  return create('li', {}, link);
}
