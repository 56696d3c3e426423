/** Returns a copy of `array` in which the element at `from` has moved to `to`. */
export function moveItem<T>(array: readonly T[], from: number, to: number): T[] {
  checkIndex('moveItem', from, array.length - 1);
  checkIndex('moveItem', to, array.length - 1);
  const copy = [...array];
  const [moved] = copy.splice(from, 1);
  copy.splice(to, 0, moved);
  return copy;
}

export function checkIndex(caller: string, index: number, last: number): void {
  if (!Number.isInteger(index) || index < 0 || index > last) {
    throw new RangeError(`${caller}(): the index ${index} is not a whole number from 0 to ${last}`);
  }
}

/** The order after `leaving` have gone and `arriving` have taken their indices, while the pinned keep theirs. */
export function reorder<T>(
  order: readonly T[],
  leaving: { has(entry: T): boolean },
  arriving: [T, number][],
  pinned: readonly T[],
): T[] {
  const pins = pinned.filter((entry) => !leaving.has(entry)).map((entry) => ({ entry, index: order.indexOf(entry) }));
  const result = order.filter((entry) => !leaving.has(entry) && !pinned.includes(entry));
  const arrivingInOrder = [...arriving].sort(([, a], [, b]) => a - b);
  let firstFree = 0;
  for (const [entry, index] of arrivingInOrder) {
    // The pinned are put back last, so the index must not count them yet.
    const pinsBefore = pins.filter((pin) => pin.index < index).length;
    const position = Math.max(firstFree, index - pinsBefore);
    result.splice(position, 0, entry);
    firstFree = position + 1;
  }
  for (const { entry, index } of pins) result.splice(index, 0, entry);
  return result;
}

/** The most entries of `order` that come in the same sequence in `before`. */
export function longestInSequence<T>(before: readonly T[], order: readonly T[]): T[] {
  interface Run {
    rank: number;
    earlier?: Run;
  }
  const ranks = new Map(before.map((entry, rank) => [entry, rank]));
  /** For each length, the run of that length which ends on the lowest rank. */
  const runs: Run[] = [];
  for (const rank of order.flatMap((entry) => ranks.get(entry) ?? [])) {
    const length = runs.findLastIndex((run) => run.rank < rank) + 1;
    runs[length] = { rank, earlier: runs[length - 1] };
  }
  const entries: T[] = [];
  for (let run = runs.at(-1); run; run = run.earlier) entries.push(before[run.rank]);
  return entries.reverse();
}
