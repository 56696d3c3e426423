// The keys that move an item which is picked up.
import { kitNodes } from '../../dom/kit-nodes.js';
import { swallow } from '../../dom/input-events.js';
import { pathOf, preventDefault } from '../../dom/listen.js';
import { scrollToShow } from '../../dom/space.js';
import { type Point, byAxis, distance, times, untransform } from '../../geometry/vector.js';
import type { Keys } from '../../types/settings.js';
import { cellOf } from '../drag/constraints.js';
import { dismiss } from '../drag/dismissal.js';
import type { Drag, Step } from '../drag/drag.js';
import { stepOf } from '../model/item-options.js';
import { keys } from '../model/keys.js';
import { askPlugins } from '../model/plugins.js';

const DEFAULT_STEP = 25;

const STEPS: [keyof Keys, Step][] = [
  ['up', { x: 0, y: -1 }],
  ['down', { x: 0, y: 1 }],
  ['left', { x: -1, y: 0 }],
  ['right', { x: 1, y: 0 }],
  ['first', 'first'],
  ['last', 'last'],
  ['next', 'next'],
];

export const isShortcut = (event: KeyboardEvent | MouseEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey;

/** Keeps a key from the page. Firefox clicks a button when Space comes up, whatever happened to its keydown. */
export function takeKey(event: KeyboardEvent): void {
  swallow(event);
  if (event.key === ' ') event.view?.addEventListener('keyup', preventDefault, { once: true, capture: true });
}

/** The direction, as it is seen, or the jump that a key stands for. */
export function stepForKey(event: KeyboardEvent): Step | undefined {
  // WebKitGTK has no name for Tab with Shift.
  const key = event.code === 'Tab' ? 'Tab' : event.key;
  const step = STEPS.find(([action]) => keys[action].includes(key))?.[1];
  return step === 'next' && event.shiftKey ? 'previous' : step;
}

/** How far a key moves a free item, on each of its own axes. */
export function stepLengthOf(item: Element): Point {
  const cell = cellOf(item);
  const [x, y = x] = [stepOf(item) ?? []].flat();
  const step: Partial<Point> = { x, y };
  return byAxis((axis) => Math.max(cell[axis], step[axis] ?? (cell[axis] || DEFAULT_STEP)));
}

/** Moves a free item one step in a direction as it is seen. */
function nudge(drag: Drag, direction: Point): void {
  const ownDirection = untransform(drag.space, direction);
  const unit = times(ownDirection, 1 / distance(ownDirection));
  const length = stepLengthOf(drag.item);
  drag.moveBy(byAxis((axis) => unit[axis] * length[axis]));
  if (!drag.isHeadless) scrollToShow(drag.previewElement);
}

/** False if the key is left to the page. */
function actOnKey(drag: Drag, event: KeyboardEvent): boolean {
  if (askPlugins((plugin) => plugin.key?.(drag, event)).includes(true)) return true;
  if (isShortcut(event)) return false;
  if (keys.drop.includes(event.key)) {
    if (!event.repeat) drag.drop();
    return true;
  }
  if (keys.remove.includes(event.key) && dismiss(drag)) return true;
  const step = stepForKey(event);
  if (!step) return false;
  if (typeof step === 'object' && !(drag.from && drag.placer)) {
    nudge(drag, step);
    return true;
  }
  const hasMoved = drag.placer?.takeStep(step);
  if (hasMoved || (step !== 'next' && step !== 'previous')) return true;
  // With no container to go to, Tab must not be a trap.
  drag.cancel();
  return false;
}

export function placeByKey(drag: Drag, event: KeyboardEvent): void {
  const path = pathOf(event);
  // A screen reader or a script has moved focus to a field, where the keys are for typing.
  if (path[0] !== drag.item && path[0]?.matches('input,textarea,select,[contenteditable]')) {
    drag.cancel();
    return;
  }
  // The place buttons have keys of their own.
  if (path.some((element) => kitNodes.has(element))) return;
  drag.noteEvent(event);
  if (!actOnKey(drag, event)) return;
  takeKey(event);
  if (!drag.hasEnded) drag.say('moved');
}
