// `snap-edge`, `snap-to`, `guides` and `snap-distance`.
import type { Point } from '../geometry/vector.js';
import { type ActiveDrag, type Message, use, warn } from '../toolkit.js';
import {
  checkDockAfterDrag,
  describeDock,
  dockOnDrop,
  isDocking,
  snapEdgeOf,
  stayDocked,
  watchPosition,
} from './snap/docking.js';
import { clearGuides, describeAlignment, hasGuides, heldSizeOf, pullIntoLine } from './snap/guides.js';
import { describeSnap, snapDistanceOf, snapToOf, snapToTarget } from './snap/targets.js';

declare module '../types/options.js' {
  interface ItemOptions {
    /** The edge of its `bounds` that a free item docks to on release, or the nearest (`auto`). It stays docked when they change size. */
    snapEdge: 'auto' | 'top' | 'right' | 'bottom' | 'left' | null;
    /** A selector for targets that pull the item's centre onto theirs. */
    snapTo: string | null;
    /**
     * With `snap-to`, edges and centres pull into line with the targets', on each axis by itself. `[drag-guide]` lines show it.
     * @default false
     */
    guides: boolean;
    /**
     * How near a target's centre, or a guide, the item has to come, in the item's own pixels.
     * @default 20
     */
    snapDistance: number | string;
  }
}

declare module '../types/events.js' {
  interface DragDetail {
    /** The `snap-to` target that holds the item, or with `guides` one that it is in line with; or null. */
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
    /** The `place` of an item whose left edge is on a guide. Values: `place`, `target`. */
    alignedLeft: Message;
    /** The `place` of an item whose right edge is on a guide. Values: `place`, `target`. */
    alignedRight: Message;
    /** The `place` of an item whose top edge is on a guide. Values: `place`, `target`. */
    alignedTop: Message;
    /** The `place` of an item whose bottom edge is on a guide. Values: `place`, `target`. */
    alignedBottom: Message;
    /** The `place` of an item whose centre, from left to right, is on a guide. Values: `place`, `target`. */
    centeredHorizontally: Message;
    /** The `place` of an item whose centre, from top to bottom, is on a guide. Values: `place`, `target`. */
    centeredVertically: Message;
  }
}

function pull(drag: ActiveDrag, offset: Point): Point {
  if (isDocking(drag)) return offset;
  if (hasGuides(drag.item)) return pullIntoLine(drag, offset);
  clearGuides(drag);
  return snapToTarget(drag, offset);
}

use({
  name: 'snap',
  options: [snapEdgeOf, snapToOf, hasGuides, snapDistanceOf],
  messages: {
    dockedTop: '{place}, docked at the top',
    dockedRight: '{place}, docked on the right',
    dockedBottom: '{place}, docked at the bottom',
    dockedLeft: '{place}, docked on the left',
    snapped: '{place}, snapped to {target}',
    snapTarget: 'a target',
    alignedLeft: '{place}, left edge in line with {target}',
    alignedRight: '{place}, right edge in line with {target}',
    alignedTop: '{place}, top edge in line with {target}',
    alignedBottom: '{place}, bottom edge in line with {target}',
    centeredHorizontally: '{place}, centered horizontally on {target}',
    centeredVertically: '{place}, centered vertically on {target}',
  },
  setup: watchPosition,
  resize: stayDocked,
  start(drag) {
    if (!hasGuides(drag.item)) return;
    heldSizeOf(drag);
    if (!snapToOf(drag.item)) warn(drag.item, 'has guides but no snap-to that names what to line up with.');
  },
  move: pull,
  // A zone that lies at the edge was not aimed at.
  place: (drag, place) => (isDocking(drag) ? null : place),
  drop: dockOnDrop,
  end: checkDockAfterDrag,
  describe(drag, place, isHome) {
    if (isHome) return place;
    const describePull = hasGuides(drag.item) ? describeAlignment : describeSnap;
    return describeDock(drag, place) ?? describePull(drag, place);
  },
});
