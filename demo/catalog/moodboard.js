import { card, disc, held, ink, path } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'arrange',
  order: 20,
  title: 'Mood board',
  summary: 'Notes and pictures that resize and turn, with undo, and stay so over a reload.',
  hint: 'Pull a corner, or swing the knob above an item. Picked up, Shift with an arrow resizes and Page Down turns.',
  uses: ['resizable', 'rotatable', 'bounds', 'undoable', 'persist'],
  thumbnail: [
    card(18, 20, 44, 34),
    ink(24, 27, 22, 3),
    ink(24, 34, 30, 3),
    card(30, 60, 36, 18),
    `<g transform="rotate(12 106 50)">${held(78, 31, 56, 38)}${path('line', 'M106 31v-9')}${disc('held', 106, 19, 3)}</g>`,
  ],
};
