// What must hold of sizes, angles and dashboards after any sequence.
import { nameOf } from './faults.js';
import { isShown } from './steps.js';

const isTile = (element) => element.matches('drop-zone[columns] > drag-item');
const numberOf = (item, name) => item.getAttribute(name) ?? item.getAttribute(`data-${name}`);

/** The inline styles that stand for an item's numbers. They may stay for as long as those do. */
export function isKitsStyle(element, name) {
  const has = (number) => numberOf(element, number) !== null;
  if (name === 'width' || name === 'height') return has(name);
  if (name === 'box-sizing') return has('width') || has('height');
  if (name === 'rotate') return has('angle');
  // Nothing is shown anew for a tile that is out of the page.
  return /^grid-(row|column)-/.test(name) && (isTile(element) || !element.isConnected);
}

function* misshapen(world) {
  for (const item of world.items().filter(isShown)) {
    // On existing markup a size holds only while the item is resizable.
    const takesSize = !isTile(item) && item.matches('drag-item, [resizable=""] li:not([resizable=false])');
    const seen = {
      ...(takesSize && { width: item.offsetWidth, height: item.offsetHeight }),
      angle: parseFloat(getComputedStyle(item).rotate) || 0,
    };
    for (const [name, number] of Object.entries(seen)) {
      const written = numberOf(item, name);
      if (written !== null && !(Math.abs(written - number) <= 1))
        yield `${nameOf(item)} has the ${name} ${written}, but shows ${number}`;
    }
  }
}

const meets = (start, span, otherStart, otherSpan) => start < otherStart + otherSpan && otherStart < start + span;

const overlap = (one, other) =>
  meets(one.column, one.columnSpan, other.column, other.columnSpan) &&
  meets(one.row, one.rowSpan, other.row, other.rowSpan);

const textOf = ({ column, row, columnSpan, rowSpan }) => `${column},${row} ${columnSpan}x${rowSpan}`;

function shownAreaOf(tile) {
  const { gridColumnStart, gridRowStart, gridColumnEnd, gridRowEnd } = getComputedStyle(tile);
  const [column, row, columnSpan, rowSpan] = [gridColumnStart, gridRowStart, gridColumnEnd, gridRowEnd].map((line) =>
    Number(line.replace('span', '')),
  );
  return { value: tile.value, column, row, columnSpan, rowSpan };
}

function* collisions(zone, areas, columns) {
  for (const [i, area] of areas.entries()) {
    const isInside = area.column >= 1 && area.row >= 1 && area.column + area.columnSpan - 1 <= columns;
    if (!isInside) yield `${area.value} is out of ${nameOf(zone)}, at ${textOf(area)}`;
    for (const other of areas.slice(0, i))
      if (overlap(area, other)) yield `${area.value} and ${other.value} overlap in ${nameOf(zone)}`;
  }
}

/** A dashboard's `layout`, its tiles' attributes, their order and the screen all say the same. */
function* disagreements(zone) {
  const tiles = [...zone.querySelectorAll(':scope > drag-item:not([hidden])')];
  // Reading `layout` would put right whatever is stale.
  const shown = tiles.map(shownAreaOf);
  const written = tiles.map(textOf);
  const { layout } = zone;
  const isWide = !zone.hasAttribute('narrow');
  yield* collisions(zone, layout, zone.columns);
  yield* collisions(zone, shown, zone.columns);
  if (layout.length !== tiles.length)
    yield `${nameOf(zone)} has ${tiles.length} tiles, and ${layout.length} in its layout`;
  for (const [i, tile] of tiles.entries()) {
    const area = textOf(layout.find(({ value }) => value === tile.value) ?? {});
    if (isWide && textOf(shown[i]) !== area)
      yield `${nameOf(tile)} belongs at ${area}, but is shown at ${textOf(shown[i])}`;
    if (!zone.controlled && written[i] !== area) yield `${nameOf(tile)} belongs at ${area}, but says ${written[i]}`;
  }
  const order = (areas) => String(areas.map(({ value }) => value));
  const read = shown.toSorted((one, other) => one.row - other.row || one.column - other.column);
  if (isWide && !zone.controlled && order(read) !== order(shown))
    yield `${nameOf(zone)} holds ${order(shown)}, but reads ${order(read)}`;
}

function* disordered(world) {
  for (const zone of world.containers()) if (zone.columns && isShown(zone)) yield* disagreements(zone);
}

/** For each item: a start, then moves, and one end. */
function* unended(world) {
  const open = new Set();
  for (const { type, detail, defaultPrevented } of world.events) {
    const [, kind, stage] = /^(resize|rotate)-(\w+)$/.exec(type) ?? [];
    if (!kind) continue;
    const name = `the ${kind} of ${nameOf(detail.item)}`;
    if (open.has(name) === (stage === 'start')) yield `the ${stage} of ${name} is out of turn`;
    if (stage === 'start' && !defaultPrevented) open.add(name);
    if (stage === 'end') open.delete(name);
  }
  for (const name of open) yield `${name} has no end`;
}

export const SHAPE_FAULTS = [misshapen, disordered, unended];
