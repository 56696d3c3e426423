// Angles are in degrees, clockwise on a screen.
import type { Point } from './vector.js';

/** From 0 up to, but not including, 360, in hundredths. */
export function normalAngle(angle: number): number {
  const hundredths = Math.round(angle * 100) % 36000;
  return ((hundredths + 36000) % 36000) / 100;
}

/** The shorter turn that takes one direction to another, from -180 to 180. */
export function angleBetween(from: Point, to: Point): number {
  const radians = Math.atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y);
  return (radians * 180) / Math.PI;
}

export const snapAngle = (angle: number, step: number): number => normalAngle(Math.round(angle / step) * step);
