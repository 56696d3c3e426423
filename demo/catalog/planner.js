import { card, gap, held, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'organise',
  order: 40,
  title: 'Week planner',
  summary: 'Tabs and a folded section open under a drag that rests on them.',
  hint: 'Hold a task over another day until it opens. With keys, pick it up and press Tab.',
  uses: ['drag-spring', 'group', 'undoable'],
  moveControl: 'drag-item button',
  thumbnail: [
    [30, 51, 93, 114].map((x) => card(x, 10, 17, 13)),
    gap(72, 10, 17, 13),
    well(30, 28, 101, 52, 5),
    [32, 47].map((y) => card(34, y, 93, 12)),
    held(76, 18, 62, 12),
  ],
};
