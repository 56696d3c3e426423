// What follows a drag's end: the previews go, the DOM changes, and the items settle in their places.
import { attempt } from '../../dom/attempt.js';
import { announce } from '../../dom/live-region.js';
import { boxOf, scrollToShow } from '../../dom/space.js';
import { hasFocusWithin, isFocusLost } from '../../dom/tree.js';
import { type Point, ORIGIN } from '../../geometry/vector.js';
import { updateMoveControl } from '../model/move-control.js';
import { waitForRender } from './app-render.js';
import type { Drag, Parts } from './drag.js';
import type { Drop } from './offer-drop.js';
import { awaitDrop } from './pending.js';

/** How things stood when the drag ended. */
export interface Ending {
  /** Absent if nothing changes. */
  drop?: Drop;
  wasReleased: boolean;
  /** Where the previews were seen last, if a `drop` hook may have moved them since. */
  seenAt?: (Point | undefined)[];
  focused: Element | null;
  /** What to say if the drop is rolled back. */
  refusal: string;
}

export const previewCentresOf = ({ dragged }: Drag): (Point | undefined)[] =>
  dragged.map(({ preview: { element } }) => (element.isConnected ? boxOf(element) : undefined));

/** Returns a function that fires the events for the change, if the kit made one. */
function replacePreviews(drag: Drag, drop: Drop | undefined): (() => void) | undefined {
  let reportChange: (() => void) | undefined;
  const change = (): void => {
    for (const { preview } of drag.dragged) preview.remove?.();
    if (drop && !drop.outcome.isRendered) reportChange = attempt(() => drop.outcome.commit(drop.promise));
  };
  if (drag.placer) drag.placer.preview.remove(change, drop?.outcome);
  else change();
  // Keys may have scrolled far from the item's home.
  if (drag.placer && drag.canceled && drag.input === 'keyboard') scrollToShow(drag.item);
  return reportChange;
}

function settleItems(parts: Parts, landed: (HTMLElement | undefined)[], seenAt: (Point | undefined)[]): void {
  for (const [i, element] of landed.entries()) {
    const from = seenAt[i];
    if (element?.isConnected && from) parts.settle?.(element, from);
  }
}

function shouldTakeFocus({ input, item, hasPointer }: Drag, { wasReleased, focused }: Ending): boolean {
  if (input === 'api') return false;
  const page = item.ownerDocument;
  if (!wasReleased) return !hasPointer && isFocusLost(page);
  // A listener may have sent the focus somewhere else.
  return !page.activeElement || page.activeElement === focused || isFocusLost(page);
}

/** Focus stays where it is within the item, and otherwise goes to its move control. If the item has gone, a neighbour stands in. */
function focusItem({ source, from, hasPointer }: Drag, landed: HTMLElement | undefined): void {
  const item = landed?.isConnected ? landed : (source?.at(from?.index ?? 0) ?? source?.items.at(-1));
  if (!item?.isConnected || hasFocusWithin(item)) return;
  updateMoveControl(item).focus({ preventScroll: hasPointer, focusVisible: !hasPointer });
}

/** While an app is yet to render, the item waits at its new place. */
function hoverAtPlace({ placer, from, held }: Drag): void {
  const centre = placer?.preview.anchor();
  if (centre && from) held.preview.follow?.({ travel: ORIGIN, centre, hasPageChanged: true });
}

export function land(drag: Drag, parts: Parts, ending: Ending): void {
  const { items } = drag;
  const { drop } = ending;
  const isRendered = drop?.outcome.isRendered;
  const sayRefusal = (): void => announce(drag.eventTarget, ending.refusal);
  const movePendingMarks = drop?.promise && awaitDrop(items, drop.outcome, drop.promise, sayRefusal);

  function arrive(): void {
    const seenAt = (isRendered ? undefined : ending.seenAt) ?? previewCentresOf(drag);
    const reportChange = replacePreviews(drag, drop);
    const landed = drop?.outcome.findLanded() ?? items;
    movePendingMarks?.();
    if (!drag.isHeadless) settleItems(parts, landed, seenAt);
    if (shouldTakeFocus(drag, ending)) focusItem(drag, landed[items.indexOf(drag.item)]);
    reportChange?.();
  }

  if (isRendered) {
    waitForRender({ items, isRendered, promise: drop.promise, eachFrame: () => hoverAtPlace(drag), done: arrive });
  } else arrive();
}
