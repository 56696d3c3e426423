// `snap-edge`, `snap-to` and `snap-distance`.
import { type Message, use } from '../toolkit.js';
import {
  checkDockAfterDrag,
  describeDock,
  dockOnDrop,
  isDocking,
  snapEdgeOf,
  stayDocked,
  watchPosition,
} from './snap/docking.js';
import { describeSnap, snapDistanceOf, snapToOf, snapToTarget } from './snap/targets.js';

declare module '../types/options.js' {
  interface ItemOptions {
    /** The edge of its `bounds` that a free item docks to on release, or the nearest (`auto`). It stays docked when they change size. */
    snapEdge: 'auto' | 'top' | 'right' | 'bottom' | 'left' | null;
    /** A selector for targets that pull the item's centre onto theirs. */
    snapTo: string | null;
    /**
     * How near a target's centre the item's has to come, in the item's own pixels.
     * @default 20
     */
    snapDistance: number | string;
  }
}

declare module '../types/events.js' {
  interface DragDetail {
    /** The `snap-to` target that holds the item, or null. */
    snappedTo?: HTMLElement | null;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** The `place` of a docked item. Values: `place`. */
    dockedTop: Message;
    /** The `place` of a docked item. Values: `place`. */
    dockedRight: Message;
    /** The `place` of a docked item. Values: `place`. */
    dockedBottom: Message;
    /** The `place` of a docked item. Values: `place`. */
    dockedLeft: Message;
    /** The `place` of an item that a target holds. Values: `place`, `target`. */
    snapped: Message;
    /** The name of a target that has none. */
    snapTarget: Message;
  }
}

use({
  name: 'snap',
  options: [snapEdgeOf, snapToOf, snapDistanceOf],
  messages: {
    dockedTop: '{place}, docked at the top',
    dockedRight: '{place}, docked on the right',
    dockedBottom: '{place}, docked at the bottom',
    dockedLeft: '{place}, docked on the left',
    snapped: '{place}, snapped to {target}',
    snapTarget: 'a target',
  },
  setup: watchPosition,
  resize: stayDocked,
  move: (drag, offset) => (isDocking(drag) ? offset : snapToTarget(drag, offset)),
  // A zone that lies at the edge was not aimed at.
  place: (drag, place) => (isDocking(drag) ? null : place),
  drop: dockOnDrop,
  end: checkDockAfterDrag,
  describe(drag, place, isHome) {
    if (isHome) return place;
    return describeDock(drag, place) ?? describeSnap(drag, place);
  },
});
