// The sizes, angles and cells that other plug-ins give items.
import { type Change, type Placement, locationOf } from '../../toolkit.js';

/** Only the numbers that are set. */
export type StoredPlacement = Record<string, number>;

export const isStoredPlacement = (value: unknown): value is StoredPlacement =>
  typeof value === 'object' && value !== null && Object.values(value).every(Number.isFinite);

const placementOf = (item: HTMLElement): Placement => locationOf(item)?.placement ?? {};

/** Undefined if nothing is set. What was stored for a plug-in that is not loaded now is kept. */
export function placementToStore(item: HTMLElement, stored?: StoredPlacement): StoredPlacement | undefined {
  const numbers = Object.entries({ ...stored, ...placementOf(item) }).filter(
    (entry): entry is [string, number] => entry[1] !== null,
  );
  return numbers.length > 0 ? Object.fromEntries(numbers) : undefined;
}

export const differsFrom = (item: HTMLElement, stored: StoredPlacement | undefined): boolean =>
  !!stored && Object.entries(placementOf(item)).some(([name, now]) => name in stored && stored[name] !== now);

/** The attributes in which a controlling app will render a change of placement. */
export function attributesOf({ to }: Change): string[] {
  const names = Object.keys(to?.placement ?? {}).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());
  return names.flatMap((name) => [name, `data-${name}`]);
}
