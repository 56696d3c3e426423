// Gives the items of a long list their move controls as they come into view, or focus comes near.
import { engine } from '../controllers/model/engine-link.js';
import { isMovable } from '../controllers/model/item.js';
import { addControls, isLong } from '../controllers/model/lazy-controls.js';
import { askPlugins } from '../controllers/model/plugins.js';
import { type Container, connectedContainers, containerOf, itemOn } from '../controllers/model/registry.js';
import { findInView } from '../dom/in-view.js';
import { listen, pathOf } from '../dom/listen.js';
import { boxOf, isRendered } from '../dom/space.js';
import { isShadowRoot, lineage, rootOf, windowOf } from '../dom/tree.js';

let frame = 0;
let hiddenLists: ResizeObserver | undefined;

const longContainers = (): Container[] => [...connectedContainers].filter(isLong);

/** Gives a control to the first item, from an index on, that Tab can reach. */
function addTabStop(items: HTMLElement[], start: number, step: 1 | -1): void {
  let index = start;
  while (items[index] && !(isRendered(items[index]) && isMovable(items[index]))) index += step;
  if (items[index]) addControls([items[index]]);
}

/** Lets Tab go on, either way, from an item that has the focus. */
function addControlsAroundFocus(event: Event): void {
  const item = itemOn(pathOf(event));
  const container = item && containerOf(item);
  if (!container || !isLong(container)) return;
  const index = container.items.indexOf(item);
  addTabStop(container.items, index - 1, -1);
  addTabStop(container.items, index + 1, 1);
}

function addControlsInView(): void {
  // A new control has the whole list laid out again, so a drag that scrolls is let finish first.
  if (engine?.isDragUnderWay?.()) return;
  const inView = longContainers()
    .flatMap(({ host, items }) => findInView(host, items, boxOf))
    .map(({ element }) => element);
  addControls(inView);
  if (inView.length) askPlugins((plugin) => plugin.reveal?.(inView));
}

function onHiddenListsResize(entries: ResizeObserverEntry[]): void {
  const shown = entries.map(({ target }) => target).filter(isRendered);
  for (const host of shown) hiddenLists?.unobserve(host);
  if (shown.length) addControlsSoon();
}

/** A list in a closed tab or dialog comes into view without any scrolling. */
function waitUntilShown(host: HTMLElement): void {
  hiddenLists ??= new ResizeObserver(onHiddenListsResize);
  hiddenLists.observe(host);
}

function addControlsAfterLayout(): void {
  frame = 0;
  for (const { host, items } of longContainers()) {
    if (!isRendered(host)) waitUntilShown(host);
    addTabStop(items, 0, 1);
    addTabStop(items, items.length - 1, -1);
  }
  addControlsInView();
}

function addControlsSoon(): void {
  // jsdom draws no frames unless it is asked to.
  frame ||= globalThis.requestAnimationFrame?.(addControlsAfterLayout);
}

export function watchView({ host }: Container): void {
  listen(host, 'focusin', addControlsAroundFocus);
  // Scroll events do not leave their shadow root.
  for (const root of [windowOf(host), ...lineage(host).map(rootOf).filter(isShadowRoot)]) {
    root.addEventListener('scroll', addControlsInView, { capture: true });
    root.addEventListener('resize', addControlsInView, { capture: true });
    root.addEventListener('drag-end', addControlsSoon, { capture: true });
  }
  addControlsSoon();
}
