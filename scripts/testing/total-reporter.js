// Ends a run of the browser suite with the tests that were retried, those that failed, and one "N passed, N failed" line.
import { relative } from 'node:path';
import { ROOT } from '../project.js';
import { describeTest, summaryOf } from './summary.js';

/** @typedef {import('@web/test-runner').TestResult & { path: string[] }} Test */

// The runner takes a test that GREP left out for a failure, though it has no error.
const isFiltered = Boolean(process.env.GREP);

/** @type {string[]} */
const retried = [];

/**
 * Hears from test/support/retries.js.
 * @type {import('@web/test-runner').TestRunnerPlugin<{ path: string[], reason: string }>}
 */
export const retryRecorder = {
  name: 'retry-recorder',
  executeCommand({ command, payload, session }) {
    if (command !== 'recordRetry' || !payload) return undefined;
    retried.push(describeTest([relative(ROOT, session.testFile), ...payload.path], payload.reason));
    return true;
  },
};

/**
 * @param {import('@web/test-runner').TestSuiteResult | undefined} suite
 * @param {string[]} above The file and the suites around it.
 * @returns {Test[]}
 */
function testsOf(suite, above) {
  if (!suite) return [];
  const path = [...above, suite.name];
  const own = suite.tests.map((test) => ({ ...test, path: [...path, test.name] }));
  return [...own, ...suite.suites.flatMap((inner) => testsOf(inner, path))];
}

/** @param {import('@web/test-runner').TestSession} session */
const testsIn = (session) => testsOf(session.testResults, [relative(ROOT, session.testFile)]);

/**
 * @param {import('@web/test-runner').TestSession} session
 * @returns {string[]}
 */
function failuresIn(session) {
  const failed = testsIn(session).filter((test) => !test.passed && !test.skipped && (!isFiltered || test.error));
  if (failed.length) return failed.map(({ path, error }) => describeTest(path, error?.message));
  // A file that could not load or finish has no failed test to show for it.
  const isBroken = isFiltered ? session.errors.length > 0 : !session.passed;
  return isBroken ? [describeTest([relative(ROOT, session.testFile)], session.errors[0]?.message)] : [];
}

/** @returns {import('@web/test-runner').Reporter} */
export function totalReporter() {
  /** @type {import('@web/test-runner').TestSession[]} */
  let finished = [];
  return {
    onTestRunFinished({ sessions }) {
      finished = sessions;
    },
    stop() {
      const tests = finished.flatMap(testsIn);
      const failures = finished.flatMap(failuresIn);
      const passed = tests.filter((test) => test.passed).length;
      const skipped = tests.filter((test) => test.skipped).length;
      process.once('exit', () => {
        console.log(summaryOf({ passed, failed: failures.length, skipped, retried, failures }));
        if (isFiltered) process.exitCode = Number(failures.length > 0 || !passed);
      });
    },
  };
}
