// node bench/table-columns.js [--runs 3]: what it costs to move a column, in a short table and in a long one.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright';
import { SRC } from '../scripts/project.js';
import { chromiumOptions } from '../scripts/testing/find-browser.js';
import { openStage } from './stage.js';

const COLUMNS = 10;
const WIDTH = 90;
const MOVES = 60;
/** The held column passes so many others. */
const PASSED = 5;

const STYLES = `
  sortable-list { display: block; height: 620px; overflow: auto }
  table { border-spacing: 0 }
  th, td { box-sizing: border-box; width: ${WIDTH}px; height: 30px; border-bottom: 1px solid #ccc }
  th { position: sticky; top: 0; background: #eee }`;

const WATCH_ROWS = `{
  window.touched = new Set();
  const note = ({ target }) => touched.add(target.closest('tr'));
  new MutationObserver((records) => records.forEach(note))
    .observe(document.querySelector('tbody'), { subtree: true, attributes: true, childList: true });
}`;

/** @type {(count: number, write: (index: number) => string) => string} */
const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');

/** @param {number} rows */
const tableOf = (rows) => `<sortable-list items="th" table-columns aria-label="Columns"><table>
  <thead><tr>${repeat(COLUMNS, (column) => `<th id="h${column}">Column ${column}</th>`)}</tr></thead>
  <tbody>${repeat(rows, (row) => `<tr>${repeat(COLUMNS, (column) => `<td>${row}.${column}</td>`)}</tr>`)}</tbody>
</table></sortable-list>`;

/**
 * @param {import('playwright').Browser} browser
 * @param {string} script
 * @param {number} rows
 * @returns {Promise<Record<string, number>>}
 */
async function runOnce(browser, script, rows) {
  const stage = await openStage(browser, script, STYLES);
  const { mouse } = stage.page;
  await stage.mount(tableOf(rows));
  await stage.cost(() =>
    stage.run(`document.querySelector('sortable-list').scrollTop = ${rows * 15}; ${WATCH_ROWS}; 0`),
  );
  const from = await stage.centreOf('h1');
  await mouse.move(from.x, from.y);
  await mouse.down();
  const start = await stage.cost(() => mouse.move(from.x + 10, from.y));
  const moves = await stage.cost(() => stage.travel({ ...from, x: from.x + 10 }, { x: PASSED * WIDTH, y: 0 }, MOVES));
  const touched = await stage.run('touched.size');
  const drop = await stage.cost(() => mouse.up());
  const landed = await stage.run(`document.querySelector('tbody').lastElementChild.cells[${1 + PASSED}].textContent`);
  if (stage.errors.length || landed !== `${rows - 1}.1`)
    throw new Error(stage.errors[0] ?? 'The column did not land where it was aimed.');
  await stage.page.close();
  return { start: start.total, move: moves.total / MOVES, drop: drop.total, 'rows touched before the drop': touched };
}

/** @param {number[]} numbers */
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const { values: flags } = parseArgs({ options: { runs: { type: 'string', default: '3' } } });
const built = buildSync({
  entryPoints: [join(SRC, 'global.ts')],
  bundle: true,
  minify: true,
  write: false,
  target: 'es2022',
});
const browser = await chromium.launch(chromiumOptions());
const results = {};
try {
  for (const rows of [50, 1000]) {
    const runs = [];
    while (runs.length < Number(flags.runs)) runs.push(await runOnce(browser, built.outputFiles[0].text, rows));
    const medians = Object.keys(runs[0]).map((key) => [key, Number(median(runs.map((run) => run[key])).toFixed(1))]);
    results[`${rows} rows`] = Object.fromEntries(medians);
  }
  console.log(`Chromium ${browser.version()}, ${COLUMNS} columns (main-thread ms, median of ${flags.runs})`);
  console.table(results);
} finally {
  await browser.close();
}
