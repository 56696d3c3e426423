// What a thumbnail is drawn with, on a canvas of 160 by 90. gallery.css colours each kind of shape.

/** @typedef {'well' | 'card' | 'gap' | 'held' | 'ink' | 'line'} Kind */

/**
 * @param {Kind} kind
 * @returns {(x: number, y: number, width: number, height: number, radius?: number) => string}
 */
function boxOf(kind) {
  return (x, y, width, height, radius = 3) =>
    `<rect class="${kind}" x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"/>`;
}

/** A container. */
export const well = boxOf('well');
/** An item at rest. */
export const card = boxOf('card');
/** The place where the held item would land. */
export const gap = boxOf('gap');
/** The held item. */
export const held = boxOf('held');
/** Text, or any other detail. */
export const ink = boxOf('ink');

/** @type {(kind: Kind, x: number, y: number, radius: number) => string} */
export const disc = (kind, x, y, radius) => `<circle class="${kind}" cx="${x}" cy="${y}" r="${radius}"/>`;

/** @type {(kind: Kind, data: string) => string} */
export const path = (kind, data) => `<path class="${kind}" d="${data}"/>`;

/** @type {(x: number, y: number) => string} */
export const arrow = (x, y) => path('line', `M${x} ${y}h14m-5-5 5 5-5 5`);
