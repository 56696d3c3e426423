// Finds the items that can be seen without measuring a long list whole.
import { type Box, area, distanceTo, overlap } from '../../geometry/box.js';
import { flowAlong } from '../../geometry/flow.js';
import { AXES, distance, subtract } from '../../geometry/vector.js';
import { dragOf, vacated } from '../core/registry.js';
import { restingBox } from '../preview/glide.js';
import { windowOn } from '../preview/visible.js';
import type { Container } from './container.js';

/** Up to this many are all measured, which is right for any arrangement. */
const FEW = 40;
/** The run goes on for this many beyond the view: they may glide into it. */
const SPARE = 3;

export interface Measured {
  element: HTMLElement;
  box: Box;
}

/** The rendered items in and next to the view, in order. Those that a drag has taken out of the layout are left out. */
export function itemsInView(container: Container): Measured[] {
  const { members, host } = container;
  const measure = (element: HTMLElement): Measured | undefined => {
    const box = restingBox(element);
    const isOut =
      vacated.has(element) || dragOf(element)?.loads.some((load) => load.element === element && load.view.isOutOfFlow);
    return distance(box.size) && !isOut ? { element, box } : undefined;
  };
  if (members.length <= FEW) return members.flatMap((element) => measure(element) ?? []);

  const view = windowOn(host);
  const isSeen = ({ box }: Measured): boolean => AXES.every((axis) => overlap(box, view, axis) > 0);
  const firstFrom = (start: number, step: number): Measured | undefined => {
    for (let i = start; members[i]; i += step) {
      const found = measure(members[i]);
      if (found) return found;
    }
    return undefined;
  };
  const search = (): number => {
    const [first, last] = [firstFrom(0, 1), firstFrom(members.length - 1, -1)];
    if (!first || !last) return 0;
    if (!area(view)) return distanceTo(first.box, view) > distanceTo(last.box, view) ? members.length - 1 : 0;
    const { axis, sign } = flowAlong(subtract(last.box, first.box));
    let [low, high] = [0, members.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      const found = firstFrom(middle, 1);
      if (found && (found.box[axis] - view[axis]) * sign < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };

  const known = members.indexOf(container.seed!);
  const seed = known < 0 ? undefined : measure(members[known]);
  const start = seed && isSeen(seed) ? known : search();
  container.seed = members[start];
  const [before, after] = [-1, 1].map((step) => {
    const run: Measured[] = [];
    for (let i = step < 0 ? start - 1 : start, unseen = 0; members[i] && unseen < SPARE; i += step) {
      const found = measure(members[i]);
      if (!found) continue;
      run.push(found);
      unseen = isSeen(found) ? 0 : unseen + 1;
    }
    return run;
  });
  return [...before.reverse(), ...after];
}
