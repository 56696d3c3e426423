// `combine`: an item takes a drop onto it.
import { type ActiveDrag, type Message, canDrag, itemsIn, labelOf, moveControlOf, translate, use } from '../toolkit.js';
import { findTargets, noteSetter, offerTargets } from './combine/buttons.js';
import { placeByKey } from './combine/keyboard.js';
import { placeByPointer } from './combine/pointer.js';
import { combines, isShown, targetOf } from './combine/targets.js';

declare module '../types/options.js' {
  interface SharedOptions {
    /**
     * The middle half of an item takes a drop onto it. The dropped item goes into a list or zone that it holds, or else home.
     * @default false
     */
    combine: boolean;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** The `place` of a drop onto an item. Values: `target`, its label. */
    onto: Message;
    /** A button for screen readers. Values: `label`, of the item that takes the drop. */
    dropOnto: Message;
  }
}

function describeTarget(drag: ActiveDrag, place: string, isHome: boolean): string {
  const target = isHome ? null : targetOf(drag);
  return target ? translate(target, 'onto', { target: labelOf(target) }) : place;
}

/** An item that goes into a closed folder cannot keep the focus. The folder takes it, or else an item near where it was. */
function keepFocusInSight(drag: ActiveDrag): void {
  const { item, input, from, previewSignal } = drag;
  const target = targetOf(drag);
  if (!target || !from || (input !== 'keyboard' && input !== 'click')) return;
  const passFocusOn = (): void => {
    if (drag.canceled || (item.checkVisibility?.() ?? isShown(item))) return;
    const left = itemsIn(from.container) ?? [];
    const candidates = [target, ...left.slice(from.index), ...left.slice(0, from.index).reverse()];
    const heir = candidates.find((each) => canDrag(each) && isShown(each));
    if (heir) moveControlOf(heir).focus();
  };
  previewSignal.addEventListener('abort', () => queueMicrotask(passFocusOn));
}

use({
  name: 'combine',
  options: [combines],
  messages: { onto: 'onto {target}', dropOnto: 'Drop onto {label}' },
  setup: noteSetter,
  place: (drag, proposed, isPointed) => (isPointed && proposed ? placeByPointer(drag, proposed) : proposed),
  needsPickUp: (items) => findTargets({ item: items[0], items }).length > 0,
  key: placeByKey,
  offer: offerTargets,
  describe: describeTarget,
  drop: keepFocusInSight,
});
