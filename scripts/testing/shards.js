// Splits the browser suite into parts of about the same length, which can run side by side.
import { statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { ROOT, filesIn } from '../project.js';

/** The folders of test/ that run in Node. */
const NODE_SUITES = ['unit', 'e2e', 'orca', 'package', 'frameworks'];

/** @returns {string[]} Paths relative to the repository. */
function browserTestFiles() {
  return filesIn(join(ROOT, 'test'), '.test.js', { recursive: true })
    .map((file) => relative(ROOT, file).split(sep))
    .filter((path) => !NODE_SUITES.includes(path[1]) && !path.includes('node_modules'))
    .map((path) => path.join('/'));
}

/**
 * The files of one part of the browser suite.
 * @param {string} shard Such as `2/4`, for the second of four parts.
 * @returns {string[]}
 */
export function filesOfShard(shard) {
  const [part, count] = shard.split('/').map(Number);
  if (!/^\d+\/\d+$/.test(shard) || part < 1 || part > count)
    throw new Error(`SHARD is "${shard}", not a part such as 2/4.`);
  /** @param {string} file */
  const sizeOf = (file) => statSync(join(ROOT, file)).size;
  return browserTestFiles()
    .sort((one, other) => sizeOf(other) - sizeOf(one))
    .filter((_, index) => index % count === part - 1)
    .sort();
}

/**
 * One step for each part of a run of the browser suite.
 * @param {import('./run-steps.js').Step} step
 * @param {number} count
 * @returns {import('./run-steps.js').Step[]}
 */
export function inShards(step, count) {
  return Array.from({ length: count }, (_, index) => ({
    ...step,
    name: `${step.name}:${index + 1}`,
    env: { ...step.env, SHARD: `${index + 1}/${count}` },
  }));
}
