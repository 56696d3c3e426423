import { card, gap, held, ink, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'drop',
  order: 20,
  title: 'Page builder',
  summary: 'A palette that copies, a page that sorts, and a bin that removes.',
  hint: 'Drag a block onto the page, then edit its text.',
  uses: ['copy', 'accept', 'effect'],
  thumbnail: [
    [14, 30, 46].map((y) => card(22, y, 28, 12)),
    well(58, 11, 80, 68, 5),
    card(62, 15, 72, 14),
    ink(68, 20, 40, 4),
    gap(62, 33, 72, 22),
    card(62, 59, 72, 16),
    held(54, 41, 28, 12),
  ],
};
