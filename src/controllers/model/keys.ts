import type { Keys } from '../../types/settings.js';

/** The keys for each action, as `configure` has left them. */
export const keys: Keys = {
  pick: [' ', 'Enter'],
  drop: [' ', 'Enter'],
  cancel: ['Escape'],
  up: ['ArrowUp'],
  down: ['ArrowDown'],
  left: ['ArrowLeft'],
  right: ['ArrowRight'],
  first: ['Home'],
  last: ['End'],
  next: ['Tab'],
  remove: ['Delete', 'Backspace'],
};
