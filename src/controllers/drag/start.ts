import { boxOf } from '../../dom/space.js';
import { activeDrags, dragOf } from './active-drags.js';
import { endRenderWaits } from './app-render.js';
import type { BeginOptions, Drag, Parts, StartOptions } from './drag.js';
import { isAvailable } from './dragged-items.js';
import { DragSession } from './session.js';

function makeWayFor(item: HTMLElement, { input = 'api' }: StartOptions): void {
  // An item that was picked up gives way to the user's next drag.
  for (const other of activeDrags) if (!other.hasPointer && input !== 'api') other.cancel();
  const earlier = dragOf(item);
  if (earlier?.phase === 'released') earlier.drop();
}

/** Undefined if the item cannot move now, or `drag-start` was prevented. */
export function beginDrag(parts: Parts, item: HTMLElement, options: BeginOptions = {}): Drag | undefined {
  makeWayFor(item, options);
  if (!item.isConnected || !isAvailable(item)) return undefined;
  // An item that is still on its way is grabbed where it is seen.
  const seen = boxOf(item);
  endRenderWaits(item);
  parts.stopAllMotion?.();
  const drag = new DragSession(parts, item, options, seen);
  drag.start();
  return drag.hasEnded ? undefined : drag;
}
