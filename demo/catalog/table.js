import { card, gap, held, ink } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'sort',
  order: 30,
  title: 'Table rows',
  summary: 'Wrap the markup that you have. Rows keep their column widths and their state.',
  hint: 'Tick a box, then move its row.',
  uses: ['items', 'handle'],
  thumbnail: [
    card(24, 12, 112, 66, 5),
    [20, 34, 66].map((y) => ink(32, y, 6, 4) + ink(46, y, 44, 4) + ink(104, y, 22, 4)),
    gap(27, 45, 106, 13),
    held(31, 49, 112, 12),
  ],
};
