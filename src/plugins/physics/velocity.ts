// The speed of a drag's pointer. The item's own would mislead: its jumps to a grid or a magnet are no speed.
import { type Sample, FLICK_MS, velocityOf } from '../../geometry/flick.js';
import type { Point } from '../../geometry/vector.js';
import { type ActiveDrag, offsetAt } from '../../toolkit.js';

interface PointerSample extends Sample {
  sourceEvent: Event | null;
}

const trails = new WeakMap<ActiveDrag, PointerSample[]>();

/** An event's own time is right even if it is handled late. A move with no new event is a pause. */
function timeOf(sourceEvent: Event | null, last: PointerSample | undefined): number {
  if (!sourceEvent || sourceEvent === last?.sourceEvent) return performance.now();
  return sourceEvent.timeStamp;
}

export function samplePointer(drag: ActiveDrag): void {
  const { pointer, sourceEvent } = drag;
  const trail = trails.get(drag) ?? [];
  const last = trail.at(-1);
  const time = Math.max(last?.time ?? 0, timeOf(sourceEvent, last));
  trail.push({ ...offsetAt(drag, pointer), time, sourceEvent });
  // One older sample stays, to tell where the pointer was when the flick began.
  while (trail.length > 1 && trail[1].time < time - FLICK_MS) trail.shift();
  trails.set(drag, trail);
}

/** In the item's own pixels a millisecond. */
export const pointerVelocity = (drag: ActiveDrag): Point => velocityOf(trails.get(drag) ?? []);
