// The stops that keys lead a picked-up item to: the containers that take it, and the springs.
import { flowAlong, flowOf, nextToward } from '../../geometry/flow.js';
import type { Point } from '../../geometry/vector.js';
import { type ActiveDrag, boxOf, inPageOrder, itemsIn, placeIn } from '../../toolkit.js';

/** The way that a list runs is read from this many of its items. */
const SAMPLE = 6;

/**
 * The stops after `current` (1) or before it (-1), and then round. What a spring has revealed comes right after it,
 * so that the way from a tab to its panel passes no other tab.
 */
export function stopsInTurn(
  stops: HTMLElement[],
  current: HTMLElement,
  way: number,
  openerOf: (stop: HTMLElement) => HTMLElement | undefined,
): HTMLElement[] {
  const leaderOf = (stop: HTMLElement): HTMLElement => openerOf(stop) ?? stop;
  function compare(a: HTMLElement, b: HTMLElement): number {
    if (leaderOf(a) !== leaderOf(b)) return inPageOrder(leaderOf(a), leaderOf(b));
    return Number(!!openerOf(a)) - Number(!!openerOf(b)) || inPageOrder(a, b);
  }
  const sorted = [...new Set([...stops, current])].sort(compare);
  if (way < 0) sorted.reverse();
  const at = sorted.indexOf(current);
  return [...sorted.slice(at + 1), ...sorted.slice(0, at)];
}

/** The nearest stop in a direction, as it is seen. */
export function stopToward(stops: HTMLElement[], from: HTMLElement, direction: Point): HTMLElement | undefined {
  const others = stops.filter((stop) => stop !== from);
  return others[nextToward(others.map(boxOf), boxOf(from), flowAlong(direction))];
}

/** Whether an arrow leads out of a container's side, and not along its items. */
export function leadsAcross(drag: ActiveDrag, container: HTMLElement, direction: Point): boolean {
  const items = (itemsIn(container) ?? []).slice(0, SAMPLE).filter((item) => !drag.items.includes(item));
  return flowOf(items.map(boxOf)).axis !== flowAlong(direction).axis;
}

/** Tries the container's usual place, and then its others, in case a listener refuses that one. */
export function enter(drag: ActiveDrag, container: HTMLElement): boolean {
  if (drag.placeAt(placeIn(drag, container))) return true;
  return !!itemsIn(container)?.some((_, index) => drag.placeAt({ container, index }));
}
