import { card, disc, held } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'move',
  order: 10,
  title: 'Notes on a canvas',
  summary: 'Notes keep to the grid and stay under the pointer at any zoom.',
  hint: 'Change the zoom, then drag a note by its title.',
  uses: ['grid', 'bounds', 'raise', 'handle'],
  thumbnail: [
    Array.from({ length: 45 }, (_, i) => disc('ink', 24 + (i % 9) * 14, 17 + Math.floor(i / 9) * 14, 1)),
    card(24, 17, 42, 28),
    card(94, 45, 42, 28),
    held(60, 31, 42, 28),
  ],
};
