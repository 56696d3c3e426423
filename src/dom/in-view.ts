// Finds the elements that can be seen, without measuring a long list whole.
import { type Box, area, distanceTo, overlap } from '../geometry/box.js';
import { flowAlong } from '../geometry/flow.js';
import { AXES, distance, subtract } from '../geometry/vector.js';
import { clipBoxOf } from './visible.js';

/** Up to this many are all measured, which is right for any arrangement. */
const FEW = 40;
/** The run goes on for this many beyond the view: they may glide into it. */
const SPARE = 3;

export interface Measured {
  element: HTMLElement;
  box: Box;
}

/** Undefined leaves the element out. */
type Measure = (element: HTMLElement) => Box | undefined;

/** Where the next search in each parent starts. */
const startingPoints = new WeakMap<Element, WeakRef<HTMLElement>>();

/** Says that `element` is in view, which spares the next search in `parent`. */
export function noteInView(parent: Element, element: HTMLElement): void {
  startingPoints.set(parent, new WeakRef(element));
}

const isSeen = (box: Box, view: Box): boolean => AXES.every((axis) => overlap(box, view, axis) > 0);

/** The elements that have a box, from an index on, forwards or backwards. */
function* measureFrom(elements: HTMLElement[], measure: Measure, start: number, step: 1 | -1): Generator<Measured> {
  for (let i = start; elements[i]; i += step) {
    const box = measure(elements[i]);
    if (box && distance(box.size)) yield { element: elements[i], box };
  }
}

/** The index of an element near the middle of the view, by bisection. */
function searchMiddle(elements: HTMLElement[], measure: Measure, view: Box): number {
  let low = 0;
  let high = elements.length - 1;
  const [first] = measureFrom(elements, measure, low, 1);
  const [last] = measureFrom(elements, measure, high, -1);
  if (!first || !last) return 0;
  if (!area(view)) return distanceTo(first.box, view) > distanceTo(last.box, view) ? high : low;
  const { axis, sign } = flowAlong(subtract(last.box, first.box));
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const [found] = measureFrom(elements, measure, middle, 1);
    if (found && (found.box[axis] - view[axis]) * sign < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function findStart(parent: Element, elements: HTMLElement[], measure: Measure, view: Box): number {
  const known = startingPoints.get(parent)?.deref();
  const index = known ? elements.indexOf(known) : -1;
  const box = index < 0 ? undefined : measure(elements[index]);
  return box && isSeen(box, view) ? index : searchMiddle(elements, measure, view);
}

function takeWhileNear(candidates: Iterable<Measured>, view: Box): Measured[] {
  const run: Measured[] = [];
  let unseen = 0;
  for (const candidate of candidates) {
    run.push(candidate);
    unseen = isSeen(candidate.box, view) ? 0 : unseen + 1;
    if (unseen === SPARE) break;
  }
  return run;
}

/** Those of `elements`, which stand in order in `parent`, that are rendered in or next to the view. */
export function findInView(parent: Element, elements: HTMLElement[], measure: Measure): Measured[] {
  if (elements.length <= FEW) return [...measureFrom(elements, measure, 0, 1)];
  const view = clipBoxOf(parent);
  const start = findStart(parent, elements, measure, view);
  noteInView(parent, elements[start]);
  const before = takeWhileNear(measureFrom(elements, measure, start - 1, -1), view);
  const after = takeWhileNear(measureFrom(elements, measure, start, 1), view);
  return [...before.reverse(), ...after];
}
