import { cheapest } from '../../geometry/box.js';
import { type Point, distance, subtract } from '../../geometry/vector.js';
import {
  type ActiveDrag,
  constrainRest,
  defineOption,
  keyword,
  locationOf,
  relocate,
  translate,
  warn,
} from '../../toolkit.js';

const SIDES = {
  left: { axis: 'x', sign: -1, message: 'dockedLeft' },
  right: { axis: 'x', sign: 1, message: 'dockedRight' },
  top: { axis: 'y', sign: -1, message: 'dockedTop' },
  bottom: { axis: 'y', sign: 1, message: 'dockedBottom' },
} as const;
/** Beyond any bounds: where they stop a move this long is their edge. */
const FAR = 1e5;

type Side = keyof typeof SIDES;

export const snapEdgeOf = defineOption('snapEdge', keyword('auto', 'top', 'right', 'bottom', 'left'));

const dockings = new WeakMap<ActiveDrag, Side>();
/** The side that each resting item keeps to; null if it lies at none. */
const docks = new WeakMap<Element, Side | null>();

/** The nearest place at a wanted side. An axis that the item cannot move along has no sides. */
function findDock(
  wanted: Side | 'auto',
  from: Point,
  constrain: (offset: Point) => Point,
): { side: Side; offset: Point } | undefined {
  const candidates = (wanted === 'auto' ? (Object.keys(SIDES) as Side[]) : [wanted]).flatMap((side) => {
    const { axis, sign } = SIDES[side];
    const [near, opposite] = [sign, -sign].map((way) => constrain({ ...from, [axis]: way * FAR })[axis]);
    const room = Math.abs(near - opposite);
    return room > 1 && room < FAR ? { side, offset: { ...from, [axis]: near } } : [];
  });
  return cheapest(candidates, ({ offset }) => distance(offset, from));
}

export const isDocking = (drag: ActiveDrag): boolean => dockings.has(drag);

export function dockOnDrop(drag: ActiveDrag): void {
  const { item, offset } = drag;
  const wanted = snapEdgeOf(item);
  if (!wanted || drag.from) return;
  const isHeldElsewhere = drag.to || drag.detail.snappedTo;
  const dock = isHeldElsewhere ? undefined : findDock(wanted, offset, (far) => drag.constrain(far));
  docks.set(item, dock?.side ?? null);
  if (dock) {
    dockings.set(drag, dock.side);
    drag.moveBy(subtract(dock.offset, offset));
  } else if (distance(drag.constrain({ x: FAR, y: FAR })) >= FAR)
    warn(item, 'has snap-edge but no bounds to dock in. Add bounds="viewport", for one.');
}

export function describeDock(drag: ActiveDrag, place: string): string | undefined {
  const side = dockings.get(drag);
  return side && !drag.detail.obstacle ? translate(drag.item, SIDES[side].message, { place }) : undefined;
}

/** Finds the dock of a resting item. If it `moves`, it goes there; otherwise it counts only if the item is there already. */
function review(item: HTMLElement, wanted: Side | 'auto' | null, moves: boolean): void {
  const location = locationOf(item);
  if (!wanted || !location || !('offset' in location)) return;
  const dock = findDock(wanted, location.offset, (far) => constrainRest(item, far));
  if (!dock) return;
  const isThere = distance(dock.offset, location.offset) < 0.5;
  docks.set(item, moves || isThere ? dock.side : null);
  if (moves && !isThere) relocate([{ item, to: { ...location, offset: dock.offset } }], 'bounds');
}

/** A refused drop, or an obstacle, leaves the item somewhere else than at the side that it was sent to. */
export function checkDock({ item, canceled, detail }: ActiveDrag): void {
  if (canceled || detail.obstacle) review(item, snapEdgeOf(item), false);
}

export function followEdge(item: HTMLElement): void {
  const wanted = snapEdgeOf(item);
  // A position that was stored before this plug-in came may be from a window of another size.
  if (!docks.has(item)) review(item, wanted, item.matches('[persist][x]'));
  else if (wanted && docks.get(item)) review(item, wanted === 'auto' ? docks.get(item)! : wanted, true);
}

export function watchPosition(item: HTMLElement, signal: AbortSignal): void {
  item.addEventListener(
    'position-change',
    ({ target, detail: { reason } }) => {
      if (target === item && reason !== 'drop' && reason !== 'bounds')
        review(item, snapEdgeOf(item), reason === 'restore');
    },
    { signal },
  );
}
