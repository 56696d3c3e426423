// The engine's only lasting listeners: one set for each document, however many items it has.
import { listen, listenAfterPage, pathOf } from '../../dom/listen.js';
import { prepareRegion, renewRegionSoon } from '../../dom/live-region.js';
import { eventRootOf } from '../../dom/tree.js';
import type { StartDrag } from '../drag/drag.js';
import { updateMoveControl } from '../model/move-control.js';
import { itemOn } from '../model/registry.js';
import { pickByClick, pickByKey } from './pick-up.js';
import { onPointerDown } from './pointer-down.js';

const servedRoots = new WeakSet<Node>();

function onFocus(event: Event): void {
  const item = itemOn(pathOf(event));
  if (!item) return;
  prepareRegion(item);
  updateMoveControl(item);
}

export function listenAround(host: Element, startDrag: StartDrag): void {
  renewRegionSoon(host);
  const root = eventRootOf(host);
  if (servedRoots.has(root)) return;
  servedRoots.add(root);
  prepareRegion(host);
  const onClick = (event: Event): void => pickByClick(event as MouseEvent, startDrag);
  listen(root, 'pointerdown', (event: PointerEvent) => onPointerDown(event, startDrag));
  listen(root, 'keydown', (event: KeyboardEvent) => pickByKey(event, startDrag));
  listen(root, 'focusin', onFocus);
  // A click is heard both before and after the page's listeners.
  listen(root, 'click', onClick);
  listenAfterPage(root, 'click', onClick);
}
