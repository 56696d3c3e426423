import { card, gap, held, ink, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'sort',
  order: 70,
  title: '10,000 rows',
  summary: 'All in the DOM, with no virtualiser, and a meter for the frames on your device.',
  hint: 'Hold a row near the top or bottom edge to scroll.',
  uses: ['items'],
  thumbnail: [
    [0, 1, 2, 4, 5, 6, 7].map((row) => card(36, 10 + row * 9, 80, 7, 2)),
    gap(36, 37, 80, 7, 2),
    well(121, 10, 4, 70),
    ink(121, 54, 4, 8),
    held(42, 40, 74, 7, 2),
  ],
};
