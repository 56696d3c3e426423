import { disc } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'move',
  order: 30,
  title: 'Magnets',
  summary: 'Targets pull an item in when it comes near, and let it go again.',
  hint: 'Bring a player close to a spot.',
  uses: ['snap-to', 'snap-distance'],
  thumbnail: [
    [
      [80, 22],
      [44, 40],
      [62, 66],
      [98, 66],
    ].map(([x, y]) => disc('gap', x, y, 9)),
    disc('gap', 116, 40, 9),
    disc('card', 44, 40, 9),
    disc('held', 124, 47, 9),
  ],
};
