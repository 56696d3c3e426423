import { card, held, ink } from '../site/render/shapes.js';

/** @type {import('../site/render/catalog.js').Entry} */
export default {
  section: 'organise',
  order: 10,
  title: 'Data table',
  summary: 'Columns and rows both move, with grouped headings, a footer and a sticky first column.',
  hint: 'Drag “Status” within its group, and then beyond it. Ctrl+Z or ⌘Z undoes.',
  uses: ['table-columns', 'items', 'undoable', 'persist'],
  layout: 'wide',
  thumbnail: [
    card(20, 12, 120, 66, 5),
    [20, 35, 50, 65].map((y) => ink(27, y, 22, 4) + ink(56, y, 16, 4) + ink(117, y, 16, 4)),
    held(82, 9, 28, 72),
  ],
};
