import { card, gap, held, path } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'sort',
  order: 60,
  title: 'Outliner',
  summary: 'Nested lists as a tree. Drop before, after or inside any node.',
  hint: 'Drop on the middle of a row to nest. Hover over a closed one to open it.',
  uses: ['tree', 'max-depth', 'undoable'],
  thumbnail: [
    path('line', 'M42 26v42h8M42 36h8M58 42v10h8'),
    card(34, 13, 70, 12),
    card(52, 30, 64, 12),
    gap(68, 46, 54, 12),
    card(52, 63, 58, 12),
    held(78, 50, 54, 12),
  ],
};
