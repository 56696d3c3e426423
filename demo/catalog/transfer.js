import { card, disc, gap, held, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'drop',
  order: 40,
  title: 'Between windows',
  summary: 'Items leave the page, for a text field, another app or a list in another window.',
  hint: 'Drag an item into the text field, or into a second window.',
  uses: ['transfer'],
  thumbnail: [
    well(16, 16, 56, 58, 5),
    well(88, 16, 56, 58, 5),
    [16, 88].map((x) => disc('ink', x + 7, 22, 1.6) + disc('ink', x + 13, 22, 1.6) + card(x + 4, 28, 48, 12)),
    gap(92, 44, 48, 12),
    held(60, 50, 48, 12),
  ],
};
