import { boxOf } from '../../dom/space.js';
import { ORIGIN, add, subtract, transform } from '../../geometry/vector.js';
import type { Drag, DraggedItem, Preview } from '../drag/drag.js';
import { showOffset, showRestingOffset } from '../model/offset.js';

/** Shows a free item's drag by changing its offset where it stands. */
export function moveInPlace(drag: Drag, { element, startOffset }: DraggedItem): Preview {
  let shownTravel = ORIGIN;
  return {
    element,
    findHome: () => subtract(boxOf(element), transform(drag.space, shownTravel)),
    measureSize: () => (element.offsetWidth ? { x: element.offsetWidth, y: element.offsetHeight } : undefined),
    follow({ travel }) {
      shownTravel = travel;
      showOffset(element, add(startOffset, travel));
    },
    remove: () => showRestingOffset(element),
  };
}
