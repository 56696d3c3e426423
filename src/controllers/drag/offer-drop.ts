import { attempt } from '../../dom/attempt.js';
import { revertOf } from '../model/item-options.js';
import { extraDetailFor } from '../model/placement.js';
import { prepareChangeNotice } from './change-notice.js';
import { detailOf } from './drag-events.js';
import type { Drag, Outcome } from './drag.js';

/** A drop that the page has let through. */
export interface Drop {
  outcome: Outcome;
  /** All that listeners gave to `waitUntil`. */
  promise?: Promise<unknown>;
}

/** A listener has taken away the container that the kit was to put the items in. */
const hasLostReceiver = ({ receiver, isRendered, detail }: Outcome): boolean =>
  !receiver.isConnected && !isRendered && detail.orders.some(({ container }) => container === receiver);

/** Whether a released item goes back with no `drag-drop`: it has nowhere to stay, or its `revert` says so. */
export function isSentHome(drag: Drag, outcome: Outcome | undefined): boolean {
  if (drag.gesture) return false;
  const revert = revertOf(drag.item);
  if (typeof revert === 'function' && attempt(() => revert(detailOf(drag)))) return true;
  const needsPlace = !!drag.from || revert === 'invalid';
  return needsPlace && !outcome && !drag.to;
}

/** Fires `drag-drop`, and tells the plug-ins if it goes through. Undefined if it does not. */
export function offerDrop(drag: Drag, outcome: Outcome): Drop | undefined {
  const promises: unknown[] = [];
  const waitUntil = (promise: unknown): void => {
    promises.push(promise);
  };
  const tellPlugins = prepareChangeNotice(outcome.moves);
  const detail = { ...outcome.detail, ...extraDetailFor(outcome.moves), waitUntil };
  const isAllowed = drag.fire(outcome.receiver, 'drag-drop', detail);
  const isMade = isAllowed && !drag.hasEnded && !hasLostReceiver(outcome);
  if (isMade) tellPlugins('drop');
  const promise = promises.length ? Promise.all(promises) : undefined;
  promise?.catch(() => {
    if (isMade) tellPlugins('rollback');
  });
  return isMade ? { outcome, promise } : undefined;
}
