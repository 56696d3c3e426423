// Passes early presses and keys to the kit's listeners that have missed them. The page has heard them, and does not again.
import { keys } from '../../controllers/model/keys.js';
import { itemOn } from '../../controllers/model/registry.js';
import { attempt } from '../../dom/attempt.js';
import { pointOf } from '../../dom/input-events.js';
import { type Listener, pathOf } from '../../dom/listen.js';
import { boxOf } from '../../dom/space.js';
import { distanceTo } from '../../geometry/box.js';
import { type EarlyEvent, earlyEvents, forgetEarlyInput, listeners, waiting } from '../early-input.js';

/** A hover effect may have moved the item a little. */
const LEEWAY = 8;

const stopped = new WeakSet<Event>();

const override = (event: Event, name: keyof Event, value: unknown): unknown =>
  Object.defineProperty(event, name, { value, configurable: true });

/** Makes an event look as it did while it was dispatched. */
function revive(event: Event, { path, isHeldBack }: EarlyEvent): void {
  override(event, 'composedPath', () => path);
  override(event, 'preventDefault', () => override(event, 'defaultPrevented', true));
  if (isHeldBack) override(event, 'defaultPrevented', false);
}

/** Calls the listeners on one target that have missed an event. */
function passTo(target: EventTarget, event: Event, { heardBy }: EarlyEvent): void {
  override(event, 'currentTarget', target);
  const isCapturing = event.eventPhase === Event.CAPTURING_PHASE;
  const applies = (added: Listener): boolean =>
    added.target === target && added.type === event.type && !!added.options.capture === isCapturing;
  const called = new Set(
    listeners
      .slice(0, heardBy)
      .filter(applies)
      .map(({ listener }) => listener),
  );
  for (const { listener, options } of listeners.slice(heardBy).filter(applies)) {
    if (options.signal?.aborted || called.has(listener)) continue;
    // The browser, too, keeps only one of a listener that is added twice.
    called.add(listener);
    attempt(() => listener(event));
  }
}

/** Goes down the event's path and up again, as the browser did. */
function replay(event: Event, early: EarlyEvent): void {
  override(event, 'stopPropagation', () => stopped.add(event));
  override(event, 'eventPhase', Event.CAPTURING_PHASE);
  for (const target of [...early.path].reverse()) if (!stopped.has(event)) passTo(target, event, early);
  override(event, 'eventPhase', Event.BUBBLING_PHASE);
  for (const target of early.path) if (!stopped.has(event)) passTo(target, event, early);
}

/** The page has scrolled or changed since, and the press would put its item in the wrong place. */
function isStale(event: Event): boolean {
  const item = itemOn(pathOf(event));
  return event.type === 'pointerdown' && !!item && distanceTo(boxOf(item), pointOf(event as PointerEvent)) > LEEWAY;
}

/** The click that a button makes of Enter or Space, which the engine would have kept it from. */
const isEchoOfKey = (event: Event, previous: Event | undefined): boolean =>
  event.type === 'click' && !(event as MouseEvent).detail && keys.pick.includes((previous as KeyboardEvent)?.key);

export async function replayEarlyInput(): Promise<void> {
  waiting.abort();
  let previous: Event | undefined;
  let hasPressed = false;
  for (const [event, early] of earlyEvents) {
    if (event.type === 'pointerdown') {
      // The drop of the press before may wait for a frame.
      if (hasPressed) await new Promise(requestAnimationFrame);
      hasPressed = true;
    }
    revive(event, early);
    if (!isStale(event) && !isEchoOfKey(event, previous)) replay(event, early);
    previous = event;
  }
  forgetEarlyInput();
}
