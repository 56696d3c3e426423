import { extendAnnouncement } from '../../dom/live-region.js';
import { distance } from '../../geometry/vector.js';
import type { Drag } from '../drag/drag.js';
import { isSamePlace } from '../drag/indices.js';
import { findTable, translate } from '../model/messages.js';

let hasUserMoved = false;

/** Says how to go on from a pick-up, until the user has shown that they know. */
export function hintHowToMove(drag: Drag): void {
  if (hasUserMoved) return;
  const { item, signal } = drag;
  // Instructions that the author has replaced may name other keys, or be in a language of their own.
  const [table] = findTable(item, 'instructions');
  if (table.howToMove) extendAnnouncement(translate(item, 'howToMove'));
  const start = drag.offset;
  signal.addEventListener('abort', () => {
    hasUserMoved = !drag.canceled && (drag.from ? !isSamePlace(drag.from, drag.to) : distance(start, drag.offset) > 0);
  });
}
