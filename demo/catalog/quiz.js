import { card, gap, held, ink } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'drop',
  order: 10,
  title: 'Matching quiz',
  summary: 'Each zone takes one answer of the right type, and swaps when it is full.',
  hint: 'A river does not go where a capital belongs.',
  uses: ['type', 'accept', 'max', 'swap'],
  thumbnail: [
    [20, 39, 58].map((y) => ink(26, y + 5, 20, 4)),
    card(54, 20, 38, 14),
    card(96, 20, 38, 14),
    card(54, 39, 38, 14),
    gap(96, 39, 38, 14),
    gap(54, 58, 38, 14),
    gap(96, 58, 38, 14),
    held(104, 45, 38, 14),
  ],
};
