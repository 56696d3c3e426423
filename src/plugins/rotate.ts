// `rotatable` and `angle`.
import {
  type ActionOffer,
  type ActiveDrag,
  type ChangeReason,
  type Message,
  type PlacementChange,
  emit,
  translate,
  use,
  valueOf,
} from '../toolkit.js';
import { angleOf, isRotatable, rotatableOf, setUp, showItem, shownAngleOf, spaceAround } from './rotate/angle.js';
import { Swing, isOnHandle } from './rotate/swing.js';
import { STEP, Turning, turnings } from './rotate/turning.js';

declare module '../types/options.js' {
  interface ItemOptions {
    /** Gives a free item a handle that turns it. */
    rotatable: boolean;
    /** How far the item is turned, in degrees clockwise. A turn writes it, from 0 up to 360. */
    angle: number | string | null;
  }
}

declare module '../types/events.js' {
  interface DragDetail {
    /** From `rotate-start` on: the item's angle. */
    angle?: number;
  }

  interface RotateDetail extends DragDetail {
    /** The item's angle, in degrees clockwise. */
    angle: number;
  }

  interface AngleDetail {
    /** The item whose angle has changed. */
    item: HTMLElement;
    /** Its value. */
    value: string;
    /** The new angle, in degrees clockwise. */
    angle: number;
    /** What changed it. */
    reason: ChangeReason | 'bounds';
  }

  interface DragwellEventMap {
    /** On the item, before it turns. Cancel it to prevent the turn. */
    'rotate-start': CustomEvent<RotateDetail>;
    /** On the item, with the angle that it is about to be shown at. Cancel it to skip this angle. */
    'rotate-move': CustomEvent<RotateDetail>;
    /** On an item whose `angle` the kit has changed. */
    'angle-change': CustomEvent<AngleDetail>;
    /** On the item, once for each turn that started. */
    'rotate-end': CustomEvent<RotateDetail & { canceled: boolean }>;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** Follows the move control's description on an item that can be turned. */
    rotateInstructions: Message;
    /** The `place` of an item that is being turned. Values: `angle`, `place`. */
    rotated: Message;
    /** A button that turns the picked-up item by one step. */
    rotateClockwise: Message;
    /** A button that turns the picked-up item by one step. */
    rotateCounterclockwise: Message;
  }
}

const KEY_TURNS: Partial<Record<string, number>> = { PageUp: -STEP, PageDown: STEP };
/** Two fingers that only move or pinch an item never keep quite the same line. */
const LEAST_TWIST = 5;

const isTurned = ({ before, after }: PlacementChange): boolean => before.angle !== after.angle;

function turnBy(drag: ActiveDrag, degrees: number): void {
  const turning = turnings.get(drag);
  turning?.turnTo(turning.angle + degrees);
}

function turnByKey(drag: ActiveDrag, { key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const degrees = KEY_TURNS[key];
  if (!degrees || !turnings.has(drag) || drag.gesture || ctrlKey || metaKey || altKey) return false;
  turnBy(drag, degrees);
  return true;
}

function offerTurns(drag: ActiveDrag): ActionOffer[] {
  if (!turnings.has(drag)) return [];
  return [
    { text: translate(drag.item, 'rotateClockwise'), run: () => turnBy(drag, STEP) },
    { text: translate(drag.item, 'rotateCounterclockwise'), run: () => turnBy(drag, -STEP) },
  ];
}

function twist(drag: ActiveDrag, { angle }: { angle: number }): void {
  const turning = turnings.get(drag);
  if (!turning || (!turning.hasStarted && Math.abs(angle) < LEAST_TWIST)) return;
  const { a, b, c, d } = spaceAround(drag.item);
  const isMirrored = a * d < b * c;
  turning.turnTo(turning.startAngle + (isMirrored ? -angle : angle));
}

function describe(drag: ActiveDrag, place: string, isHome: boolean): string {
  const turning = turnings.get(drag);
  if (!turning?.hasStarted) return place;
  return translate(drag.item, 'rotated', { angle: Math.round(isHome ? turning.startAngle : turning.angle), place });
}

use({
  name: 'rotate',
  options: [rotatableOf, angleOf],
  placement: [angleOf],
  messages: {
    rotateInstructions: 'Then Page Up and Page Down rotate.',
    rotated: 'rotated {angle}°, {place}',
    rotateClockwise: 'Rotate clockwise',
    rotateCounterclockwise: 'Rotate counterclockwise',
  },
  setup: setUp,
  instruct: (item, words) => (isRotatable(item) ? `${words} ${translate(item, 'rotateInstructions')}` : words),
  gesture: (item, event) => (isRotatable(item) && isOnHandle(item, event) ? new Swing(item, event) : undefined),
  pinches: isRotatable,
  pinch: twist,
  start(drag) {
    if (isRotatable(drag.item)) turnings.set(drag, new Turning(drag));
  },
  key: turnByKey,
  offer: offerTurns,
  describe,
  placed(changes) {
    for (const { item } of changes.filter(isTurned)) showItem(item);
  },
  report(changes, reason) {
    for (const { item } of changes.filter(isTurned)) {
      emit(item, 'angle-change', { item, value: valueOf(item), angle: shownAngleOf(item), reason });
    }
  },
  end(drag) {
    turnings.get(drag)?.end();
    // The drop may have taken it into a list or zone, or out of one.
    if (rotatableOf(drag.item)) showItem(drag.item);
  },
});
