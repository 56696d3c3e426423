// Finds the edges of an item's bounds, by asking where its constraints stop a very long move.
import { cheapest } from '../../geometry/box.js';
import { type Point, distance } from '../../geometry/vector.js';

export type Side = 'left' | 'right' | 'top' | 'bottom';

/** Gives the nearest offset that the item's constraints allow. */
type Constrain = (offset: Point) => Point;

/** The offset at which an item lies against one side of its bounds. */
export interface Dock {
  side: Side;
  offset: Point;
}

export const SIDES = {
  left: { axis: 'x', sign: -1, message: 'dockedLeft' },
  right: { axis: 'x', sign: 1, message: 'dockedRight' },
  top: { axis: 'y', sign: -1, message: 'dockedTop' },
  bottom: { axis: 'y', sign: 1, message: 'dockedBottom' },
} as const;

const ALL_SIDES: Side[] = ['left', 'right', 'top', 'bottom'];
/** Beyond any bounds. */
const FAR = 1e5;

/** An axis that the item cannot move along, or that has no bounds, has no sides. */
function dockAt(side: Side, from: Point, constrain: Constrain): Dock | undefined {
  const { axis, sign } = SIDES[side];
  const limit = constrain({ ...from, [axis]: sign * FAR })[axis];
  const oppositeLimit = constrain({ ...from, [axis]: -sign * FAR })[axis];
  const room = Math.abs(limit - oppositeLimit);
  const hasSides = room > 1 && room < FAR;
  if (!hasSides) return undefined;
  return { side, offset: { ...from, [axis]: limit } };
}

/** The dock at the wanted side, or for `auto` the nearest. */
export function findDock(wanted: Side | 'auto', from: Point, constrain: Constrain): Dock | undefined {
  const sides = wanted === 'auto' ? ALL_SIDES : [wanted];
  const docks = sides.map((side) => dockAt(side, from, constrain)).filter((dock) => dock !== undefined);
  return cheapest(docks, (dock) => distance(dock.offset, from));
}

export const isUnbounded = (constrain: Constrain): boolean => distance(constrain({ x: FAR, y: FAR })) >= FAR;
