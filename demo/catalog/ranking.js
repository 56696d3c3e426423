import { card, disc, gap, held, ink } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'sort',
  order: 20,
  title: 'Ranking form',
  summary: 'A list with a name is a form control. It submits its order, and resets.',
  hint: 'Drag by the grips, then send the form.',
  uses: ['name', 'grip', 'axis'],
  thumbnail: [
    [14, 48, 65].map((y) => card(38, y, 84, 13) + disc('ink', 114, y + 6.5, 3) + ink(44, y + 5, 36, 3)),
    gap(38, 31, 84, 13),
    held(46, 27, 84, 13),
  ],
};
