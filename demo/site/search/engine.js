// Finds passages of the manual, and examples, by their words.
import MiniSearch from 'minisearch';

/** @typedef {import('../render/manual/search-records.js').SearchRecord} SearchRecord */
/** @typedef {SearchRecord & { terms: string[] }} Match `terms` are the record's words that matched. */

/** @param {string} text */
const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/**
 * @param {URL} address Of the records.
 * @returns {Promise<(query: string) => Match[]>}
 */
export async function loadSearch(address) {
  const response = await fetch(address);
  /** @type {SearchRecord[]} */
  const records = await response.json();
  const index = new MiniSearch({ fields: ['title', 'place', 'text'], tokenize: wordsOf });
  index.addAll(records.map((record, id) => ({ ...record, id })));

  return (query) => {
    const isWholeTitle = (id) => wordsOf(records[id].title).join() === wordsOf(query).join();
    const results = index.search(query, {
      combineWith: 'AND',
      prefix: true,
      fuzzy: (word) => (word.length > 4 ? 1 : 0),
      boost: { title: 3, place: 0.5 },
      boostDocument: (id) => (isWholeTitle(id) ? 4 : 1),
    });
    return results.map(({ id, terms }) => ({ ...records[id], terms }));
  };
}
