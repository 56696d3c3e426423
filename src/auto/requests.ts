// Asks for each file once, and again after a failure.
import { forgetFailures, importFile } from './files.js';

const requests = new Map<string, Promise<unknown>>();
/** What to do again at the next use, by the file that it lacked. */
const retries = new Map<string, () => void>();
/** Names of files, and errors: the files that need a failed one fail with its error. */
const reported = new Set<unknown>();

function report(name: string, error: unknown): void {
  const isKnown = reported.has(name) || reported.has(error);
  reported.add(name).add(error);
  if (!isKnown) console.error(`Dragwell: could not load ${name}, and will try again at the next use.`, error);
}

/** Fetches a file, unless it has been asked for. `done` gets what it exports, or undefined if it has failed. */
export function request(name: string, done?: (exported: unknown) => void): void {
  if (requests.has(name)) return;
  const onFailure = (error: unknown): void => {
    retries.set(name, () => request(name, done));
    report(name, error);
  };
  requests.set(name, importFile(name).catch(onFailure).then(done));
}

export function retryFailed(): void {
  forgetFailures();
  for (const [name, retry] of retries) {
    retries.delete(name);
    requests.delete(name);
    retry();
  }
}

/** Resolves when each file that has been asked for so far has come or failed. */
export const requestsSettled = (): Promise<unknown> => Promise.all(requests.values());
