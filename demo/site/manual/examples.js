// Each running example gets the height that it needs, and a line that says what came of the last drag.
import { create } from '../create.js';
import { listenToFrame } from '../frame/messages.js';

/** An example that is as tall as its window would otherwise grow without end. */
const MAX_HEIGHT = 640;

/** The steps on the way would hide the outcome. The playground lists them all. */
const isOutcome = (/** @type {string} */ type) => !type.startsWith('drag-');

for (const result of document.querySelectorAll('.result')) {
  const frame = result.querySelector('iframe');
  let tallest = 0;
  listenToFrame(() => frame, {
    onLine({ type, text }) {
      if (isOutcome(type)) result.querySelector('.outcome').replaceChildren(create('b', {}, type), ` ${text}`);
    },
    onHeight(height) {
      // It never shrinks, so that the page holds still during a drag.
      tallest = Math.max(tallest, Math.min(height, MAX_HEIGHT));
      frame.style.minHeight = `${tallest}px`;
    },
  });
  // A frame that loaded before this script has already reported its height.
  frame.style.minHeight = `${Math.min(frame.contentDocument?.body?.offsetHeight ?? 0, MAX_HEIGHT)}px`;
}
