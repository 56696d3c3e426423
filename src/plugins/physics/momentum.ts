import { type Sample, FLICK_MS, velocityOf } from '../../geometry/flick.js';
import { add, distance, subtract, times } from '../../geometry/vector.js';
import { type ActiveDrag, defineFlag, offsetAt } from '../../toolkit.js';
import { blockedAxes } from './obstacles.js';

/** Speeds are in the item's own pixels a millisecond. */
const SLOWEST_FLICK = 0.15;
const TOP_SPEED = 4;
/** The speed falls by a factor of e in this time, so a glide is this many times as long as its first speed. */
const DECAY_MS = 250;

export const hasMomentum = defineFlag('momentum');

const trails = new WeakMap<ActiveDrag, (Sample & Pick<ActiveDrag, 'sourceEvent'>)[]>();
const glides = new WeakMap<Element, ActiveDrag>();

/** Records the pointer, not the item, whose jumps to a grid or a magnet are no speed. */
export function noteMove(drag: ActiveDrag): void {
  const { item, input, sourceEvent } = drag;
  if (drag.from || /keyboard|click|native/.test(input) || !hasMomentum(item) || glides.has(item)) return;
  const earlier = trails.get(drag) ?? [];
  const last = earlier.at(-1);
  // An event's own time is right even if it is handled late. A pass with no new event is a pause.
  const time = Math.max(
    last?.time ?? 0,
    sourceEvent && sourceEvent !== last?.sourceEvent ? sourceEvent.timeStamp : performance.now(),
  );
  const trail = [...earlier, { ...offsetAt(drag, drag.pointer), time, sourceEvent }];
  trails.set(
    drag,
    trail.filter((_, i) => !(trail[i + 1]?.time < time - FLICK_MS)),
  );
}

/** A press catches a gliding item. */
export const stopGlide = (item: Element): void => glides.get(item)?.drop();

export function glideOn(drag: ActiveDrag): Promise<void> | undefined {
  const { item, signal } = drag;
  const velocity = velocityOf(trails.get(drag) ?? []);
  const speed = distance(velocity);
  // An item that is released over a container is dropped there.
  if (speed < SLOWEST_FLICK || drag.to || matchMedia('(prefers-reduced-motion)').matches) return undefined;

  let ahead = times(velocity, DECAY_MS * Math.min(1, TOP_SPEED / speed));
  // Kept apart from the offset, which a grid or a magnet may hold still for a while.
  const goal = add(drag.offset, ahead);
  let before = performance.now();
  glides.set(item, drag);
  signal.addEventListener('abort', () => glides.delete(item));
  return new Promise((resolve) => {
    const step = (): void => {
      const now = performance.now();
      ahead = times(ahead, Math.exp((before - now) / DECAY_MS));
      before = now;
      drag.moveBy(subtract(subtract(goal, ahead), drag.offset));
      for (const axis of blockedAxes.get(drag) ?? []) [goal[axis], ahead[axis]] = [drag.offset[axis], 0];
      if (signal.aborted || distance(ahead) < 2 || distance(drag.constrain(goal), drag.offset) < 0.1) resolve();
      else requestAnimationFrame(step);
    };
    requestAnimationFrame(step);
  });
}
