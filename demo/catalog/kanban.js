import { card, gap, held, well } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'sort',
  order: 10,
  title: 'Kanban board',
  summary: 'Three lists with a limit, multi-select, undo, and an order that survives a reload.',
  hint: 'Ctrl-click or ⌘-click to take several cards. “Doing” holds three.',
  uses: ['group', 'max', 'multiple', 'undoable', 'persist'],
  thumbnail: [
    [17, 61, 105].map((x) => well(x, 12, 39, 66, 5)),
    [
      [20, 15],
      [20, 32],
      [64, 15],
      [108, 15],
    ].map(([x, y]) => card(x, y, 33, 14)),
    gap(64, 32, 33, 14),
    held(74, 40, 33, 14),
  ],
};
