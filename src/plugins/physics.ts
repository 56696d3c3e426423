// `momentum` and `obstacles`.
import { type Message, translate, use } from '../toolkit.js';
import { glideOn, hasMomentum, noteMove, stopGlide } from './physics/momentum.js';
import { avoidObstacles, measureBodies, obstaclesOf } from './physics/obstacles.js';

declare module '../types/options.js' {
  interface ItemOptions {
    /**
     * A free item glides on after a flick.
     * @default false
     */
    momentum: boolean;
    /** A selector for what the item cannot pass through. It slides along them. */
    obstacles: string | null;
  }
}

declare module '../types/events.js' {
  interface DragDetail {
    /** The obstacle that holds the item back, or null. */
    obstacle?: HTMLElement | null;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** The `place` of an item that an obstacle holds back. Values: `place`. */
    blocked: Message;
  }
}

use({
  name: 'physics',
  // No other plug-in may move the item through an obstacle.
  runsLast: true,
  options: [hasMomentum, obstaclesOf],
  messages: { blocked: '{place}, against an obstacle' },
  press: stopGlide,
  start: measureBodies,
  move(drag, offset) {
    noteMove(drag);
    return avoidObstacles(drag, offset);
  },
  release: glideOn,
  describe: (drag, place, isHome) =>
    drag.detail.obstacle && !isHome ? translate(drag.item, 'blocked', { place }) : place,
});
