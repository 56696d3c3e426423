import { disc, ink, path, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'move',
  order: 40,
  title: 'Puck',
  summary: 'It glides on after a flick, and slides along walls that it cannot pass.',
  hint: 'Flick the puck, or try to pull it through a wall.',
  uses: ['momentum', 'obstacles'],
  thumbnail: [
    well(20, 12, 120, 66, 10),
    ink(62, 12, 5, 34, 1),
    ink(104, 44, 5, 34, 1),
    path('gap', 'M34 30q14 44 42 26t24-22'),
    disc('held', 112, 28, 8),
  ],
};
