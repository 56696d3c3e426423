// A board with dashboards, and with items that resize and turn.
import { cards } from './board.js';
import { victim } from './changes.js';
import { strike } from './hands.js';
import { SHAPE_FAULTS, isKitsStyle } from './shape-faults.js';
import { isDragging, isShown, pointIn } from './steps.js';

/** `areas` gives each tile its column, row and spans, and any other attributes. */
function dashboard(id, attributes, areas) {
  const tiles = Object.entries(areas).map(([name, [column, row, columnSpan, rowSpan, more = '']]) =>
    cards(name, `column="${column}" row="${row}" column-span="${columnSpan}" row-span="${rowSpan}" ${more}`),
  );
  return `<drop-zone id="${id}" group="cards" columns="4" resizable ${attributes}>${tiles.join(' ')}</drop-zone>`;
}

const html = `
  <section>
    ${dashboard('home', 'row-height="50" min-column-width="50" undoable', {
      a: [1, 1, 2, 1],
      b: [3, 1, 2, 1],
      c: [1, 2, 1, 2],
      d: [2, 2, 1, 1, 'pinned'],
      e: [3, 2, 2, 2],
    })}
    ${dashboard('loose', 'compact="none" dir="rtl" undoable', { f: [1, 1, 2, 1], g: [3, 2, 1, 1], h: [1, 3, 3, 1] })}
    ${dashboard('app', 'row-height="50" controlled', { i: [1, 1, 2, 2], j: [3, 1, 2, 1], k: [3, 2, 1, 1] })}
  </section>
  <section>
    <sortable-list id="rows" group="cards" resizable undoable>${cards('lm')}${cards('n', 'height="60"')}</sortable-list>
    <sortable-list id="markup" items="li" resizable><ul><li id="one">1</li><li id="two">2</li></ul></sortable-list>
    <div>
      <sortable-list id="palette" group="cards" accept="none" copy>${cards('x', 'column-span="2"')}</sortable-list>
      <drop-zone id="bin" group="cards" effect="remove"></drop-zone>
    </div>
    <div id="sheet">
      ${cards('o', 'resizable rotatable undoable bounds="parent" x="10" y="40"')}
      ${cards('p', 'resizable rotatable group="cards" angle="30" x="150" y="40" style="color:teal"')}
      ${cards('q', 'resizable rotatable controlled width="90" x="60" y="140"')}
    </div>
  </section>
  <button>After the board</button>`;

const css = `
  /* A swipe to the right would go back in the history. */
  html, body { overscroll-behavior: none }
  body { height: 900px; --drag-duration: 40ms }
  section { display: flex; align-items: start; gap: 10px; padding: 10px }
  sortable-list, drop-zone { flex: none; width: 120px; min-height: 80px; outline: 1px solid }
  #home, #loose, #app { width: 240px; height: 240px; gap: 4px; overflow: auto }
  #home.squeezed { width: 130px }
  drag-item, li { padding: 8px; background: #cde; outline: 1px solid #fff }
  #sheet { position: relative; width: 300px; height: 240px; scale: 0.9; outline: 1px solid }
  #sheet > drag-item { position: absolute; width: 80px; height: 50px }`;

const SHAPE_KEYS = ['Shift+ArrowUp', 'Shift+ArrowDown', 'Shift+ArrowLeft', 'Shift+ArrowRight', 'PageUp', 'PageDown'];

/** A point on one of an item's handles. Existing markup has no parts, but its corner can be pulled. */
function handleOf(world, item) {
  const parts = [...(item.shadowRoot?.querySelectorAll('[part~=resize], [part~=rotate]') ?? [])].filter(isShown);
  const knob = parts.find(({ part }) => part.contains('rotate'));
  if (knob && world.random.chance(0.5)) return pointIn(world, knob);
  if (parts.length) return pointIn(world, world.random.pick(parts));
  const { right, bottom } = item.getBoundingClientRect();
  return { x: right - 3, y: bottom - 3 };
}

/** The few free items would seldom get a turn otherwise. */
function anyItem(world) {
  const shown = world.items().filter(isShown);
  const free = shown.filter((item) => item.matches('#sheet > *'));
  return world.random.pick(free.length && world.random.chance(0.4) ? free : shown) ?? world.root;
}

const steps = {
  async pull(world, hand) {
    const item = anyItem(world);
    const start = handleOf(world, item);
    await hand.press(start);
    await hand.moveTo({ x: start.x + world.random.below(140) - 60, y: start.y + world.random.below(140) - 60 });
    return `${hand.name} pulls ${item.id}`;
  },
  async clickHandle(world, hand) {
    const item = anyItem(world);
    await hand.press(handleOf(world, item));
    await hand.release();
    return `${hand.name} clicks a handle of ${item.id}`;
  },
  async shapeKey(world) {
    const key = world.random.pick(SHAPE_KEYS);
    await strike(key);
    return key;
  },
  async undo(world) {
    const key = world.random.pick(['Control+z', 'Control+z', 'Control+Shift+z']);
    await strike(key);
    return key;
  },
};

function weights(world, hand) {
  if (hand.isDown) return { release: isDragging(world) ? 7 : 10 };
  if (isDragging(world)) return { shapeKey: 8 };
  return { pull: 10, clickHandle: 2, pick: 5, undo: 3 };
}

const dashboardIn = (world) => world.random.pick(world.containers().filter((zone) => zone.columns));

const changes = {
  setNumber(world) {
    const numbers = { width: 120, height: 80, angle: 360, column: 4, row: 5, 'column-span': 3, 'row-span': 3 };
    const [name, most] = world.random.pick(Object.entries(numbers));
    const item = victim(world);
    if (item?.matches('drag-item')) item.setAttribute(name, most - world.random.below(Math.ceil(most * 0.7)));
  },
  setLayout(world) {
    const zone = dashboardIn(world);
    if (zone)
      zone.layout = zone.layout.map(({ value }, i) => ({ value, column: 1, row: i + 1, columnSpan: 2, rowSpan: 1 }));
  },
  setColumns: (world) => dashboardIn(world)?.setAttribute('columns', 2 + world.random.below(5)),
  squeeze: (world) => world.root.querySelector('#home')?.classList.toggle('squeezed'),
};

/** What a controlling app renders besides the orders. */
function render({ item, from, to, x, y, placement, layouts = [] }) {
  if (item.controlled && !from && !to) Object.assign(item, { x, y }, placement);
  for (const { container, layout } of layouts) {
    for (const { value, ...numbers } of layout) {
      const tile = [...container.children].find((each) => each.value === value);
      if (tile) Object.assign(tile, numbers);
    }
  }
}

export const SHAPES = {
  html,
  css,
  events: [
    ...['resize-start', 'resize-move', 'size-change', 'resize-end'],
    ...['rotate-start', 'rotate-move', 'angle-change', 'rotate-end'],
    'layout-change',
  ],
  settings: [
    ['resizable', 'false'],
    ['resizable', 'nw'],
    ['rotatable', 'false'],
    ['compact', 'none'],
    ['row-height', '30'],
  ],
  changes,
  steps,
  weights,
  render,
  faults: SHAPE_FAULTS,
  isKitsStyle,
  leastPerSequence: {
    'drag-start': 0.25,
    'resize-start': 0.25,
    'rotate-start': 0,
    'size-change': 0,
    'layout-change': 0,
  },
};
