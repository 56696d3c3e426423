// The one way out of a drag.
import { ORIGIN } from '../../geometry/vector.js';
import { announce } from './announcer.js';
import type { Drag } from './drag.js';
import { freeOutcome } from './free-outcome.js';
import { holdUntil, renderWatchers } from './hold.js';
import { askPlugins } from './hooks.js';
import { revertOf } from './item-options.js';
import { attempt } from './listen.js';
import { equip } from './move-control.js';
import type { Outcome } from './parts.js';
import { containers, drags, extensions } from './registry.js';
import { boxOf } from './space.js';
import { sentenceFor } from './speech.js';
import { rootOf } from './tree.js';

function mark(elements: (Element | undefined)[], state: string, isOn: boolean): void {
  for (const element of elements) element?.toggleAttribute(state, isOn);
}

export function finishDrop(drag: Drag): void {
  if (drag.signal.aborted) return;
  let outcome = drag.placer?.findOutcome();
  if (outcome === undefined) outcome = freeOutcome(drag);
  if (!outcome) return endDrag(drag, !drag.to && (!!drag.from || revertOf(drag.item) === 'invalid'));
  const promises: unknown[] = [];
  const waitUntil = (promise: unknown): void => void promises.push(promise);
  const notify = extensions.prepareNotice?.(outcome.moves);
  const isAllowed = drag.fire(outcome.receiver, 'drag-drop', true, { ...outcome.facts, waitUntil });
  const promise = promises.length ? Promise.all(promises) : undefined;
  const hasReceiver =
    outcome.receiver.isConnected ||
    outcome.isRendered ||
    outcome.facts.orders.every(({ container }) => container !== outcome.receiver);
  const isMade = isAllowed && !drag.signal.aborted && hasReceiver;
  if (isMade) notify?.('drop');
  promise?.catch(() => isMade && notify?.('rollback'));
  if (isMade) endDrag(drag, false, outcome, promise);
  else drag.cancel();
}

/** Focus stays where it is within the item, and otherwise goes to its move control. If the item has gone, a neighbour stands in. */
function focusItem(drag: Drag, landed: HTMLElement | undefined): void {
  const source = containers.get(drag.from?.container as Element);
  const item = landed?.isConnected ? landed : (source?.at(drag.from!.index) ?? source?.members.at(-1));
  if (item?.isConnected && !item.contains(rootOf(item).activeElement)) {
    equip(item).focus({ preventScroll: drag.isHeld, focusVisible: !drag.isHeld } as FocusOptions);
  }
}

export function endDrag(drag: Drag, canceled: boolean, outcome?: Outcome, promise?: Promise<unknown>): void {
  if (drag.signal.aborted) return;
  const { items, loads, placer, item } = drag;
  const page = item.ownerDocument;
  const focused = page.activeElement;
  const refusal = sentenceFor(drag, 'canceled');
  announce(drag.reachable, canceled ? refusal : sentenceFor(drag, 'dropped'));
  drag.canceled = canceled;
  drag.rest();
  drag.stopper.abort();
  mark(items, 'dragging', false);
  // The items are still lifted, so a listener of `drag-leave` must find them busy.
  placer?.leave();
  drags.delete(drag);

  const isRendered = outcome?.isRendered;
  let pending: (HTMLElement | undefined)[] = promise ? items : [];
  const markPending = (elements: typeof pending = outcome!.findLanded?.() ?? items): void => {
    mark(
      pending.filter((element) => !elements.includes(element)),
      'pending',
      false,
    );
    mark((pending = elements), 'pending', true);
  };
  const land = (): void => {
    const seen =
      (!isRendered && drag.releasedAt) || loads.map(({ view }) => view.shown.isConnected && boxOf(view.shown));
    let report: (() => void) | undefined;
    const change = (): void => {
      for (const { view } of loads) view.dispose?.();
      if (!isRendered) report = attempt(() => outcome?.commit(promise));
    };
    if (placer) placer.clearUp(change);
    else change();
    const landed = outcome?.findLanded?.() ?? items;
    if (pending.length) markPending(landed);
    landed.forEach(
      (element, i) => element?.isConnected && seen[i] && !drag.isHeadless && extensions.settle?.(element, seen[i]),
    );
    const hasMovedOn = ![focused, page.body, null].includes(page.activeElement);
    const hasLostFocus = !drag.isHeld && page.activeElement === page.body;
    if (drag.input !== 'api' && (drag.isReleased ? !hasMovedOn : hasLostFocus))
      focusItem(drag, landed[items.indexOf(item)]);
    report?.();
  };

  markPending(pending);
  // An app may build the item's node anew while the promise is open.
  if (promise && isRendered) renderWatchers.add(markPending);
  const settlePending = (): void => {
    renderWatchers.delete(markPending);
    markPending([]);
  };
  promise?.then(settlePending, () => {
    settlePending();
    if (!isRendered) outcome!.rollBack();
    announce(drag.reachable, refusal);
  });

  if (isRendered) {
    holdUntil(
      items,
      isRendered,
      promise,
      () => {
        const anchor = placer?.anchor();
        if (anchor && drag.from) drag.lead.view.follow?.(ORIGIN, anchor);
      },
      land,
    );
  } else land();
  askPlugins((plugin) => plugin.end?.(drag));
  const home = canceled && { to: null, target: null, ...(!drag.from && !drag.isHeadless && drag.lead.rest) };
  drag.fire(drag.reachable, 'drag-end', false, { canceled, ...home });
}
