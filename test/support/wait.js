import { engine } from './engine.js';

/** Waits until `count` frames have been drawn. */
export async function frames(count = 1) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  // The other callbacks of the last frame run before this task does.
  await sleep(0);
}

/** Only for showing that something does not happen. Otherwise use `until`. */
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits until `condition` gives something truthy, and returns that. A condition that throws is tried again. */
export async function until(condition, description = String(condition), timeout = 8000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    let reason = '';
    try {
      const result = await condition();
      if (result) return result;
    } catch (error) {
      reason = `: ${error.message}`;
    }
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${description}${reason}`);
    await frames();
  }
}

function* rootsIn(root) {
  yield root;
  for (const element of root.querySelectorAll('*')) {
    const inner = element.shadowRoot ?? element.contentDocument;
    if (inner) yield* rootsIn(inner);
  }
}

const willEnd = (animation) =>
  animation.playState === 'running' && Number.isFinite(animation.effect?.getComputedTiming().endTime);

const isMoving = (root) => root.querySelector('[settling]') || root.getAnimations().some(willEnd);

/** Waits until no item is settling and no animation runs. It also works in the middle of a drag. */
export async function settled() {
  await frames();
  await until(() => ![...rootsIn(document)].some(isMoving), 'animations to end');
  // WebKit calls an animation finished as soon as its time is up, but lays out its end only in the next frame.
  if (engine === 'webkit') await frames();
}
