// After a flick the item glides on. The glide is part of the drag, whose drop waits for it.
import { type Point, add, distance, subtract, times } from '../../geometry/vector.js';
import { type ActiveDrag, type DragInput, defineFlag } from '../../toolkit.js';
import { blockedAxesOf } from './obstacles.js';
import { pointerVelocity, samplePointer } from './velocity.js';

/** Speeds are in the item's own pixels a millisecond. */
const SLOWEST_FLICK = 0.15;
const TOP_SPEED = 4;
/** The speed falls by a factor of e in this time, so a glide is this many times as long as its first speed. */
const DECAY_MS = 250;
/** The glide would never quite arrive, so it ends with this many pixels to go. */
const STOP_DISTANCE = 2;
const INPUTS_WITHOUT_FLICK: DragInput[] = ['keyboard', 'click', 'native'];

export const hasMomentum = defineFlag('momentum');

/** The drag of each item that is gliding. */
const glides = new WeakMap<Element, ActiveDrag>();

export function trackPointer(drag: ActiveDrag): void {
  const { item, input, from } = drag;
  if (from || INPUTS_WITHOUT_FLICK.includes(input)) return;
  if (hasMomentum(item) && !glides.has(item)) samplePointer(drag);
}

export function catchGlidingItem(item: Element): void {
  glides.get(item)?.drop();
}

/** Moves the item by `way`, ever more slowly, and then calls `onRest`. */
function glide(drag: ActiveDrag, way: Point, onRest: () => void): void {
  // Kept apart from the offset, which a grid or a magnet may hold still for a while.
  const goal = add(drag.offset, way);
  let remaining = way;
  let lastTime = performance.now();

  function isOver(): boolean {
    if (drag.signal.aborted || distance(remaining) < STOP_DISTANCE) return true;
    // The constraints let it come no nearer.
    return distance(drag.constrain(goal), drag.offset) < 0.1;
  }

  function onFrame(): void {
    const now = performance.now();
    remaining = times(remaining, Math.exp((lastTime - now) / DECAY_MS));
    lastTime = now;
    const position = subtract(goal, remaining);
    drag.moveBy(subtract(position, drag.offset));
    for (const axis of blockedAxesOf(drag)) {
      goal[axis] = drag.offset[axis];
      remaining[axis] = 0;
    }
    if (isOver()) onRest();
    else requestAnimationFrame(onFrame);
  }

  requestAnimationFrame(onFrame);
}

/** Resolves when the item rests. Undefined if it does not glide. */
export function glideAfterFlick(drag: ActiveDrag): Promise<void> | undefined {
  const { item, signal } = drag;
  const velocity = pointerVelocity(drag);
  const speed = distance(velocity);
  if (speed < SLOWEST_FLICK) return undefined;
  // An item that is released over a container is dropped there.
  if (drag.to) return undefined;
  if (matchMedia('(prefers-reduced-motion)').matches) return undefined;

  glides.set(item, drag);
  signal.addEventListener('abort', () => glides.delete(item));
  const way = times(velocity, DECAY_MS * Math.min(1, TOP_SPEED / speed));
  return new Promise((resolve) => glide(drag, way, resolve));
}
