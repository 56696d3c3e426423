// Keys and buttons, for an item that is picked up.
import { type Axis, type Point, ORIGIN, add, byAxis, mainAxis, untransform } from '../../geometry/vector.js';
import { type ActionOffer, type ActiveDrag, stepForKey, stepLengthOf, translate } from '../../toolkit.js';
import { type Edge, SIDES, edgeAt, edgesOf, endCornerOf } from './edges.js';
import { resizings } from './resizing.js';

const BUTTONS = [
  ['wider', 'x', 1],
  ['narrower', 'x', -1],
  ['taller', 'y', 1],
  ['shorter', 'y', -1],
] as const;

/** The end edge of an axis if that can be pulled, be it by a corner, or else the other one. */
function edgeFor(item: HTMLElement, axis: Axis): Edge | undefined {
  const end = endCornerOf(item)[axis];
  const sides = edgesOf(item).map((edge) => SIDES[edge][axis]);
  const side = [end, -end].find((each) => sides.includes(each));
  return side ? edgeAt({ ...ORIGIN, [axis]: side }) : undefined;
}

function grow(drag: ActiveDrag, edge: Edge, steps: Point): void {
  const resizing = resizings.get(drag);
  if (!resizing) return;
  const from = resizing.frame;
  const length = stepLengthOf(drag.item);
  const growth = byAxis((axis) => steps[axis] * length[axis]);
  resizing.resize({ from, size: add(from.size, growth), edge, steps });
}

/** The arrow says which way the edge goes on the screen. */
export function resizeByKey(drag: ActiveDrag, event: KeyboardEvent): boolean {
  const resizing = resizings.get(drag);
  const direction = stepForKey(event);
  const isShiftAlone = event.shiftKey && !event.ctrlKey && !event.metaKey && !event.altKey;
  if (!resizing || drag.gesture || !isShiftAlone || typeof direction !== 'object') return false;
  const own = untransform(resizing.frame.space, direction);
  // At 45°, rounding must not give two arrows the same axis.
  const axis = Math.abs(Math.abs(own.x) - Math.abs(own.y)) < 1e-6 ? mainAxis(direction) : mainAxis(own);
  const edge = edgeFor(drag.item, axis);
  if (edge) grow(drag, edge, { ...ORIGIN, [axis]: Math.sign(own[axis]) * SIDES[edge][axis] });
  return true;
}

export function offerSizes(drag: ActiveDrag): ActionOffer[] {
  return BUTTONS.flatMap(([message, axis, sign]) => {
    const edge = edgeFor(drag.item, axis);
    if (!edge) return [];
    return { text: translate(drag.item, message), run: () => grow(drag, edge, { ...ORIGIN, [axis]: sign }) };
  });
}
