import { disc, path } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'script',
  order: 10,
  title: 'SVG curve',
  summary: 'The headless controller on SVG shapes, with distances in the drawing’s own units.',
  hint: 'Drag a control point. Escape puts it back.',
  uses: ['DragController'],
  thumbnail: [
    path('gap', 'M24 66 60 18M136 28l-36 44'),
    path('line', 'M24 66C60 18 100 72 136 28'),
    disc('card', 100, 72, 6),
    disc('held', 60, 18, 6),
  ],
};
