// What must hold after any sequence. Each function gives a line for each fault that it finds.
import { CONTAINERS, ITEMS } from './board.js';

const STATES = ['dragging', 'resizing', 'rotating', 'settling', 'pending', 'over', 'active', 'refused', 'popover'];
const KIT_NODES = '[drag-placeholder], [drag-indicator], [drag-preview], [drag-places]';

export const nameOf = (node) => (node.nodeType === 1 ? `<${node.localName} ${node.id || node.getAttribute('value') || ''}>` : JSON.stringify(node.data));

/** The board, and all that was taken out of it: a page may put that back. */
const rootsOf = (world) => [...new Set([world.root, ...[...world.removed.keys(), ...world.binned].map((element) => element.getRootNode())])]
  .filter((root) => root !== document);

const elementsOf = (world) => rootsOf(world).flatMap((root) => [root, ...root.querySelectorAll('*')]);

function* lostOrDoubled(world) {
  const roots = rootsOf(world);
  for (const node of world.authored()) if (!roots.some((root) => root.contains(node))) yield `${nameOf(node)} is lost`;
  for (const [element] of world.removed) if (element.parentNode && !world.binned.has(element)) yield `${nameOf(element)} was removed, and is back`;
  const seen = new Set();
  for (const item of elementsOf(world).filter((element) => element.matches(ITEMS))) {
    const value = item.getAttribute('value') ?? item.id;
    if (seen.has(value) || !world.isAuthored(item)) yield `${nameOf(item)} is doubled`;
    seen.add(value);
  }
}

function* leftBehind(world) {
  for (const element of elementsOf(world)) {
    for (const state of STATES) if (element.hasAttribute(state)) yield `${nameOf(element)} is still ${state}`;
    if (element.matches(KIT_NODES) || element.shadowRoot?.querySelector(KIT_NODES)) yield `a node of the kit's is left at ${nameOf(element)}`;
    for (const node of element.childNodes) if (node.data?.trim() === '' && !world.isAuthored(node)) yield `white space is left in ${nameOf(element)}`;
    // A free item's offset is its translate.
    const hasOffset = element.matches('[x], [y]');
    const styles = [...element.style].filter((name) => !(name === 'translate' && hasOffset)).sort().map((name) => [name, element.style.getPropertyValue(name)]);
    const own = Object.entries(world.styles.get(element) ?? {}).sort();
    // A copy starts with its original's style.
    const isCopy = world.copied.has(element.getAttribute('value'));
    const isPages = ([name]) => !(isCopy && name === 'height') && !world.board.isKitsStyle?.(element, name);
    const [found, wanted] = [styles, own].map((entries) => String(entries.filter(isPages)));
    if (found !== wanted || element.getAttribute('style') === '') yield `${nameOf(element)} has the style "${element.getAttribute('style')}", not "${own}"`;
  }
  for (const { effect } of document.getAnimations()) yield `${nameOf(effect.target)} is still animated`;
}

function* outOfStep(world) {
  for (const container of world.containers()) {
    const items = [...container.querySelectorAll(container.items ?? 'drag-item')].filter((item) => item.parentNode.closest(CONTAINERS) === container);
    const values = items.map((item) => item.getAttribute('value') ?? item.id);
    if (String(container.value) !== String(values)) yield `${nameOf(container)} has the value ${container.value}, but holds ${values}`;
    if (container.hasAttribute('empty') !== !items.length) yield `${nameOf(container)} is wrong about being empty`;
  }
}

/** For each item: `drag-start`, then enters and leaves in turn, at most one drop, and last `drag-end`. */
function* unpaired(world) {
  const open = new Map();
  for (const { type, detail, defaultPrevented } of world.events) {
    const { item, input } = detail;
    // A rollback reaches a controlled app as a drop with no drag.
    if (!type.startsWith('drag-') || (type === 'drag-drop' && input === 'api' && !open.has(item))) continue;
    // Pulling an edge or swinging a handle makes a drop with no other event of a drag.
    if (type === 'drag-drop' && /resize|rotate/.test(detail.action) && !open.has(item)) continue;
    const drag = open.get(item);
    const fault = `${type} of ${nameOf(item)} is out of turn`;
    if (type === 'drag-start') {
      // A listener may call move() once the item has landed, and that whole drag comes ahead of this drag-end.
      if (drag && input !== 'api') yield fault;
      if (!defaultPrevented) open.set(item, { outer: drag });
    } else if (!drag) yield fault;
    else if (type === 'drag-enter' || type === 'drag-leave') {
      if (!!drag.isInside !== (type === 'drag-leave')) yield fault;
      drag.isInside = type === 'drag-enter';
    } else if (type === 'drag-drop') {
      if (drag.hasDropped) yield fault;
      drag.hasDropped = true;
    } else if (type === 'drag-end') {
      if (drag.isInside) yield fault;
      if (drag.outer) open.set(item, drag.outer);
      else open.delete(item);
    }
  }
  for (const [item] of open) yield `the drag of ${nameOf(item)} has no drag-end`;
}

export const faultsOf = (world) => [lostOrDoubled, leftBehind, outOfStep, unpaired, ...(world.board.faults ?? [])].flatMap((find) => [...find(world)]);
