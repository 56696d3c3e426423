// A grid's columns or rows, in pixels from the start of its content.

export interface Tracks {
  /** Those that are laid out. */
  sizes: readonly number[];
  gap: number;
  /** The size of each one beyond those. */
  further: number;
}

/** Where a track starts. They count from 1. */
export function startOfTrack({ sizes, gap, further }: Tracks, track: number): number {
  let start = Math.max(0, track - 1 - sizes.length) * (further + gap);
  for (const size of sizes.slice(0, track - 1)) start += size + gap;
  return start;
}

/** The length of some tracks with the gaps between them. */
export const lengthOfTracks = (tracks: Tracks, first: number, count: number): number =>
  startOfTrack(tracks, first + count) - startOfTrack(tracks, first) - tracks.gap;

/** A position counted in tracks: 1 at the start of the first, 2.5 halfway from the start of the second to the third. */
export function trackAt({ sizes, gap, further }: Tracks, position: number): number {
  let rest = position;
  for (const [i, size] of sizes.entries()) {
    if (rest < size + gap) return i + 1 + rest / (size + gap || 1);
    rest -= size + gap;
  }
  return sizes.length + 1 + rest / (further + gap || 1);
}
