import { card, gap, held, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'organise',
  order: 20,
  title: 'File picker',
  summary: 'Draw a box round some files, and drag them all at once.',
  hint: 'Start between the files. Shift adds to the selection. On a touch screen, hold first.',
  uses: ['lasso', 'multiple', 'group'],
  thumbnail: [
    well(20, 10, 120, 70, 5),
    [
      [32, 18],
      [110, 18],
      [32, 48],
      [58, 48],
      [84, 48],
      [110, 48],
    ].map(([x, y]) => card(x, y, 18, 22)),
    gap(53, 14, 44, 30),
    [58, 84].map((x) => held(x, 18, 18, 22)),
  ],
};
