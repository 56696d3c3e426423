import { durationOf, prepareSlide, restingBox, stopMotion } from '../../dom/glide.js';
import { removeMark, setMark } from '../../dom/marks.js';
import { borrowStyle } from '../../dom/style-loans.js';
import { parentOf } from '../../dom/tree.js';
import { clipBoxOf } from '../../dom/visible.js';
import { type Box, area, boxAt, intersection } from '../../geometry/box.js';
import { type Point, distance, subtract } from '../../geometry/vector.js';
import type { Drag } from '../drag/drag.js';
import { Gap } from './gap.js';
import { type Layer, Lifted } from './lift.js';
import { layerFor } from './previews.js';

/** A change of `z-index` has all the item's siblings laid out again, which among so many would cost a frame. */
const CROWD = 1000;

/** Brings an item in front of its siblings, and returns a function that undoes that. */
function raise(item: HTMLElement): () => void {
  const isInCrowd = (item.parentNode?.childElementCount ?? 0) >= CROWD;
  const loan = isInCrowd ? undefined : borrowStyle(item, { 'z-index': '1' });
  return () => loan?.giveBack();
}

/** Lifts an item where it lies, and returns a function that puts it down. */
function liftInPlace(item: HTMLElement, centre: Point, layer: Layer): () => void {
  const gap = new Gap(item);
  const lifted = new Lifted(item, { layer, takesPointer: true, gap });
  lifted.moveTo(centre);
  return () => {
    gap.remove();
    lifted.putDown();
  };
}

/** Whether its list would cut off much of an item at the start of its way. */
function wouldBeClipped(item: HTMLElement, box: Box, from: Point): boolean {
  const view = clipBoxOf(parentOf(item) ?? item);
  const shownAt = (centre: Point): number => area(intersection(view, boxAt(centre, box.size)));
  return shownAt(from) < shownAt(box) * 0.9;
}

/** `bringForward` keeps the item in sight on its way, and returns a function that undoes that. */
function travel(item: HTMLElement, from: Point, bringForward: (box: Box) => () => void): void {
  stopMotion(item);
  const box = restingBox(item);
  if (distance(from, box) < 1 || !area(box) || !durationOf(item)) return;
  const lower = bringForward(box);
  const onStop = (): void => {
    removeMark(item, 'settling');
    lower();
  };
  setMark(item, 'settling');
  const startSlide = prepareSlide(item, { from: subtract(from, box), onStop });
  startSlide();
}

/** Lets an item that is already in its place travel there from where it was last seen. */
export function settle(drag: Drag, item: HTMLElement, from: Point): void {
  travel(item, from, (box) => {
    const needsTopLayer = wouldBeClipped(item, box, from) && 'showPopover' in item;
    return needsTopLayer ? liftInPlace(item, box, layerFor(drag)) : raise(item);
  });
}

/** The same for an item that must stay in the layout. */
export const settleInPlace = (item: HTMLElement, from: Point): void => travel(item, from, () => raise(item));
