// Runs shell commands side by side, and ends with one "N passed, N failed" line for all of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { ROOT } from '../project.js';
import { namesIn, summaryOf, tallyOf } from './summary.js';

/**
 * @typedef {object} Step
 * @property {string} name The shards of a suite are `NAME:1`, `NAME:2` and so on.
 * @property {string} command
 * @property {Record<string, string>} [env]
 * @property {'reads' | 'writes'} [dist] What it does with dist/.
 * @property {string} [claims] Something that only one step at a time can have.
 * @property {boolean} [runsAlone] For a step that runs several jobs itself.
 * @property {string} [needs] The name of a step that must end first.
 * @typedef {import('./summary.js').Tally & import('./summary.js').Names & { time: string }} Result
 */

const DEFAULT_JOBS = 2;

/** @returns {number} */
function chosenJobs() {
  const jobs = Number(process.env.JOBS || Math.min(DEFAULT_JOBS, availableParallelism()));
  if (!Number.isInteger(jobs) || jobs < 1) throw new Error(`JOBS is "${process.env.JOBS}", not a whole number above 0.`);
  return jobs;
}

/** @param {number} start */
function timeSince(start) {
  const seconds = Math.round((performance.now() - start) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/**
 * The steps with these names and the steps that they need, or all steps if there are no names.
 * @param {Step[]} steps
 * @param {string[]} names A suite's name stands for all its shards.
 * @returns {Step[]}
 */
export function choose(steps, names) {
  if (!names.length) return steps;
  const chosen = names.flatMap((name) => {
    const matches = steps.filter((step) => step.name === name || step.name.startsWith(`${name}:`));
    if (!matches.length) throw new Error(`There is no step "${name}". The steps are: ${steps.map((step) => step.name).join(' ')}`);
    return matches;
  });
  return steps.filter((step) => chosen.some((other) => other === step || other.needs === step.name));
}

/**
 * @param {Step} one
 * @param {Step} other
 * @returns {boolean}
 */
function clash(one, other) {
  if (one.runsAlone || other.runsAlone) return true;
  if (one.claims && one.claims === other.claims) return true;
  return Boolean(one.dist && other.dist) && [one.dist, other.dist].includes('writes');
}

/**
 * The first waiting step that has what it needs, and gets in no running step's way.
 * @param {Step[]} waiting
 * @param {Step[]} running
 * @returns {Step | undefined}
 */
export function nextStep(waiting, running) {
  /** @param {Step} step */
  const isReady = (step) => ![...waiting, ...running].some(({ name }) => name === step.needs);
  return waiting.find((step) => isReady(step) && !running.some((other) => clash(step, other)));
}

/**
 * Prints a step's output in one piece when it ends, so that the lines of two steps never mix.
 * @param {Step} step
 * @returns {Promise<Result>}
 */
async function run({ name, command, env }) {
  console.log(`--- ${name} starts`);
  const start = performance.now();
  const child = spawn(command, { cwd: ROOT, shell: true, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  const time = timeSince(start);
  console.log(`\n=== ${name} (${time})\n${output}`);
  return { ...tallyOf(output, status === 0), ...namesIn(output), time };
}

/**
 * @param {Step[]} steps
 * @param {number} jobs How many may run at once.
 * @returns {Promise<Map<Step, Result>>}
 */
async function runAll(steps, jobs) {
  const waiting = [...steps];
  /** @type {Map<Step, Promise<unknown>>} */
  const running = new Map();
  /** @type {Map<Step, Result>} */
  const results = new Map();

  /** @param {Step} step */
  async function runAndRecord(step) {
    results.set(step, await run(step));
    running.delete(step);
  }

  while (results.size < steps.length) {
    const step = running.size < jobs ? nextStep(waiting, [...running.keys()]) : undefined;
    if (step) {
      waiting.splice(waiting.indexOf(step), 1);
      running.set(step, runAndRecord(step));
    } else {
      await Promise.race(running.values());
    }
  }
  return results;
}

/**
 * Runs the steps that the command line names, or else all. Earlier ones start first, so list the long ones first.
 * @param {Step[]} steps
 */
export async function runSteps(steps) {
  const start = performance.now();
  const results = await runAll(choose(steps, process.argv.slice(2)), chosenJobs());

  /** @type {import('./summary.js').Tally & import('./summary.js').Names} */
  const total = { passed: 0, failed: 0, retried: [], failures: [] };
  for (const [{ name }, { passed, failed, retried, failures, time }] of results) {
    console.log(`${failed ? 'FAIL' : 'ok  '} ${time.padStart(6)}  ${name} (${passed} of ${passed + failed})`);
    total.passed += passed;
    total.failed += failed;
    total.retried.push(...retried.map((test) => `[${name}] ${test}`));
    total.failures.push(...failures.map((test) => `[${name}] ${test}`));
    if (failed && !failures.length) total.failures.push(`[${name}] See its output above.`);
  }
  console.log(`\nTime: ${timeSince(start)}. Retries: ${total.retried.length}.\n${summaryOf(total)}`);
  process.exitCode = Number(total.failed > 0);
}
