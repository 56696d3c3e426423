// What search looks through: the manual's passages and the gallery's entries.
import { EXAMPLES } from '../catalog.js';

/**
 * @typedef {object} SearchRecord
 * @property {string} address From the top of the site.
 * @property {string} title
 * @property {string} place The page that it is on, and the heading that it is under.
 * @property {string} text
 */

/**
 * @param {import('./contents.js').Chapter[]} chapters
 * @returns {SearchRecord[]}
 */
export function searchRecords(chapters) {
  const passages = chapters.flatMap(({ article, label }) =>
    article.passages.map(({ id, title, text, heading }) => ({
      address: `${article.path}#${id}`,
      title,
      place: heading ? `${label} › ${heading}` : label,
      text: text.replace(/\s+/g, ' ').trim(),
    })),
  );
  const examples = EXAMPLES.map(({ name, title, summary, uses }) => ({
    address: `demo/${name}.html`,
    title,
    place: 'Examples',
    text: `${summary} Uses ${uses.join(', ')}.`,
  }));
  return [...passages, ...examples];
}
