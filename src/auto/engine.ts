// Fetches the engine, and hands over to it.
import { forgetEarlyInput } from './early-input.js';
import { request, requestsSettled } from './requests.js';

/** What later/engine.ts exports. */
interface LaterEngine {
  takeOver(): void;
}

const IDLE_TIMEOUT_MS = 2000;

let isScheduled = false;

function handOver(exported: unknown): void {
  // A drag that began without the page's plug-ins would go by the wrong rules.
  if (exported) void requestsSettled().then(() => (exported as LaterEngine).takeOver());
  // Those presses would come as a surprise at some later use.
  else forgetEarlyInput();
}

export const requestEngine = (): void => request('engine', handOver);

export function requestWhenIdle(): void {
  if (isScheduled) return;
  isScheduled = true;
  if (globalThis.requestIdleCallback as unknown) requestIdleCallback(requestEngine, { timeout: IDLE_TIMEOUT_MS });
  else setTimeout(requestEngine);
}
