import { card, gap, held, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'organise',
  order: 50,
  title: 'Swipe to dismiss',
  summary: 'A notification that is swiped aside is removed, and Undo brings it back.',
  hint: 'Swipe one to either side. With keys, pick it up and press Delete.',
  uses: ['revert', 'axis', 'undoable'],
  moveControl: 'drag-item button',
  thumbnail: [
    well(44, 8, 72, 74, 8),
    [14, 58].map((y) => card(49, y, 62, 18)),
    gap(49, 36, 62, 18),
    held(84, 36, 62, 18),
  ],
};
