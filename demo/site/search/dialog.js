// The search dialog: a field, and a list of links that the arrow keys walk.
import { create } from '../create.js';
import { loadSearch } from './engine.js';
import { resultItem } from './result.js';

const MOST_RESULTS = 20;
const PROMPT = 'Search the manual and the examples.';

const root = new URL('.', document.querySelector('.brand').href);

const field = create('input', { type: 'search', ariaLabel: 'Search', placeholder: 'An attribute, an event, a task…' });
const closeButton = create('button', { type: 'button' }, 'Close');
const form = create('form', { role: 'search' }, field, closeButton);
const status = create('p', { role: 'status' }, PROMPT);
const list = create('ul', {});
const dialog = create('dialog', { className: 'site-search-dialog', ariaLabel: 'Search the site' }, form, status, list);
document.body.append(dialog);

/** @type {ReturnType<typeof loadSearch> | undefined} */
let loading;

/** The search, or undefined if it could not be loaded. Then the next call tries again. */
async function getSearch() {
  loading ??= loadSearch(new URL('docs/search.json', root));
  try {
    return await loading;
  } catch {
    loading = undefined;
    status.textContent = 'Search could not be loaded. Check your connection.';
  }
}

/**
 * @param {string} query
 * @param {number} count
 */
function summaryOf(query, count) {
  if (!query) return PROMPT;
  if (count === 0) return `Nothing matches “${query}”.`;
  if (count > MOST_RESULTS) return `The best ${MOST_RESULTS} of ${count} results`;
  return count === 1 ? '1 result' : `${count} results`;
}

async function showResults() {
  const search = await getSearch();
  if (!search) return;
  const query = field.value.trim();
  const matches = search(query);
  list.replaceChildren(...matches.slice(0, MOST_RESULTS).map((match) => resultItem(match, root)));
  list.scrollTop = 0;
  status.textContent = summaryOf(query, matches.length);
}

/** @param {SubmitEvent} event */
async function openFirstResult(event) {
  event.preventDefault();
  await showResults();
  list.querySelector('a')?.click();
}

/** @param {number} step */
function moveFocus(step) {
  const stops = [field, ...list.querySelectorAll('a')];
  stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
}

const KEYS = {
  ArrowDown: () => moveFocus(1),
  ArrowUp: () => moveFocus(-1),
  // In a search field, the first Escape would only clear the text.
  Escape: () => dialog.close(),
};

field.addEventListener('input', showResults);
form.addEventListener('submit', openFirstResult);
closeButton.addEventListener('click', () => dialog.close());
dialog.addEventListener('keydown', (event) => {
  if (!Object.hasOwn(KEYS, event.key) || event.isComposing) return;
  event.preventDefault();
  KEYS[event.key]();
});
dialog.addEventListener('click', ({ target }) => {
  // A click on the backdrop has the dialog as its target. A result may be on this very page.
  if (target === dialog || target.closest('a')) dialog.close();
});

export function openSearch() {
  dialog.showModal();
  field.select();
  getSearch();
}
