import { ORIGIN, add, subtract, transform } from '../../geometry/vector.js';
import type { Drag } from './drag.js';
import { isRaised } from './item-options.js';
import type { Load, Preview } from './parts.js';
import { showOffset, showRest } from './position.js';
import { boxOf, styleOf } from './space.js';

/** Shows a free item's drag by changing its offset where it stands. */
export function moveInPlace(drag: Drag, { element, rest }: Load): Preview {
  let shownTravel = ORIGIN;
  return {
    shown: element,
    findHome: () => subtract(boxOf(element), transform(drag.space, shownTravel)),
    follow: (travel) => showOffset(element, add(rest, (shownTravel = travel))),
    dispose: () => showRest(element),
  };
}

export function raiseIfAsked(item: HTMLElement): void {
  if (!isRaised(item)) return;
  const levels = [...item.parentNode!.children].map(
    (sibling) => (sibling !== item && parseInt(styleOf(sibling).zIndex)) || 0,
  );
  item.style.zIndex = String(Math.max(...levels) + 1);
}
