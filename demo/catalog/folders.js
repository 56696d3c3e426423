import { card, held, ink, path } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'organise',
  order: 30,
  title: 'Photo folders',
  summary: 'One grid, where the middle of a folder takes a drop and its edges sort.',
  hint: 'Drop a photo on a folder. Ctrl-click or ⌘-click to take several.',
  uses: ['combine', 'accept', 'multiple', 'undoable'],
  thumbnail: [
    path('well', 'M24 14h14l4 5h20v24H24z'),
    ink(29, 25, 8, 8) + ink(40, 25, 8, 8),
    [
      [66, 17],
      [104, 17],
      [28, 50],
      [104, 50],
    ].map(([x, y]) => card(x, y, 32, 26)),
    held(44, 28, 26, 21),
  ],
};
