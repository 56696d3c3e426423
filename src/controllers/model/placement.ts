// The numbers besides its place that say how an item lies, such as its width or its column. Plug-ins name them.
import type { PositionDetail } from '../../types/events.js';
import type { Move, Option, Placement, PlacementChange } from '../../types/plugin.js';
import { ownValue, takesPlainAttribute } from './option.js';
import { askPlugins, plugins } from './plugins.js';
import { controllers } from './registry.js';

const placementOptions = (): Option[] => plugins.flatMap(({ placement = [] }) => placement);

function readNumber(item: Element, option: Option): number | null {
  const value = ownValue(item, option) == null ? null : option(item);
  return typeof value === 'number' ? value : null;
}

export const placementOf = (item: Element): Placement =>
  Object.fromEntries(placementOptions().map((option) => [option.property, readNumber(item, option)]));

export const isSamePlacement = (a: Placement = {}, b: Placement = {}): boolean =>
  Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);

export function changesPlacement({ item, to }: Move): boolean {
  const wanted = to?.placement;
  if (!wanted) return false;
  return Object.entries(placementOf(item)).some(([name, now]) => name in wanted && wanted[name] !== now);
}

/** Tells whether an app has given any of the items another placement since this call. */
export function watchPlacements(moves: Move[]): () => boolean {
  const before = moves.filter(changesPlacement).map(({ item }) => ({ item, placement: placementOf(item) }));
  return () =>
    before.some(({ item, placement }) => !item.isConnected || !isSamePlacement(placementOf(item), placement));
}

function writeNumber(item: Element, option: Option, value: number | null): void {
  const controller = controllers.get(item);
  const dataName = `data-${option.attribute}`;
  if (controller && !item.hasAttribute(dataName)) {
    controller.setOption(option, value ?? undefined);
    return;
  }
  // Existing markup keeps its options in `data-` attributes.
  if (takesPlainAttribute(item, option.attribute)) item.removeAttribute(option.attribute);
  if (value === null) item.removeAttribute(dataName);
  else item.setAttribute(dataName, String(value));
}

function writePlacement({ item, to }: Move): PlacementChange {
  const before = placementOf(item);
  for (const option of placementOptions()) {
    const value = to?.placement?.[option.property];
    if (value !== undefined && value !== before[option.property]) writeNumber(item, option, value);
  }
  return { item, before, after: placementOf(item) };
}

/** Gives the items their placements, and returns a function that has the plug-ins fire their events. */
export function applyPlacements(moves: Move[], reason: PositionDetail['reason']): () => void {
  const changes = moves.filter(changesPlacement).map(writePlacement);
  if (changes.length) askPlugins((plugin) => plugin.placed?.(changes));
  return () => {
    if (changes.length) askPlugins((plugin) => plugin.report?.(changes, reason));
  };
}

/** What a `drag-drop` about these moves says besides the core's own fields. */
export function extraDetailFor(moves: Move[]): object {
  const placement = moves[0]?.to?.placement;
  const fields = askPlugins((plugin) => plugin.detail?.(moves));
  return Object.assign(placement ? { placement: { ...placement } } : {}, ...fields) as object;
}
