// `snap-edge`: a free item goes to an edge of its bounds when it is dropped, and stays there.
import { type Point, distance, subtract } from '../../geometry/vector.js';
import {
  type ActiveDrag,
  type FreeLocation,
  type PositionDetail,
  constrainRest,
  defineOption,
  keyword,
  locationOf,
  relocate,
  translate,
  warn,
} from '../../toolkit.js';
import { type Side, SIDES, findDock, isUnbounded } from './edges.js';

/** The dock of an item that is at rest. */
interface RestingDock {
  side: Side;
  location: FreeLocation;
  /** Whether the item lies there already. */
  isReached: boolean;
}

export const snapEdgeOf = defineOption('snapEdge', keyword('auto', 'top', 'right', 'bottom', 'left'));

const STORED_POSITION = ':is([persist], [data-persist]):is([x], [data-x])';

/** The side that each drop has sent its item to. */
const dropSides = new WeakMap<ActiveDrag, Side>();
/** The side that each resting item keeps to; null if it lies at none. */
const restingSides = new WeakMap<Element, Side | null>();

export const isDocking = (drag: ActiveDrag): boolean => dropSides.has(drag);

export function dockOnDrop(drag: ActiveDrag): void {
  const { item, offset } = drag;
  const wanted = snapEdgeOf(item);
  if (!wanted || drag.from) return;
  const constrain = (point: Point): Point => drag.constrain(point);
  const isOnZoneOrTarget = Boolean(drag.to ?? drag.detail.snappedTo);
  const dock = isOnZoneOrTarget ? undefined : findDock(wanted, offset, constrain);
  restingSides.set(item, dock?.side ?? null);
  if (dock) {
    dropSides.set(drag, dock.side);
    drag.moveBy(subtract(dock.offset, offset));
  } else if (isUnbounded(constrain)) {
    warn(item, 'has snap-edge but no bounds to dock in. Add bounds="viewport", for one.');
  }
}

export function describeDock(drag: ActiveDrag, place: string): string | undefined {
  const side = dropSides.get(drag);
  if (!side || drag.detail.obstacle) return undefined;
  return translate(drag.item, SIDES[side].message, { place });
}

function findRestingDock(item: HTMLElement, wanted: Side | 'auto' | null): RestingDock | undefined {
  const location = locationOf(item);
  if (!wanted || !location || !('offset' in location)) return undefined;
  const dock = findDock(wanted, location.offset, (point) => constrainRest(item, point));
  if (!dock) return undefined;
  return {
    side: dock.side,
    location: { ...location, offset: dock.offset },
    isReached: distance(dock.offset, location.offset) < 0.5,
  };
}

/** Notes whether a resting item lies at its dock, and leaves it where it is. */
function checkDock(item: HTMLElement): void {
  const dock = findRestingDock(item, snapEdgeOf(item));
  if (!dock) return;
  restingSides.set(item, dock.isReached ? dock.side : null);
}

function moveToDock(item: HTMLElement, wanted: Side | 'auto' | null): void {
  const dock = findRestingDock(item, wanted);
  if (!dock) return;
  restingSides.set(item, dock.side);
  if (!dock.isReached) relocate([{ item, to: dock.location }], 'bounds');
}

/** A refused drop, or an obstacle, leaves the item somewhere else than at the side that it was sent to. */
export function checkDockAfterDrag({ item, canceled, detail }: ActiveDrag): void {
  if (canceled || detail.obstacle) checkDock(item);
}

/** For when an item is first measured, and whenever it or its bounds change size. */
export function stayDocked(item: HTMLElement): void {
  const wanted = snapEdgeOf(item);
  if (!restingSides.has(item)) {
    // A position that was stored before this plug-in came may be from a window of another size.
    if (item.matches(STORED_POSITION)) moveToDock(item, wanted);
    else checkDock(item);
    return;
  }
  const side = restingSides.get(item);
  if (wanted && side) moveToDock(item, wanted === 'auto' ? side : wanted);
}

export function watchPosition(item: HTMLElement, signal: AbortSignal): void {
  function onPositionChange(event: CustomEvent<PositionDetail>): void {
    const { reason } = event.detail;
    // `dockOnDrop` and `stayDocked` see to these two reasons.
    if (event.target !== item || reason === 'drop' || reason === 'bounds') return;
    if (reason === 'restore') moveToDock(item, snapEdgeOf(item));
    else checkDock(item);
  }
  item.addEventListener('position-change', onPositionChange, { signal });
}
