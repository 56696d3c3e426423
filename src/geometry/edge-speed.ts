/**
 * The share of top speed, from -1 to 1, for a pointer `offset` from the middle of a view `length` long.
 * It grows from nothing at `edge` pixels inside the view to all at its border.
 */
export function edgeSpeed(offset: number, length: number, edge: number): number {
  // A short view keeps a calm middle.
  const zone = Math.min(edge, length / 4);
  const depth = Math.abs(offset) - (length / 2 - zone);
  const isInZone = depth > 0 && zone > 0;
  if (!isInZone) return 0;
  return Math.sign(offset) * Math.min(1, depth / zone) ** 2;
}
