import { card, gap, held } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'sort',
  order: 50,
  title: 'Word order',
  summary: 'Words wrap from line to line, and a CSS selector checks the answer.',
  hint: 'Drag the words up, in the right order.',
  uses: ['group'],
  thumbnail: [
    card(24, 16, 24, 14),
    card(52, 16, 38, 14),
    card(94, 16, 42, 14),
    card(24, 34, 30, 14),
    gap(58, 34, 36, 14),
    held(68, 42, 36, 14),
    card(44, 64, 28, 14),
    card(76, 64, 40, 14),
  ],
};
