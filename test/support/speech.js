import { onCleanup } from './cleanup.js';

/** It follows each pick-up until a page's first move, so it depends on the tests before. */
const HOW_TO_MOVE = /\s(Move with the arrow keys|Déplacez avec les flèches).*/;

/** A live array of what is announced, without the hint on how to move. `speakers` has the live region behind each. */
export function listenToSpeech(root = document) {
  const spoken = Object.defineProperty([], 'speakers', { value: [] });
  const observer = new MutationObserver((records) => {
    for (const { target } of records) {
      if (!target.hasAttribute?.('aria-live')) continue;
      spoken.push(target.textContent.replace(HOW_TO_MOVE, '').trim());
      spoken.speakers.push(target);
    }
  });
  observer.observe(root, { subtree: true, childList: true });
  onCleanup(() => observer.disconnect());
  return spoken;
}
