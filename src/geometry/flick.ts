import { type Point, ORIGIN, add, subtract, times } from './vector.js';

export interface Sample extends Point {
  /** In milliseconds. */
  time: number;
}

/** Only this much of the past counts, so a pause before the release is no flick. */
export const FLICK_MS = 100;
const FRAME_MS = 16;

/** Where a trail was at a time within it, going straight from sample to sample. */
function positionAt(trail: Sample[], time: number): Point {
  const index = trail.findIndex((sample) => sample.time >= time);
  if (index === 0) return trail[0];
  const earlier = trail[index - 1];
  const later = trail[index];
  const share = (time - earlier.time) / (later.time - earlier.time);
  return add(earlier, times(subtract(later, earlier), share));
}

/** The mean velocity at the end of a trail of samples, in pixels a millisecond. */
export function velocityOf(trail: Sample[]): Point {
  const last = trail.at(-1);
  if (!last) return ORIGIN;
  const since = Math.max(trail[0].time, last.time - FLICK_MS);
  const duration = Math.max(FRAME_MS, last.time - since);
  return times(subtract(last, positionAt(trail, since)), 1 / duration);
}
