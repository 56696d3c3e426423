// Node's `spec` report without its totals. It also writes each test's outcome to the file that OUTCOMES_FILE names.
import { writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { spec } from 'node:test/reporters';

/** @typedef {{ name: string, status: 'passed' | 'failed' | 'skipped', reason?: string }} Outcome */

const TOTALS = /^(tests|suites|pass|fail|cancelled|skipped|todo|duration_ms) [\d.]+$/;

/**
 * @param {import('node:test/reporters').TestEvent} event
 * @returns {Outcome | undefined}
 */
function outcomeOf({ type, data }) {
  if (type === 'test:pass' && data.details.type !== 'suite')
    return { name: data.name, status: data.skip ? 'skipped' : 'passed' };
  if (type !== 'test:fail') return undefined;
  const { failureType, message } = /** @type {Error & { failureType?: string }} */ (data.details.error);
  return failureType === 'subtestsFailed' ? undefined : { name: data.name, status: 'failed', reason: message };
}

/** @param {AsyncIterable<import('node:test/reporters').TestEvent>} events */
async function* record(events) {
  const outcomes = [];
  for await (const event of events) {
    const outcome = outcomeOf(event);
    if (outcome) outcomes.push(outcome);
    if (event.type !== 'test:diagnostic' || !TOTALS.test(event.data.message)) yield event;
  }
  writeFileSync(String(process.env.OUTCOMES_FILE), JSON.stringify(outcomes));
}

/** @param {AsyncIterable<import('node:test/reporters').TestEvent>} events */
export default async function* report(events) {
  yield* Readable.from(record(events)).pipe(new spec());
}
