/** A position or a displacement, in pixels. */
export interface Point {
  x: number;
  y: number;
}

export type Axis = 'x' | 'y';

/** The part of a 2D matrix that scales, turns and skews. A `DOMMatrix` is one. */
export interface Linear {
  a: number;
  b: number;
  c: number;
  d: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };
export const AXES: readonly Axis[] = ['x', 'y'];

export const byAxis = (value: (axis: Axis) => number): Point => ({ x: value('x'), y: value('y') });
export const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
export const mainAxis = ({ x, y }: Point): Axis => (Math.abs(x) > Math.abs(y) ? 'x' : 'y');

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = (a: Point, factor: number): Point => byAxis((axis) => a[axis] * factor);
export const distance = (a: Point, b: Point = ORIGIN): number => Math.hypot(a.x - b.x, a.y - b.y);
export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** To hundredths, which hides the noise of measuring through a matrix. Adding zero turns -0 into 0. */
export const rounded = (point: Point): Point => byAxis((axis) => Math.round(point[axis] * 100) / 100 + 0);

export const transform = ({ a, b, c, d }: Linear, { x, y }: Point): Point => ({ x: a * x + c * y, y: b * x + d * y });

/** A matrix that flattens the plane has no inverse, and gives no movement. */
export function invert({ a, b, c, d }: Linear): Linear {
  const determinant = a * d - b * c || Infinity;
  return { a: d / determinant, b: -b / determinant, c: -c / determinant, d: a / determinant };
}

export const untransform = (matrix: Linear, point: Point): Point => transform(invert(matrix), point);

/** The size of the upright box around a transformed one. */
export function extent(matrix: Linear, size: Point): Point {
  const diagonal = transform(matrix, size);
  const otherDiagonal = transform(matrix, { x: size.x, y: -size.y });
  return byAxis((axis) => Math.max(Math.abs(diagonal[axis]), Math.abs(otherDiagonal[axis])));
}
