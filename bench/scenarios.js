// What is timed. `arrived` is an expression that is true only if the gesture did its job.
import { setTimeout as sleep } from 'node:timers/promises';

const MOVES = 60;
const ALL = ['floor', 'SortableJS', 'Shopify', 'Neodrag', 'dnd-kit', 'Dragwell'];
const SOME = ['floor', 'SortableJS', 'Shopify', 'Dragwell'];
const OURS = ['floor', 'Dragwell'];

const repeat = (count, html) => Array.from({ length: count }, (_, i) => html(i)).join('');
const rows = (tag, count, first = 0) => repeat(count, (i) => `<${tag} class="item" id="i${first + i}">Item ${first + i}</${tag}>`);
export const listOf = (count) => ({ list, item }) => `<${list} class="list">${rows(item, count)}</${list}>`;
const follows = (id, previous) => `i${id}.previousElementSibling === i${previous}`;

/** Press, travel `by`, release. */
const dragOf = (id, by, hold) => async (stage) => {
  const { mouse } = stage.page;
  const start = await stage.centreOf(`i${id}`);
  await mouse.move(start.x, start.y);
  const lift = await stage.cost(async () => {
    await mouse.down();
    await stage.travel(start, { x: 0, y: 9 }, 3);
  });
  const moves = await stage.cost(async () => {
    await stage.travel({ x: start.x, y: start.y + 9 }, { x: by.x, y: by.y - 9 }, MOVES);
    if (hold) await sleep(hold);
  });
  const drop = await stage.cost(() => mouse.up());
  // While the pointer is held at an edge, each frame counts as a move.
  const steps = MOVES + (hold ? await stage.run('scrolls') : 0);
  return { lift: lift.total, move: moves.total / steps, 'script/move': moves.script / steps, drop: drop.total, drag: lift.total + moves.total + drop.total };
};

const DOWN_SEVEN = { x: 0, y: 403 };
const sortAt = (count, id, kits) => ({
  kits,
  html: listOf(count),
  prepare: `i${id - 1}.parentElement.scrollTop = ${(id - 1) * 56}`,
  act: dragOf(id, DOWN_SEVEN),
  arrived: follows(id, id + 7),
});

const zones = (collision) => ({
  kits: OURS,
  css: '.zones { display: grid; grid-template-columns: repeat(40, 20px); gap: 2px } drop-zone { display: block; min-width: 0; min-height: 0; height: 20px; background: #edd } .item { width: 8px; height: 8px }',
  html: ({ item }) => `<${item} class="item" id="i0"></${item}><div class="zones">${repeat(1000, (i) => `<drop-zone id="z${i}" collision="${collision}"></drop-zone>`)}</div>`,
  act: dragOf(0, { x: 6 + 22 * 20, y: 20 + 22 * 15 }),
  arrived: 'i0.parentElement === z620',
});

/** These are run several times, and drawn in the chart. */
export const HEADLINE = ['100 rows', '1,000 rows', '10,000 rows'];

export const SCENARIOS = {
  '100 rows': sortAt(100, 1, ALL),
  '1,000 rows': sortAt(1000, 1, ALL),
  // dnd-kit takes minutes to mount these.
  '10,000 rows': sortAt(10_000, 1, ALL.filter((kit) => kit !== 'dnd-kit')),
  '10,000 rows, in the middle': sortAt(10_000, 5000, SOME),
  '10,000 rows, at the end': sortAt(10_000, 9990, SOME),
  '10,000 rows of existing markup': {
    kits: OURS,
    html: ({ list }) => `<${list} class="list" items="div">${rows('div', 10_000)}</${list}>`,
    act: dragOf(1, DOWN_SEVEN),
    arrived: follows(1, 8),
  },
  '10,000 rows, 3 s of auto-scroll': {
    kits: OURS,
    html: listOf(10_000),
    prepare: `window.scrolls = 0; addEventListener('scroll', () => scrolls++, true)`,
    act: dragOf(1, { x: 0, y: 534 }, 3000),
    arrived: '[...i1.parentElement.children].indexOf(i1) > 40',
  },
  '10,000 rows, 30 key steps': {
    kits: OURS,
    html: listOf(10_000),
    prepare: 'i1.focus()',
    async act(stage) {
      const press = (key) => stage.page.keyboard.press(key).then(stage.frame);
      const lift = await stage.cost(() => press('Space'));
      const steps = await stage.cost(async () => {
        for (let i = 0; i < 30; i++) await press('ArrowDown');
      });
      const drop = await stage.cost(() => press('Space'));
      return { lift: lift.total, move: steps.total / 30, 'script/move': steps.script / 30, drop: drop.total, drag: lift.total + steps.total + drop.total };
    },
    arrived: follows(1, 31),
  },
  '50 lists of 200 cards': {
    kits: SOME,
    css: 'main { display: flex; gap: 10px; overflow-x: auto } .list { flex: none; width: 200px; height: 600px }',
    html: ({ list, item }) => repeat(50, (i) => `<${list} class="list" group="all">${rows(item, 200, i * 200)}</${list}>`),
    act: dragOf(1, { x: 630, y: 240 }),
    arrived: 'i1.parentElement === i600.parentElement',
  },
  'a grid of 2,000 tiles': {
    kits: SOME,
    css: '.list { display: grid; grid-template-columns: repeat(10, 80px); gap: 8px; width: 900px } .item { height: 60px; margin: 0 }',
    html: listOf(2000),
    act: dragOf(11, { x: 88 * 5 + 20, y: 68 * 5 }),
    arrived: 'Math.abs([...i11.parentElement.children].indexOf(i11) - 66) <= 1',
  },
  'a table of 1,000 rows': {
    kits: SOME,
    css: '.list { width: 600px } table { width: 100%; border-spacing: 0 } .item { display: table-row; height: 56px }',
    html: ({ list }) => `<${list} class="list" items="tbody > tr"><table><tbody>${repeat(1000, (i) => `<tr class="item" id="i${i}"><td>${i}<td>Item ${i}<td>In stock`)}</table></${list}>`,
    act: dragOf(1, DOWN_SEVEN),
    arrived: follows(1, 8),
  },
  'one free item among 1,000': {
    kits: ['floor', 'Dragwell'],
    css: 'main { display: grid; grid-template-columns: repeat(40, 20px); gap: 2px } .item { height: 20px; margin: 0 }',
    html: ({ item }) => repeat(1000, (i) => `<${item} class="item" id="i${i}"></${item}>`),
    act: dragOf(0, { x: 400, y: 300 }),
    arrived: 'i0.x === 400 && i0.y === 300',
  },
  ...Object.fromEntries(['pointer', 'center', 'intersect', 'touch', 'fit', 'closest', 'corners'].map((mode) => [`1,000 zones, ${mode}`, zones(mode)])),
};
