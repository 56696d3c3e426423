// An app that renders a change may take the focused node away. These give the focus back.
import { listen, pathOf } from '../../dom/listen.js';
import { hasFocusWithin, isFocusLost } from '../../dom/tree.js';
import { renderWatchers, waitForRender } from '../drag/app-render.js';
import { orderByValues, valueOf } from '../model/item.js';
import { updateMoveControl } from '../model/move-control.js';
import { type Container, connectedContainers, itemOn } from '../model/registry.js';

function focusByValue(containers: Container[], value: string): void {
  const items = containers.flatMap((container) => container.items);
  const [item] = orderByValues(items, [value]);
  if (item) updateMoveControl(item).focus({ preventScroll: true });
}

/**
 * After a drop, which an app may render late, or twice: lost focus goes to the item of this value,
 * until the user turns to something else. It keeps no element alive.
 */
export function followFocus(page: Document, value: string, places: WeakSet<Container>): void {
  const stopper = new AbortController();
  function regain(): void {
    if (!isFocusLost(page)) return;
    const present = [...connectedContainers].filter((container) => places.has(container));
    focusByValue(present, value);
  }
  function stopUnlessSameItem(event: Event): void {
    const item = event.type === 'focusin' ? itemOn(pathOf(event)) : undefined;
    if (item && valueOf(item) === value) return;
    renderWatchers.delete(regain);
    stopper.abort();
  }
  renderWatchers.add(regain);
  listen(page, 'pointerdown focusin drag-start', stopUnlessSameItem, stopper.signal);
}

/** For the next render of some containers: the item that has the focus now gets it back. */
export function keepFocusIn(containers: Container[]): void {
  const item = containers.flatMap(({ items }) => items).find(hasFocusWithin);
  if (!item) return;
  const value = valueOf(item);
  const isLost = (): boolean => isFocusLost(item.ownerDocument);
  const done = (): void => {
    if (isLost()) focusByValue(containers, value);
  };
  waitForRender({ items: [item], isRendered: isLost, done });
}
