// Pick, then place: the one mode for keys, single clicks, voice control and screen readers.
import { distanceTo } from '../../geometry/box.js';
import { type Point, byAxis, distance, times, untransform } from '../../geometry/vector.js';
import type { Keys } from '../../types/settings.js';
import { cellOf } from '../core/constrain.js';
import type { Drag } from '../core/drag.js';
import { askPlugins } from '../core/hooks.js';
import { handleOf, stepOf } from '../core/item-options.js';
import { isPickedUp, itemOn } from '../core/item.js';
import { listen, preventDefault, swallow } from '../core/listen.js';
import { INTERACTIVE, equip } from '../core/move-control.js';
import type { Step } from '../core/parts.js';
import { controllers, drags, kitNodes } from '../core/registry.js';
import { boxOf } from '../core/space.js';
import { say } from '../core/speech.js';
import { beginDrag } from '../core/start.js';
import { pathOf, rootOf, windowOf } from '../core/tree.js';
import { keys } from './keys.js';
import { isIgnored, pointOf } from './pointer.js';

const DEFAULT_STEP = 25;

const STEPS: Partial<Record<keyof Keys, Step>> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  first: 'first',
  last: 'last',
  next: 'next',
};

const isShortcut = (event: KeyboardEvent | MouseEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

const hasModifier = (event: KeyboardEvent | MouseEvent): boolean => isShortcut(event) || event.shiftKey;

const reveal = (element: Element): void =>
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });

/** Keeps a key from the page. Firefox clicks a button when Space comes up, whatever happened to its keydown. */
function takeKey(event: KeyboardEvent): void {
  swallow(event);
  if (event.key === ' ') event.view?.addEventListener('keyup', preventDefault, { once: true, capture: true });
}

export function pickByKey(event: KeyboardEvent): void {
  if (!keys.pick.includes(event.key) || hasModifier(event)) return;
  const path = pathOf(event);
  const item = itemOn(path);
  if (!item || path[0] !== equip(item)) return;
  // An item that is itself a link or a button keeps Enter, and a field keeps every key.
  if (path[0] === item && (isIgnored(path, item) || (event.key === 'Enter' && item.matches(INTERACTIVE)))) return;
  // A key that is still down from the drop would click the button again.
  if (event.repeat || pick(item, 'keyboard', event)) takeKey(event);
}

export function pickByClick(event: MouseEvent): void {
  const path = pathOf(event);
  const item = itemOn(path);
  if (!item || hasModifier(event) || event.defaultPrevented || isIgnored(path, item)) return;
  const control = equip(item);
  const handle = handleOf(item);
  // An item may have further handles besides the one in the tab order.
  const depth = path
    .slice(0, path.indexOf(item) + 1)
    .findIndex((element) => element === control || (handle && element.matches(handle)));
  // Where the item is its own control, the page's listeners go first and may keep the click for themselves.
  const isItself = path[depth] === item;
  if (depth < 0 || isItself !== (event.eventPhase === Event.BUBBLING_PHASE)) return;
  if (path.slice(0, depth + Number(isItself)).some((element) => element.matches(INTERACTIVE))) return;
  if (isItself && event.detail && controllers.get(item)?.isPlain) return;
  if (pick(item, 'click', event)) preventDefault(event);
}

/** Moves a free item one step in a direction as it is seen. */
function nudge(drag: Drag, direction: Point): void {
  const own = untransform(drag.space, direction);
  const unit = times(own, 1 / distance(own));
  const cell = cellOf(drag.item);
  drag.moveBy(byAxis((axis) => unit[axis] * Math.max(cell[axis], stepOf(drag.item) ?? (cell[axis] || DEFAULT_STEP))));
  if (!drag.isHeadless) reveal(drag.previewElement);
}

function onKey(drag: Drag, event: KeyboardEvent): void {
  const path = pathOf(event);
  // A screen reader or a script has moved focus to a field, where the keys are for typing.
  if (path[0] !== drag.item && path[0]?.matches('input,textarea,select,[contenteditable]')) return drag.cancel();
  // Enter on a place button is that button's click.
  if (keys.drop.includes(event.key) && path.some((element) => kitNodes.has(element))) return;
  drag.sourceEvent = event;
  if (!askPlugins((plugin) => plugin.key?.(drag, event)).includes(true)) {
    if (isShortcut(event)) return;
    // WebKitGTK has no name for Tab with Shift.
    const key = event.code === 'Tab' ? 'Tab' : event.key;
    const step = Object.entries(STEPS).find(([name]) => keys[name as keyof Keys].includes(key))?.[1];
    if (keys.drop.includes(event.key)) {
      if (!event.repeat) drag.drop();
    } else if (!step) return;
    else if (typeof step === 'object' && (!drag.from || !drag.placer)) nudge(drag, step);
    // With no container to go to, Tab must not be a trap.
    else if (!drag.placer?.takeStep(step === 'next' && event.shiftKey ? 'previous' : step) && step === 'next')
      return drag.cancel();
  }
  takeKey(event);
  if (!drag.signal.aborted) say(drag, 'moved');
}

function onClick(drag: Drag, event: MouseEvent, control: HTMLElement): void {
  const path = pathOf(event);
  if (path.some((element) => kitNodes.has(element) && element.popover)) return;
  swallow(event);
  // A lifted item lets the pointer through.
  const isOnControl = path.includes(control) || (!!event.detail && !distanceTo(boxOf(control), pointOf(event)));
  if (!isOnControl || (control === drag.item && event.detail && !drag.from)) {
    // A click made by a screen reader or a script may have no position.
    if (!event.detail) reveal(path[0]);
    const { x, y, width, height } = path[0].getBoundingClientRect();
    drag.moveTo(event.detail ? pointOf(event) : { x: x + width / 2, y: y + height / 4 }, event);
    drag.advance(true);
    if (drag.from && drag.placer?.explainRefusal()) return void drag.placeAt(drag.from);
  }
  drag.drop();
}

function pick(item: HTMLElement, input: 'keyboard' | 'click', sourceEvent: Event): boolean {
  // In a closed root, this runs before the listeners of an item that is picked up already.
  const drag = ![...drags].some((other) => isPickedUp(other.item)) && beginDrag(item, { input, sourceEvent });
  if (!drag) return false;
  const { signal } = drag;
  const view = windowOf(item);
  const control = equip(item);
  // WebKit does not focus a button that is clicked.
  control.focus({ preventScroll: true });
  item.setAttribute('dragging', 'picked');
  const root = rootOf(item) as ShadowRoot;
  const hear = (event: Event): void =>
    event.type === 'click' ? onClick(drag, event as MouseEvent, control) : onKey(drag, event as KeyboardEvent);
  // What happens in a closed root is heard there, since the window is not told its path.
  const isClosed = root.mode === 'closed';
  if (isClosed) listen(root, 'keydown click', hear, signal);
  listen(view, 'keydown click', (event) => (isClosed && pathOf(event)[0] === root.host) || hear(event), signal);
  // The click that places the item must not take the focus first.
  listen(view, 'mousedown', preventDefault, signal);
  say(drag, 'picked');
  return true;
}
