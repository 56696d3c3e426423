// For plug-ins: where items can go, by the rules that keys and buttons follow.
import { containerName } from '../controllers/access/list-speech.js';
import type { Drag } from '../controllers/drag/drag.js';
import { defaultPlace } from '../controllers/drag/indices.js';
import { askPlugins } from '../controllers/model/plugins.js';
import { containers } from '../controllers/model/registry.js';
import { sortModeOf } from '../controllers/model/rules.js';
import { elementAt } from '../controllers/place/hit-test.js';
import { findTargets, reachableFrom } from '../controllers/place/targets.js';
import type { ActiveDrag, Proposal } from '../types/plugin.js';

/** The lists and zones that would take some items now and can be reached from them, their own too, in the page's order. */
export function destinationsOf(items: HTMLElement[]): HTMLElement[] {
  const [item] = items;
  return reachableFrom(item, findTargets({ item, items }).accepting).map(({ host }) => host);
}

/** Whether some items, the held one first, could do more once picked up than go to an index in one of their destinations. */
export const needsPickUp = (items: HTMLElement[]): boolean =>
  askPlugins((plugin) => plugin.needsPickUp?.(items)).includes(true);

/** Where a drag goes in a list or zone when no position is chosen: home, or else the end. */
export function placeIn(drag: ActiveDrag, container: HTMLElement): Proposal {
  const known = containers.get(container);
  return known ? defaultPlace(drag as Drag, known) : { container, index: 0 };
}

/** What announcements call a list or zone. */
export function nameOf(container: Element): string {
  const known = containers.get(container);
  return known ? containerName(known) : '';
}

/** Whether the user may change the order of a container's items. */
export function isSortable(container: Element): boolean {
  const known = containers.get(container);
  return !!known && sortModeOf(known) !== 'none';
}

/** The topmost element under a drag's pointer, but for what the drag carries. Where the kit has looked already, it costs nothing. */
export function elementUnder(drag: ActiveDrag): Element | undefined {
  return (drag as Drag).placer?.hovered ?? elementAt(drag as Drag, drag.pointer);
}
