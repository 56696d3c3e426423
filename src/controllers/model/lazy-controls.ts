// A button for each of 10,000 items would triple the time to show them. So in a long list an item gets its
// move control when it comes into view, or when focus comes near.
import { findInView } from '../../dom/in-view.js';
import { boxOf, isRendered } from '../../dom/space.js';
import { elementOf, isShadowRoot, lineage, rootOf, windowOf } from '../../dom/tree.js';
import { isMovable } from './item.js';
import { hasMoveControl, updateMoveControl } from './move-control.js';
import { type Container, connectedContainers, containerOf, controllers, itemOn } from './registry.js';

/** A list up to this long gets all its controls at once. */
const EAGER = 40;
/** So many of a longer list get theirs before the first layout, which most often spares it a second one. */
const FIRST_SCREEN = 16;

let frame = 0;

const isLong = ({ items }: Container): boolean => items.length > EAGER;

const longContainers = (): Container[] => [...connectedContainers].filter(isLong);

function addControls(items: HTMLElement[]): void {
  for (const item of items) if (!hasMoveControl(item)) updateMoveControl(item);
}

/** Gives a control to the first item, from an index on, that Tab can reach. */
function addTabStop(items: HTMLElement[], start: number, step: 1 | -1): void {
  let index = start;
  while (items[index] && !(isRendered(items[index]) && isMovable(items[index]))) index += step;
  if (items[index]) addControls([items[index]]);
}

/** Lets Tab go on, either way, from an item that has the focus. */
export function addControlsAround(item: HTMLElement): void {
  const container = containerOf(item);
  if (!container || !isLong(container)) return;
  const index = container.items.indexOf(item);
  addTabStop(container.items, index - 1, -1);
  addTabStop(container.items, index + 1, 1);
}

function addControlsInView(): void {
  const inView = longContainers().flatMap(({ host, items }) => findInView(host, items, boxOf));
  addControls(inView.map(({ element }) => element));
}

function addControlsAfterLayout(): void {
  frame = 0;
  for (const { items } of longContainers()) {
    addTabStop(items, 0, 1);
    addTabStop(items, items.length - 1, -1);
  }
  addControlsInView();
}

function watchView(host: HTMLElement): void {
  // Scroll events do not leave their shadow root.
  for (const root of [windowOf(host), ...lineage(host).map(rootOf).filter(isShadowRoot)]) {
    root.addEventListener('scroll', addControlsInView, { capture: true });
    root.addEventListener('resize', addControlsInView, { capture: true });
  }
}

/** If the host is among `changed`, an option has changed for all its items. */
function itemsAffectedBy(changed: Set<Node>, { host, items }: Container): Iterable<HTMLElement> {
  if (changed.has(host)) return items;
  return new Set([...changed].flatMap((node) => itemOn(lineage(elementOf(node))) ?? []));
}

/** Brings a container's controls up to date. `changed` are the nodes whose content is new. */
export function updateControls(container: Container, changed: Set<Node>): void {
  const { host, items } = container;
  for (const item of itemsAffectedBy(changed, container)) {
    if (hasMoveControl(item)) updateMoveControl(item);
    // A morph takes the role also from an item that has no control yet.
    if (hasMoveControl(item) || changed.has(item)) controllers.get(item)?.refresh();
  }
  if (!isLong(container)) {
    addControls(items);
    return;
  }
  addControls([...items.slice(0, FIRST_SCREEN), ...items.slice(-1)]);
  watchView(host);
  // jsdom draws no frames unless it is asked to.
  frame ||= globalThis.requestAnimationFrame?.(addControlsAfterLayout);
}
