import { type Point, ORIGIN, add, subtract, times } from './vector.js';

export interface Sample extends Point {
  /** In milliseconds. */
  time: number;
}

/** Only this much of the past counts, so a pause before the release is no flick. */
export const FLICK_MS = 100;
const FRAME_MS = 16;

/** The mean velocity at the end of a trail of samples, in pixels a millisecond. */
export function velocityOf(trail: Sample[]): Point {
  const last = trail.at(-1);
  if (!last) return ORIGIN;
  const since = Math.max(trail[0].time, last.time - FLICK_MS);
  const at = trail.findIndex(({ time }) => time >= since);
  const [earlier, later] = [trail[at - 1], trail[at]];
  const start = earlier
    ? add(earlier, times(subtract(later, earlier), (since - earlier.time) / (later.time - earlier.time)))
    : later;
  return times(subtract(last, start), 1 / Math.max(FRAME_MS, last.time - since));
}
