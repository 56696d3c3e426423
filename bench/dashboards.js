// A drag and a resize on a dashboard, beside other kits.
// node bench/dashboards.js [--tiles 50,500] [--gestures drag,resize] [--kits Dragwell,floor] [--runs 1] [--profile]
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { chromiumOptions } from '../scripts/testing/find-browser.js';
import { CELL, COLUMNS, DASHBOARD_KITS, GAP } from './dashboard-kits.js';
import { profiled } from './profile.js';
import { openStage } from './stage.js';

/**
 * @typedef {{ x: number, y: number }} Point
 * @typedef {Point & { width: number, height: number }} Rect
 * @typedef {Awaited<ReturnType<typeof openStage>>} Stage
 * @typedef {import('./dashboard-kits.js').Kit} Kit
 * @typedef {object} Gesture
 * @property {(stage: Stage, kit: Kit) => Promise<Point>} start
 * @property {Point} by
 * @property {(before: Rect, after: Rect) => boolean} hasWorked
 */

const MOVES = 60;
const FIRST_STEP = 9;
const CSS = `
  .board { box-sizing: border-box; width: ${COLUMNS * CELL.x}px }
  .tile { box-sizing: border-box; padding: 8px; background: #cde }
  .tile h3, .tile p { margin: 0 }`;

/** Three bands of tiles that fill the width. Their edges do not line up, so a push goes on to the last row. */
const BANDS = [
  [2, 4, 3, 3],
  [3, 4, 5],
  [4, 4, 4],
];

/** @type {(count: number) => import('./dashboard-kits.js').Tile[]} */
function tilesOf(count) {
  const tiles = [];
  for (let band = 0; tiles.length < count; band++) {
    let column = 1;
    for (const columnSpan of BANDS[band % BANDS.length]) {
      tiles.push({ value: `t${tiles.length}`, column, row: 1 + band * 2, columnSpan, rowSpan: 2 });
      column += columnSpan;
    }
  }
  return tiles.slice(0, count);
}

/** @type {(stage: Stage, selector: string) => Promise<Rect>} */
const rectOf = (stage, selector) => stage.run(`document.querySelector('${selector}').getBoundingClientRect().toJSON()`);

/** @type {(a: number, b: number) => boolean} */
const isNear = (a, b) => Math.abs(a - b) < GAP / 2;

/** @type {Record<string, Gesture>} */
const GESTURES = {
  // The kits differ on the row that a tile comes to among pushed ones, so only its column is held to the aim.
  drag: {
    start: (stage) => stage.centreOf('t0'),
    by: { x: 6 * CELL.x, y: 6 * CELL.y },
    hasWorked: (before, after) => isNear(after.x, before.x + 6 * CELL.x) && after.y > before.y + 3 * CELL.y,
  },
  resize: {
    async start(stage, { corner }) {
      const { x, y, width, height } = await rectOf(stage, corner || '#t0');
      return corner ? { x: x + width / 2, y: y + height / 2 } : { x: x + width - 3, y: y + height - 3 };
    },
    by: { x: 4 * CELL.x, y: 4 * CELL.y },
    hasWorked: (before, after) =>
      isNear(after.width, before.width + 4 * CELL.x) && isNear(after.height, before.height + 4 * CELL.y),
  },
};

const { values: flags } = parseArgs({
  options: {
    tiles: { type: 'string', default: '50,500' },
    gestures: { type: 'string', default: Object.keys(GESTURES).join() },
    kits: { type: 'string', default: Object.keys(DASHBOARD_KITS).join() },
    runs: { type: 'string', default: '1' },
    profile: { type: 'boolean' },
  },
});

/** @type {(stage: Stage, start: Point, by: Point) => Promise<Record<string, number>>} */
async function pull(stage, start, by) {
  const { mouse } = stage.page;
  await mouse.move(start.x, start.y);
  const lift = await stage.cost(async () => {
    await mouse.down();
    await stage.travel(start, { x: 0, y: FIRST_STEP }, 3);
  });
  const moves = await stage.cost(() =>
    stage.travel({ x: start.x, y: start.y + FIRST_STEP }, { x: by.x, y: by.y - FIRST_STEP }, MOVES),
  );
  const drop = await stage.cost(() => mouse.up());
  return {
    lift: lift.total,
    move: moves.total / MOVES,
    'script/move': moves.script / MOVES,
    drop: drop.total,
    whole: lift.total + moves.total + drop.total,
  };
}

const browser = await chromium.launch(chromiumOptions());
const scripts = Object.fromEntries(
  flags.kits.split(',').map((name) => [name, DASHBOARD_KITS[name].script({ isProfiled: flags.profile })]),
);

/** @type {(name: string, count: number, gesture: Gesture) => Promise<{ times: Record<string, number>, fault?: string }>} */
async function runOnce(name, count, gesture) {
  const kit = DASHBOARD_KITS[name];
  const stage = await openStage(browser, scripts[name], CSS + kit.css);
  try {
    const mount = await stage.mount(kit.html(tilesOf(count)));
    const before = await rectOf(stage, '#t0');
    const start = await gesture.start(stage, kit);
    const act = () => pull(stage, start, gesture.by);
    const times = await (flags.profile ? profiled(browser, stage, act) : act());
    const hasWorked = name === 'floor' || gesture.hasWorked(before, await rectOf(stage, '#t0'));
    return {
      times: { mount: mount.total, ...times },
      fault: stage.errors[0] ?? (hasWorked ? undefined : 'did not land where aimed'),
    };
  } finally {
    await stage.page.close();
  }
}

/** @type {(numbers: number[]) => number} */
const median = (numbers) => Number(numbers.toSorted((a, b) => a - b)[numbers.length >> 1].toFixed(2));

/** @type {(name: string, runs: Awaited<ReturnType<typeof runOnce>>[]) => Record<string, number | string>} */
function summaryOf(name, runs) {
  const medians = Object.fromEntries(
    Object.keys(runs[0].times).map((key) => [key, median(runs.map(({ times }) => times[key]))]),
  );
  const fault = runs.find((run) => run.fault)?.fault;
  if (fault && name === 'Dragwell') process.exitCode = 1;
  return fault ? { ...medians, fault } : medians;
}

/**
 * The kits take turns, so that a slow spell of the machine falls on all alike.
 * @type {(count: number, gesture: Gesture) => Promise<Record<string, object>>}
 */
async function measure(count, gesture) {
  const runs = new Map(Object.keys(scripts).map((name) => [name, []]));
  for (let round = 0; round < Number(flags.runs); round++) {
    for (const [name, own] of runs) own.push(await runOnce(name, count, gesture));
  }
  return Object.fromEntries([...runs].map(([name, own]) => [name, summaryOf(name, own)]));
}

console.log(`Chromium ${browser.version()}`);
for (const count of flags.tiles.split(',').map(Number)) {
  for (const gesture of flags.gestures.split(',')) {
    const rows = await measure(count, GESTURES[gesture]);
    console.log(`A ${gesture} among ${count} tiles (main-thread ms)`);
    console.table(rows);
  }
}
await browser.close();
