// The first click of a double click has picked the item up. The second puts it down, and belongs to the page.
import { pointOf } from '../../dom/input-events.js';
import { listen, pathOf, preventDefault } from '../../dom/listen.js';
import { isScroller, pageScrollerOf } from '../../dom/space.js';
import { borrowStyle } from '../../dom/style-loans.js';
import { ancestorsOf, windowOf } from '../../dom/tree.js';
import { isPage } from '../../dom/visible.js';
import { distance } from '../../geometry/vector.js';
import type { Drag } from '../drag/drag.js';

/** The default on Windows and macOS. A page is not told the user's own setting. */
const DOUBLE_CLICK_MS = 500;
const SAME_SPOT = 8;

const repeats = new WeakSet<Event>();
let lastRepeatTime = -Infinity;

/** Whether a press or click goes on from the click that picked an item up. */
export function isRepeat(event: MouseEvent): boolean {
  const isThirdClick = event.detail > 2 && event.timeStamp - lastRepeatTime < DOUBLE_CLICK_MS;
  return isThirdClick || repeats.has(event);
}

/** The wheel would pass by the scroller that the item was lifted out of. */
function passWheelOn(wheel: WheelEvent, item: HTMLElement): void {
  if (wheel.ctrlKey) return;
  preventDefault(wheel);
  const scroller = ancestorsOf(item).find((element) => isScroller(element) && !isPage(element));
  (scroller ?? pageScrollerOf(item)).scrollBy(wheel.deltaX, wheel.deltaY);
}

/** A lifted item lets the pointer through, so for a moment the element that was clicked is made to take it. */
export function allowDoubleClick(drag: Drag, first: MouseEvent): void {
  const [target] = pathOf(first);
  const view = windowOf(drag.item);
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const loan = borrowStyle(target, { 'pointer-events': 'auto' });
  const timer = setTimeout(stop, DOUBLE_CLICK_MS);
  drag.signal.addEventListener('abort', stop);
  stopper.signal.addEventListener('abort', () => {
    clearTimeout(timer);
    loan.giveBack();
  });

  const onMouse = (event: MouseEvent): void => {
    if (event.detail < 2 || distance(pointOf(event), pointOf(first)) > SAME_SPOT) return;
    repeats.add(event);
    lastRepeatTime = event.timeStamp;
    // However long the button stays down, its release has to find the same target.
    clearTimeout(timer);
    if (event.type === 'click') drag.drop();
  };
  const onWheel = (wheel: WheelEvent): void => {
    stop();
    passWheelOn(wheel, drag.item);
  };
  listen(view, 'mousedown click', onMouse, stopper.signal);
  listen(view, 'keydown', stop, stopper.signal);
  listen(target, 'wheel', onWheel, stopper.signal);
}
