// Which edges and centres of two boxes are, or could be, in line. All is in terms of the drag's offset.
import { type Box, edge } from '../../geometry/box.js';
import type { Axis, Point } from '../../geometry/vector.js';

/** The low edge, the centre or the high edge of a box on one axis. */
export type Part = -1 | 0 | 1;

export interface Alignment<Target extends Box = Box> {
  axis: Axis;
  target: Target;
  /** The part of the item that lies on the line. */
  part: Part;
  /** Where the line crosses the axis. */
  line: number;
  /** The offset on the axis that puts the item there. */
  offset: number;
}

/** The item's part, then the target's. Centres come first, since they win a tie. */
const PAIRS: [Part, Part][] = [
  [0, 0],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, -1],
];

/** Every way in which an item of some size lines up with the targets on one axis. */
export function alignmentsOn<Target extends Box>(axis: Axis, size: Point, targets: Target[]): Alignment<Target>[] {
  return targets.flatMap((target) =>
    PAIRS.map(([part, targetPart]) => {
      const line = edge(target, axis, targetPart);
      return { axis, target, part, line, offset: line - (part * size[axis]) / 2 };
    }),
  );
}

export const isReached = ({ axis, offset }: Alignment, at: Point): boolean => Math.abs(offset - at[axis]) < 0.5;

const nearestFirst = <A extends Alignment>(alignments: A[], to: number): A[] =>
  alignments.sort((a, b) => Math.abs(a.offset - to) - Math.abs(b.offset - to));

/** Those that pull at a wanted offset, the strongest first. */
export function withinReach<A extends Alignment>(alignments: A[], wanted: number, reach: number): A[] {
  const near = alignments.filter(({ offset }) => Math.abs(offset - wanted) <= reach);
  return nearestFirst(near, wanted);
}

/** Those that a key's step would pass or come near, in the order that it meets them. The line that it leaves has no hold. */
export function alongStep<A extends Alignment>(alignments: A[], from: number, wanted: number, reach: number): A[] {
  const step = wanted - from;
  if (Math.abs(step) < 0.01) return [];
  const ahead = alignments.filter(({ offset }) => {
    const way = (offset - from) * Math.sign(step);
    return way >= 0.5 && way <= Math.abs(step) + reach;
  });
  return nearestFirst(ahead, from);
}
