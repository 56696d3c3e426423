import { card, disc, ink } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'move',
  order: 20,
  title: 'Floating button',
  summary: 'It docks to the nearest edge, remembers its place, and is still a button.',
  hint: 'Drag the button, let go, and reload the page.',
  uses: ['snap-edge', 'persist'],
  thumbnail: [
    card(54, 9, 52, 72, 8),
    ink(62, 18, 26, 4),
    ink(62, 27, 36, 3),
    disc('gap', 95, 56, 7),
    disc('held', 75, 60, 8),
  ],
};
