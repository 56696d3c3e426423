import { area, boxAt, intersection } from '../../geometry/box.js';
import { type Point, ORIGIN, distance, subtract } from '../../geometry/vector.js';
import { parentOf } from '../core/tree.js';
import { borrowStyle } from './borrow-style.js';
import { Gap } from './gap.js';
import { durationOf, prepareSlide, restingBox, stopMotion } from './glide.js';
import { lift } from './lift.js';
import { windowOn } from './visible.js';

/** A change of `z-index` has all the item's siblings laid out again, which among so many would cost a frame. */
const CROWD = 1000;

const raise = (item: HTMLElement): (() => void) | undefined =>
  item.parentNode!.childElementCount < CROWD ? borrowStyle(item, { 'z-index': '1' }).giveBack : undefined;

/** Lifts an item where it lies, and returns a function that puts it down. */
function hover(item: HTMLElement, centre: Point): () => void {
  const gap = new Gap(item);
  const lifted = lift(item, { passive: false, gap });
  lifted.moveTo(centre);
  return () => {
    gap.remove();
    lifted.putDown();
  };
}

/** Lets an item that is already in its place travel there from where it was last seen. */
export function settle(item: HTMLElement, seen: Point): void {
  stopMotion(item);
  const box = restingBox(item);
  if (distance(seen, box) < 1 || !area(box) || !durationOf(item)) return;
  const view = windowOn(parentOf(item)!);
  const shownAt = (centre: Point): number => area(intersection(view, boxAt(centre, box.size)));
  // Where its list would cut off much of it, it makes the trip in the top layer.
  const release = shownAt(seen) < shownAt(box) * 0.9 && !!item.showPopover ? hover(item, box) : raise(item);
  item.toggleAttribute('settling', true);
  prepareSlide(item, subtract(seen, box), ORIGIN, () => {
    item.removeAttribute('settling');
    release?.();
  })();
}
