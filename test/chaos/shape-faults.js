// What must hold of sizes and angles after any sequence.
import { nameOf } from './faults.js';
import { isShown } from './steps.js';

const numberOf = (item, name) => item.getAttribute(name) ?? item.getAttribute(`data-${name}`);

/** The inline styles that stand for an item's numbers. They may stay for as long as those do. */
export function isKitsStyle(element, name) {
  const has = (number) => numberOf(element, number) !== null;
  if (name === 'width' || name === 'height') return has(name);
  if (name === 'box-sizing') return has('width') || has('height');
  return name === 'rotate' && has('angle');
}

function* misshapen(world) {
  for (const item of world.items().filter(isShown)) {
    // On existing markup a size holds only while the item is resizable.
    const takesSize = item.matches('drag-item, [resizable=""] li:not([resizable=false])');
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

export const SHAPE_FAULTS = [misshapen, unended];
