import { disc, ink, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'script',
  order: 40,
  title: 'Playground',
  summary: 'Change any attribute while the page runs, and watch the events.',
  hint: 'Try sort="line" on the first list, or grid="20" on the free item.',
  uses: [],
  thumbnail: [
    [
      [24, 62],
      [45, 106],
      [66, 82],
    ].map(
      ([y, x], row) => well(34, y - 3, 92, 6) + ink(34, y - 3, x - 34, 6) + disc(row === 1 ? 'held' : 'card', x, y, 7),
    ),
  ],
};
