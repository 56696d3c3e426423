// A zone's `layout`.
import { valueOf, warn, itemsIn } from '../../toolkit.js';
import { forgetOrderOf, refresh, writeAreas } from './at-rest.js';
import { type TileLayout, entryFor, rulesOf, tilesIn } from './board.js';
import { NARROW_OPTIONS, READERS, writeNumber } from './options.js';
import { type Wish, resolveWishes, wishOf } from './wishes.js';

type Numbers = Partial<Omit<TileLayout, 'value'>>;
type Entry = Partial<Record<keyof TileLayout, unknown>> | null | undefined;

/** Layouts that were set before the zone had its `columns` and its tiles. */
const waiting = new WeakMap<Element, Entry[]>();

export function layoutOf(zone: HTMLElement): TileLayout[] {
  applyWaitingLayout(zone);
  const board = refresh(zone);
  return board?.tiles.map((tile, i) => entryFor(tile, board.wide[i])) ?? [];
}

/** Undefined for anything but text and numbers. */
const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** The numbers that can be read. What cannot is added to `problems`. */
function numbersIn(entry: Entry, problems: string[]): Numbers {
  const numbers: Numbers = {};
  for (const name of Object.keys(READERS) as (keyof Numbers)[]) {
    if (entry?.[name] == null) continue;
    const text = textOf(entry[name]) ?? typeof entry[name];
    const number = READERS[name].read(text);
    if (number !== undefined) numbers[name] = number;
    else {
      problems.push(
        `cannot read ${name}: ${text} for "${textOf(entry.value)}" in layout. It takes ${READERS[name].accepts}.`,
      );
    }
  }
  return numbers;
}

/** Tiles that share a value take its entries in turn. */
function matchEntries(items: readonly HTMLElement[], entries: Entry[], problems: string[]): Map<HTMLElement, Numbers> {
  const unmatched = new Map<string | undefined, HTMLElement[]>();
  for (const item of items) unmatched.set(valueOf(item), [...(unmatched.get(valueOf(item)) ?? []), item]);
  const matches = new Map<HTMLElement, Numbers>();
  for (const entry of entries) {
    const value = textOf(entry?.value);
    const tile = unmatched.get(value)?.shift();
    if (tile) matches.set(tile, numbersIn(entry, problems));
    else if (value === undefined) problems.push('has an entry with no value in layout, which is left out.');
    else if (unmatched.has(value)) problems.push(`has "${value}" twice in layout. The first counts.`);
    else problems.push(`has no tile for "${value}" in layout, which is left out.`);
  }
  return matches;
}

/** Applies the layout that was set last, once there is something to apply it to. */
export function applyWaitingLayout(zone: HTMLElement): void {
  const entries = waiting.get(zone);
  const rules = entries && rulesOf(zone);
  const items = rules && itemsIn(zone);
  if (!entries || !rules || !items?.length || zone.ownerDocument.readyState === 'loading') return;
  waiting.delete(zone);
  const problems: string[] = [];
  const matches = matchEntries(items, entries, problems);
  const tiles = tilesIn(zone);
  const wishes = tiles.map((tile): Wish => ({ ...wishOf(tile), ...matches.get(tile) }));
  const named = new Set(wishes.filter(({ element }) => matches.has(element)));
  const { layout, problem } = resolveWishes(wishes, named, rules);
  const [firstProblem = problem] = problems;
  if (firstProblem) warn(zone, firstProblem);
  writeAreas(tiles, layout);
  for (const [tile, numbers] of matches) {
    for (const option of NARROW_OPTIONS) writeNumber(tile, option, numbers[option.property as keyof Numbers] ?? null);
  }
  forgetOrderOf(zone);
  refresh(zone);
}

export function setLayout(zone: HTMLElement, layout: unknown): void {
  waiting.delete(zone);
  if (Array.isArray(layout)) waiting.set(zone, [...(layout as Entry[])]);
  else if (layout != null) {
    warn(zone, 'cannot read its layout. It takes an array of { value, column, row, columnSpan, rowSpan }.');
  }
  applyWaitingLayout(zone);
}
