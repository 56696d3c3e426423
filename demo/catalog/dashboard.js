import { card, gap, held, ink, path, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'arrange',
  order: 10,
  title: 'Dashboard',
  summary: 'Tiles that push, swap and resize on a grid, with a palette, undo and a layout for phones.',
  hint: 'Drag a tile, pull its corner, or bring in a new one. Then reload the page.',
  uses: ['columns', 'resizable', 'min-column-width', 'undoable', 'persist'],
  layout: 'wide',
  thumbnail: [
    well(20, 9, 120, 72, 5),
    card(24, 13, 35, 20),
    ink(29, 22, 18, 5),
    gap(63, 13, 35, 20),
    card(102, 13, 34, 42),
    [
      [108, 12],
      [116, 22],
      [124, 30],
    ].map(([x, height]) => ink(x, 50 - height, 6, height, 1)),
    card(24, 37, 74, 40),
    path('line', 'M30 69l14-12 12 6 14-14 10 5 12-10'),
    card(102, 59, 34, 18),
    held(70, 19, 35, 20),
  ],
};
