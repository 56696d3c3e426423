// Runs a folder's *.test.js files, or the files given after it, in Node's test runner, one file at a time.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesIn } from '../project.js';
import { describeTest, summaryOf } from './summary.js';

/** @typedef {import('./node-reporter.js').Outcome} Outcome */

const FILE_TIMEOUT_MS = 15 * 60_000;

const [folder, ...chosen] = process.argv.slice(2);
const files = chosen.length ? chosen : filesIn(folder, '.test.js');
if (!files.length) throw new Error(`There are no tests in ${folder}.`);

const isUnit = folder === 'test/unit';
const retries = isUnit ? 0 : Number(process.env.RETRIES ?? 0);
const flags = [
  '--test',
  `--test-timeout=${FILE_TIMEOUT_MS}`,
  `--test-reporter=${import.meta.resolve('./node-reporter.js')}`,
  // Only unit tests import TypeScript. Elsewhere its loader would rewrite the functions that are sent to a page.
  ...(isUnit ? ['--import=tsx'] : []),
  ...(process.env.GREP ? [`--test-name-pattern=${process.env.GREP}`] : []),
];

// What one file builds there, the later files of this run can use.
const SHARED_FOLDER = mkdtempSync(join(tmpdir(), 'dragwell-tests-'));
const OUTCOMES_FILE = join(SHARED_FOLDER, 'outcomes.json');
process.once('exit', () => rmSync(SHARED_FOLDER, { recursive: true, force: true }));

/** @type {(outcomes: Outcome[], status: Outcome['status']) => Outcome[]} */
const only = (outcomes, status) => outcomes.filter((outcome) => outcome.status === status);

/**
 * @param {string} file
 * @returns {Outcome[]}
 */
function run(file) {
  console.log(`\n${file}`);
  const start = performance.now();
  writeFileSync(OUTCOMES_FILE, '[]');
  const env = { ...process.env, SHARED_FOLDER, OUTCOMES_FILE };
  const { status } = spawnSync(process.execPath, [...flags, file], { stdio: 'inherit', env });
  console.log(`${file} took ${Math.round((performance.now() - start) / 1000)} s`);

  /** @type {Outcome[]} */
  const outcomes = JSON.parse(readFileSync(OUTCOMES_FILE, 'utf8'));
  if (status !== 0 && !only(outcomes, 'failed').length) outcomes.push({ name: '', status: 'failed', reason: 'it did not finish' });
  return outcomes;
}

/** @type {(file: string, outcomes: Outcome[]) => string[]} */
const failuresIn = (file, outcomes) => only(outcomes, 'failed').map(({ name, reason }) => describeTest([file, name], reason));

/** @type {Required<Parameters<typeof summaryOf>[0]>} */
const total = { passed: 0, failed: 0, skipped: 0, retried: [], failures: [] };
for (const file of files) {
  let outcomes = run(file);
  for (let left = retries; left > 0 && only(outcomes, 'failed').length; left--) {
    total.retried.push(...failuresIn(file, outcomes));
    outcomes = run(file);
  }
  for (const { status } of outcomes) total[status]++;
  total.failures.push(...failuresIn(file, outcomes));
}
console.log(`\n${summaryOf(total)}`);
process.exitCode = Number(total.failed > 0);
