// The search button and its key. The dialog and its library load when they are first wanted.
import { create } from '../create.js';

const button = document.querySelector('.site-search');

async function open() {
  const { openSearch } = await import('./dialog.js');
  openSearch();
}

// The style sheet draws the hint, so that it is no part of the button's label.
const hint = create('kbd', { ariaHidden: 'true' });
hint.dataset.keys = /Mac|iPad/.test(navigator.userAgent) ? '⌘ K' : 'Ctrl K';
button.append(hint);
button.addEventListener('click', open);

addEventListener('keydown', (event) => {
  if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
  event.preventDefault();
  open();
});
