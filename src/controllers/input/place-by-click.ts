// The click that puts down an item which is picked up.
import { kitNodes } from '../../dom/kit-nodes.js';
import { pointOf, swallow } from '../../dom/input-events.js';
import { pathOf } from '../../dom/listen.js';
import { boxOf, scrollToShow } from '../../dom/space.js';
import { distanceTo } from '../../geometry/box.js';
import type { Point } from '../../geometry/vector.js';
import type { Drag } from '../drag/drag.js';
import { isOwnClick } from './own-click.js';

/** A click made by a screen reader or a script may have none. */
export const hasPosition = (click: MouseEvent): boolean => click.detail > 0;

/** A second click on the control drops the item where it is. A free item that is its own control goes to the click. */
function dropsInPlace(drag: Drag, click: MouseEvent, control: HTMLElement): boolean {
  if (!hasPosition(click)) return pathOf(click).includes(control);
  if (drag.gesture || (control === drag.item && !drag.from)) return false;
  // A lifted item lets the pointer through.
  return pathOf(click).includes(control) || !distanceTo(boxOf(control), pointOf(click));
}

function pointMeantBy(click: MouseEvent): Point {
  if (hasPosition(click)) return pointOf(click);
  const [target] = pathOf(click);
  scrollToShow(target);
  const { x, y, width, height } = target.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 4 };
}

export function placeByClick(drag: Drag, click: MouseEvent, control: HTMLElement): void {
  const isOnPlaceButton = pathOf(click).some((element) => kitNodes.has(element) && element.popover);
  if (isOnPlaceButton || isOwnClick()) return;
  swallow(click);
  if (dropsInPlace(drag, click, control)) {
    drag.drop();
    return;
  }
  drag.moveTo(pointMeantBy(click), click);
  drag.updateNow();
  if (drag.from && !drag.to && drag.placer?.refuser) {
    // The item stays picked up, for another try.
    drag.say('refused');
    drag.placeAt(drag.from);
  } else drag.drop();
}
