// The log of events, newest first.
import { create } from '../create.js';

const MOST_LINES = 100;

const log = document.querySelector('#log');

/** @param {import('../frame/messages.js').Line} line */
export function addLine({ type, text }) {
  // A run of moves takes one line.
  if (type.endsWith('-move') && log.firstChild?.dataset.type === type) log.firstChild.remove();
  const item = create('li', {}, create('b', {}, type), ` ${text}`);
  item.dataset.type = type;
  log.prepend(item);
  log.children[MOST_LINES]?.remove();
}

export const clearLog = () => log.replaceChildren();
