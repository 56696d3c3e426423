import { card, disc, held, ink, path, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'arrange',
  order: 30,
  title: 'Slide editor',
  summary: 'Shapes line up along guides, and the slides have a menu of moves.',
  hint: 'Drag a shape until a line shows. Click a slide’s grip for its menu.',
  uses: ['guides', 'snap-to', 'menu', 'lasso'],
  layout: 'wide',
  moveControl: '.slide drag-item button',
  thumbnail: [
    [14, 36, 58].map((y) => card(14, y, 28, 18)),
    well(50, 14, 96, 62),
    ink(62, 26, 40, 6),
    disc('ink', 126, 34, 9),
    path('line', 'M62 14v62'),
    held(62, 48, 44, 16),
  ],
};
