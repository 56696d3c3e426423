// After a controlled drop the preview stays until the app has rendered, so that no frame shows the old order.

const PATIENCE_MS = 500;
/** An app often renders a moment after its promise has resolved. */
const GRACE_MS = 100;

export interface RenderWait {
  items: HTMLElement[];
  isRendered(): boolean;
  /** The wait lasts as long as this does. Without it, patience runs out after a while. */
  promise?: Promise<unknown>;
  eachFrame?(): void;
  /** Runs once, whether or not the app has rendered. */
  done(): void;
}

/** Each wait, with the function that ends it. */
const waits = new Map<RenderWait, () => void>();

/** What has to be put right after each render, also once the preview has ended. */
export const renderWatchers = new Set<() => void>();

/** Called when the page changes: an app may render after this frame's check. */
export function noteRender(): void {
  for (const [wait, end] of waits) if (wait.isRendered()) end();
  for (const watcher of renderWatchers) watcher();
}

/** A new drag of `item` needs the real layout. Other items' drops that wait for a promise go on waiting. */
export function endRenderWaits(item: HTMLElement): void {
  for (const [{ items }, end] of waits) if (items.includes(item) || !items[0].hasAttribute('pending')) end();
}

export function waitForRender(wait: RenderWait): void {
  let frame = 0;
  let timer = 0;
  function end(): void {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    if (waits.delete(wait)) wait.done();
  }
  function endAfter(ms: number): void {
    if (waits.has(wait)) timer = setTimeout(end, ms);
  }
  function check(): void {
    frame = requestAnimationFrame(check);
    if (wait.isRendered()) end();
    else wait.eachFrame?.();
  }
  waits.set(wait, end);
  if (wait.promise) wait.promise.then(() => endAfter(GRACE_MS), end);
  else endAfter(PATIENCE_MS);
  check();
}
