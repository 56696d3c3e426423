import { type Nudges, restingBox } from '../../dom/glide.js';
import { flowOf, inLine } from '../../geometry/flow.js';
import { subtract } from '../../geometry/vector.js';

/** No item moves in the DOM during a drag, so those that trade places with a pinned one are shown there by an offset. */
export function nudgesFor(laidOut: HTMLElement[], wanted: HTMLElement[]): Nudges {
  const nudges: Nudges = new Map();
  const start = wanted.findIndex((element, i) => element !== laidOut[i]);
  if (start < 0) return nudges;
  const { axis, sign } = flowOf(laidOut.slice(Math.max(0, start - 2), start + 3).map(restingBox));
  /** How much more room the items so far need than the slots that they are shown in. */
  let drift = 0;
  for (const [i, element] of wanted.entries()) {
    if (element === laidOut[i] && Math.abs(drift) < 0.5) continue;
    const own = restingBox(element);
    const slot = restingBox(laidOut[i]);
    const startsLine = i > 0 && !inLine(slot, restingBox(laidOut[i - 1]), axis);
    if (startsLine) drift = 0;
    const growth = own.size[axis] - slot.size[axis];
    const nudge = subtract(slot, own);
    nudge[axis] += sign * (drift + growth / 2);
    drift += growth;
    nudges.set(element, nudge);
  }
  return nudges;
}
