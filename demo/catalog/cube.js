import { path } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'script',
  order: 20,
  title: '3D cube',
  summary: 'Only events and deltas, as a canvas or a 3D scene needs them.',
  hint: 'Drag anywhere to turn the cube.',
  uses: ['DragController', 'drag-move'],
  thumbnail: [
    path('card', 'm80 13 29 15-29 15-29-15z'),
    path('ink', 'm51 28 29 15v34L51 62z'),
    path('held', 'm109 28-29 15v34l29-15z'),
  ],
};
