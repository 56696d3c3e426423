// The lines with which every suite ends, and which run-steps.js reads back.
import { stripVTControlCharacters } from 'node:util';

/**
 * @typedef {{ passed: number, failed: number }} Tally
 * @typedef {{ retried: string[], failures: string[] }} Names The tests that got another try, and those that failed for good.
 */

const TOTAL_LINE = /^(?<passed>\d+) passed, (?<failed>\d+) failed/gm;
const TIME_LINE = /^Time: \d+:\d+\. Retries: /;
const NODE_SUMMARY = /^[ℹ#] pass (?<passed>\d+)\r?\n[ℹ#] fail (?<failed>\d+)/gm;
const REASON_LENGTH = 160;

/**
 * One line that names a test and says what went wrong.
 * @param {string[]} path Its file, its suites and its title.
 * @param {string} [reason]
 * @returns {string}
 */
export function describeTest(path, reason = '') {
  const name = path.filter(Boolean).join(' > ');
  return (reason ? `${name} (${reason.slice(0, REASON_LENGTH)})` : name).replace(/\s+/g, ' ');
}

/**
 * @param {Tally & Names & { skipped?: number }} result
 * @returns {string}
 */
export function summaryOf({ passed, failed, skipped, retried, failures }) {
  return [
    ...retried.map((name) => `Retried: ${name}`),
    ...failures.map((name) => `Failed: ${name}`),
    `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`,
  ].join('\n');
}

/**
 * A step that runs no tests, such as the linter, counts as one. A step that fails counts as at least one failure.
 * @param {string} output
 * @param {boolean} succeeded
 * @returns {Tally}
 */
export function tallyOf(output, succeeded) {
  const text = stripVTControlCharacters(output);
  const counts = ([...text.matchAll(TOTAL_LINE)].at(-1) ?? [...text.matchAll(NODE_SUMMARY)].at(-1))?.groups;
  return {
    passed: Number(counts?.passed ?? succeeded),
    failed: Math.max(Number(counts?.failed ?? 0), Number(!succeeded)),
  };
}

/**
 * @param {string} output
 * @returns {Names}
 */
export function namesIn(output) {
  const all = stripVTControlCharacters(output).split(/\r?\n/);
  // A step that runs steps itself repeats their names in its own summary.
  const lines = all.slice(all.findLastIndex((line) => TIME_LINE.test(line)) + 1);
  /** @param {string} label */
  const after = (label) => lines.filter((line) => line.startsWith(label)).map((line) => line.slice(label.length));
  return { retried: after('Retried: '), failures: after('Failed: ') };
}
