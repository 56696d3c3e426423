// The strips along an item's edges: their parts, what a pointer is on, and the cursor that says so.
import { sideAt } from '../../geometry/resize.js';
import { angleBetween, normalAngle } from '../../geometry/turn.js';
import { subtract, transform, untransform } from '../../geometry/vector.js';
import { type HandleSet, frameOf, isOnWidget } from '../../toolkit.js';
import { type Edge, SIDES, edgeAt, edgesOf } from './edges.js';

const STRIP = 8;
const FINGER_STRIP = 20;
/** A strip that is not drawn gives way to these. */
const CONTROLS = 'a[href],button,input,select,textarea,summary,label,[contenteditable],[controls],[drag-handle=""]';
/** Clockwise from the right, an eighth of a turn apart. */
const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];

export const HANDLES: HandleSet = {
  attribute: 'resize-handle',
  partOf: (edge) => `resize resize-${edge}`,
  css: /* css */ `
    :host { position: relative }
    [resize-handle] { position: absolute; z-index: 1; box-sizing: border-box; width: ${STRIP}px; height: ${STRIP}px; touch-action: none; -webkit-user-select: none; user-select: none }
    [resize-handle^=n] { top: 0 }
    [resize-handle^=s] { bottom: 0 }
    [resize-handle$=e] { right: 0 }
    [resize-handle$=w] { left: 0 }
    [resize-handle=n], [resize-handle=s] { left: 0; right: 0; width: auto }
    [resize-handle=e], [resize-handle=w] { top: 0; bottom: 0; height: auto }
    [resize-handle=n], [resize-handle=s] { cursor: ns-resize }
    [resize-handle=e], [resize-handle=w] { cursor: ew-resize }
    [resize-handle=nw], [resize-handle=se] { cursor: nwse-resize }
    [resize-handle=ne], [resize-handle=sw] { cursor: nesw-resize }
    :host(:is([pinned], [disabled]):not([pinned=false], [disabled=false])) [resize-handle] { display: none }
  `,
};

export const edgeNamedBy = (element: Element): string | null =>
  element.getAttribute('resize-handle') ?? element.getAttribute('data-resize-handle');

function isOnScrollbar({ pointerType, offsetX, offsetY }: PointerEvent, target: HTMLElement): boolean {
  if (pointerType === 'touch' || !/auto|scroll/.test(getComputedStyle(target).overflow)) return false;
  const isBeside = offsetX < 0 || offsetX > target.clientWidth;
  const isBelow = offsetY > target.clientHeight;
  // Where both bars meet there is none.
  if (isBeside && isBelow) return false;
  return (
    (isBeside && target.scrollHeight > target.clientHeight) || (isBelow && target.scrollWidth > target.clientWidth)
  );
}

/** The strips are also found by measuring: existing markup has no parts, and a finger needs more than they cover. */
function edgeByPosition(item: HTMLElement, event: PointerEvent, edges: Edge[]): Edge | undefined {
  const { centre, size, space } = frameOf(item);
  const point = untransform(space, subtract({ x: event.clientX, y: event.clientY }, centre));
  // Content may hang out of the box.
  if (Math.abs(point.x) > size.x / 2 + 1 || Math.abs(point.y) > size.y / 2 + 1) return undefined;
  const side = sideAt(size, point, event.pointerType === 'touch' ? FINGER_STRIP : STRIP);
  const candidates = [side, { x: side.x, y: 0 }, { x: 0, y: side.y }].map(edgeAt);
  return candidates.find((edge) => edge && edges.includes(edge));
}

/** The edge that a pointer or a click is on, if it is one that can be pulled. */
export function edgeUnder(item: HTMLElement, event: MouseEvent): Edge | undefined {
  const edges = edgesOf(item);
  if (!edges.length) return undefined;
  const whole = event.composedPath() as HTMLElement[];
  const path = whole.slice(0, whole.indexOf(item) + 1).filter((node) => node.nodeType === Node.ELEMENT_NODE);
  const names = path.map(edgeNamedBy);
  const named = edges.find((edge) => names.includes(edge));
  // A finger that lands on an edge's part may still be within its reach of a corner.
  if (named) return named.length > 1 ? named : (cornerOf(named, item, event, edges) ?? named);
  const isTaken = path.slice(0, -1).some((element) => element.matches(CONTROLS)) || isOnWidget(path, item);
  if (!path.length || isTaken || isOnScrollbar(event as PointerEvent, path[0])) return undefined;
  return edgeByPosition(item, event as PointerEvent, edges);
}

function cornerOf(edge: Edge, item: HTMLElement, event: MouseEvent, edges: Edge[]): Edge | undefined {
  const measured = edgeByPosition(item, event as PointerEvent, edges);
  return measured?.includes(edge) ? measured : undefined;
}

/** The cursor that points the way an edge moves on the screen. */
export function cursorFor(item: HTMLElement, edge: Edge): string {
  const angle = normalAngle(angleBetween({ x: 1, y: 0 }, transform(frameOf(item).space, SIDES[edge])));
  return CURSORS[Math.round(angle / 45) % CURSORS.length];
}
