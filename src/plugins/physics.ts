// `momentum` and `obstacles`.
import { type Message, use } from '../toolkit.js';
import { catchGlidingItem, glideAfterFlick, hasMomentum, trackPointer } from './physics/momentum.js';
import { avoidObstacles, describeObstacle, obstaclesOf, prepareForObstacles } from './physics/obstacles.js';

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
  press: catchGlidingItem,
  start: prepareForObstacles,
  move(drag, offset) {
    trackPointer(drag);
    return avoidObstacles(drag, offset);
  },
  release: glideAfterFlick,
  describe: (drag, place, isHome) => (isHome ? place : describeObstacle(drag, place)),
});
