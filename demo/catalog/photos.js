import { card, gap, held, path } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'sort',
  order: 40,
  title: 'Photo grid',
  summary: 'Mixed sizes in a CSS grid. The preview is the layout that the drop gives.',
  hint: 'Move a large picture among the small ones.',
  uses: ['label'],
  thumbnail: [
    card(26, 12, 52, 43),
    card(82, 12, 24, 19),
    card(110, 12, 24, 43),
    card(26, 59, 24, 19),
    card(54, 59, 80, 19),
    path('ink', 'm31 50 14-21 11 14 6-7 11 14z'),
    gap(82, 36, 24, 19),
    held(90, 42, 24, 19),
  ],
};
