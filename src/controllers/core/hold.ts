// After a controlled drop the preview stays until the app has rendered, so that no frame shows the old order.

const PATIENCE_MS = 500;
/** An app often renders a moment after its promise has resolved. */
const GRACE_MS = 100;

interface Hold {
  held: HTMLElement[];
  check(): void;
  release(): void;
}

const holds = new Set<Hold>();

/** What has to be put right after each render, also once the preview has ended. */
export const renderWatchers = new Set<() => void>();

/** Called when the page changes: an app may render after this frame's check. */
export function checkHolds(): void {
  for (const hold of holds) hold.check();
  for (const watcher of renderWatchers) watcher();
}

/** A new drag of `item` needs the real layout. Other items' drops that wait for a promise go on waiting. */
export function finishHolds(item: HTMLElement): void {
  for (const hold of holds) if (hold.held.includes(item) || !hold.held[0].hasAttribute('pending')) hold.release();
}

export function holdUntil(
  held: HTMLElement[],
  isRendered: () => boolean,
  promise: Promise<unknown> | undefined,
  eachFrame: () => void,
  land: () => void,
): void {
  let frame = 0;
  let timer = 0;
  const release = (): void => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    if (holds.delete(hold)) land();
  };
  const releaseAfter = (ms: number): void => {
    if (holds.has(hold)) timer = setTimeout(release, ms);
  };
  const hold: Hold = { held, release, check: () => isRendered() && release() };
  const tick = (): void => {
    frame = requestAnimationFrame(tick);
    hold.check();
    if (holds.has(hold)) eachFrame();
  };
  holds.add(hold);
  if (promise) promise.then(() => releaseAfter(GRACE_MS), release);
  else releaseAfter(PATIENCE_MS);
  tick();
}
