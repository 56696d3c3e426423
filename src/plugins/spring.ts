// `drag-spring`: a drag that rests on an element clicks it.
import { type Message, destinationsOf, use } from '../toolkit.js';
import { listenForNativeDrags } from './spring/native-drags.js';
import { PickedUpSprings } from './spring/picked-up.js';
import { followPointer } from './spring/pointer.js';
import { findSprings } from './spring/springs.js';

declare module '../types/settings.js' {
  interface Messages {
    /** The `place` of a picked-up item that has stopped at a spring. Values: `target`, the spring's name. */
    atSpring: Message;
    /** Said when a picked-up item has clicked a spring. Values: `target`. */
    springOpened: Message;
    /** A screen reader's button for a spring. Values: `target`. */
    openSpring: Message;
  }
}

const pickedUp = new WeakMap<object, PickedUpSprings>();

use({
  name: 'spring',
  messages: {
    atSpring: 'on {target}, which opens if you wait',
    springOpened: 'Opened {target}. Press Tab to go on.',
    openSpring: 'Open {target}',
  },
  attach: listenForNativeDrags,
  needsPickUp: (items) => findSprings({ item: items[0], items }, destinationsOf(items)).length > 0,
  start(drag) {
    const isPickedUp = (drag.input === 'keyboard' || drag.input === 'click') && !drag.gesture;
    if (isPickedUp) pickedUp.set(drag, new PickedUpSprings(drag));
  },
  move(drag) {
    // Keys carry a free item over the page as a pointer does. An item of a list goes from stop to stop.
    const springs = pickedUp.get(drag);
    if (!springs) followPointer(drag);
    else if (!drag.from) springs.followFreeItem();
  },
  key: (drag, event) => pickedUp.get(drag)?.handleKey(event),
  offer: (drag) => pickedUp.get(drag)?.offers(),
  release(drag) {
    pickedUp.get(drag)?.leave();
  },
  describe: (drag, place, isHome) => (isHome ? place : (pickedUp.get(drag)?.describe() ?? place)),
});
