import { arrow, card, held, path, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'script',
  order: 30,
  title: 'Slow server',
  summary: 'A drop shows at once, and goes back if the server refuses it.',
  hint: 'Ship several orders without waiting for the answers.',
  uses: ['waitUntil', 'pending'],
  thumbnail: [
    well(20, 16, 46, 58, 5),
    well(94, 16, 46, 58, 5),
    card(24, 20, 38, 13),
    card(24, 37, 38, 13),
    arrow(73, 45),
    held(98, 20, 38, 13),
    path('line', 'M117 46a7 7 0 1 1-7 7'),
  ],
};
