// What follows a drag's end: the previews go, the DOM changes, and the items settle in their places.
import { attempt } from '../../dom/attempt.js';
import { announce } from '../../dom/live-region.js';
import { removeMark, setMark } from '../../dom/marks.js';
import { boxOf, scrollToShow } from '../../dom/space.js';
import { hasFocusWithin, isFocusLost } from '../../dom/tree.js';
import { type Point, ORIGIN } from '../../geometry/vector.js';
import { updateMoveControl } from '../model/move-control.js';
import { dragOf } from './active-drags.js';
import { waitForRender } from './app-render.js';
import type { Drag, Parts } from './drag.js';
import { reportDropToForms } from './form-events.js';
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
  /** Has the plug-ins take their previews away. */
  endPreviews(): void;
}

export const previewCentresOf = ({ dragged }: Drag): (Point | undefined)[] =>
  dragged.map(({ preview: { element } }) => (element.isConnected ? boxOf(element) : undefined));

/** Returns a function that fires the events for the change, if the kit made one. */
function replacePreviews(drag: Drag, ending: Ending): (() => void) | undefined {
  const { drop } = ending;
  let reportChange: (() => void) | undefined;
  const change = (): void => {
    ending.endPreviews();
    for (const { preview } of drag.dragged) preview.remove?.();
    if (drop && !drop.outcome.isRendered) reportChange = attempt(() => drop.outcome.commit(drop.promise));
  };
  if (drag.placer) drag.placer.preview.remove(change, drop?.outcome);
  else change();
  // Keys may have scrolled far from the item's home.
  if (drag.placer && drag.canceled && drag.input === 'keyboard') scrollToShow(drag.item);
  return reportChange;
}

function settleItems(
  drag: Drag,
  parts: Parts,
  landed: (HTMLElement | undefined)[],
  seenAt: (Point | undefined)[],
): void {
  for (const [i, element] of landed.entries()) {
    const from = seenAt[i];
    const isInPage = element?.isConnected && element.ownerDocument.defaultView;
    if (isInPage && from && !dragOf(element)) parts.settle?.(drag, element, from);
  }
}

function shouldTakeFocus({ input, item, hasPointer }: Drag, { wasReleased, focused }: Ending): boolean {
  if (input === 'api') return false;
  const page = item.ownerDocument;
  if (!wasReleased) return !hasPointer && isFocusLost(page);
  // A listener may have sent the focus somewhere else.
  return !page.activeElement || page.activeElement === focused || isFocusLost(page);
}

/** A container is no tab stop, but Tab goes on from it. */
function focusContainer(host: HTMLElement, options: FocusOptions): void {
  if (!host.hasAttribute('tabindex')) {
    setMark(host, 'tabindex', '-1');
    host.addEventListener('blur', () => removeMark(host, 'tabindex'), { once: true });
  }
  HTMLElement.prototype.focus.call(host, options);
}

/**
 * Focus stays where it is within the item, and otherwise goes to its move control.
 * If the item has gone, a neighbour stands in, or else the container that it left or that took it.
 */
function focusItem({ source, from, to, hasPointer }: Drag, landed: HTMLElement | undefined): void {
  const options = { preventScroll: hasPointer, focusVisible: !hasPointer };
  const item = landed?.isConnected ? landed : (source?.at(from?.index ?? 0) ?? source?.items.at(-1));
  const host = [from?.container, to?.container].find((each) => each?.isConnected);
  if (item?.isConnected) {
    if (!hasFocusWithin(item)) updateMoveControl(item).focus(options);
  } else if (host && !hasPointer) focusContainer(host, options);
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
    const reportChange = replacePreviews(drag, ending);
    const landed = drop?.outcome.findLanded() ?? items;
    movePendingMarks?.();
    if (shouldTakeFocus(drag, ending)) focusItem(drag, landed[items.indexOf(drag.item)]);
    // A listener may save the markup, so it hears of the change before settling leaves its marks there.
    reportChange?.();
    if (drop) reportDropToForms(drag, drop.outcome);
    if (!drag.isHeadless && !drag.gesture) settleItems(drag, parts, landed, seenAt);
  }

  if (isRendered) {
    waitForRender({ items, isRendered, promise: drop.promise, eachFrame: () => hoverAtPlace(drag), done: arrive });
  } else arrive();
}
