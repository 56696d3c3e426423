/** Returns a copy of `array` in which the element at `from` has moved to `to`. */
export function moveItem<T>(array: readonly T[], from: number, to: number): T[] {
  for (const index of [from, to]) checkIndex('moveItem', index, array.length - 1);
  const copy = [...array];
  copy.splice(to, 0, ...copy.splice(from, 1));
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
  const pins = pinned.filter((entry) => !leaving.has(entry)).map((entry): [T, number] => [entry, order.indexOf(entry)]);
  const result = order.filter((entry) => !leaving.has(entry) && !pinned.includes(entry));
  let previous = -1;
  for (const [entry, index] of [...arriving].sort((a, b) => a[1] - b[1])) {
    previous = Math.max(previous + 1, index - pins.filter((pin) => pin[1] < index).length);
    result.splice(previous, 0, entry);
  }
  for (const [entry, index] of pins) result.splice(index, 0, entry);
  return result;
}
