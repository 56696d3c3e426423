// While an item is picked up, a screen reader may come to the move controls of the others. Each is then a place.
import { listen, pathOf, preventDefault } from '../../dom/listen.js';
import { windowOf } from '../../dom/tree.js';
import type { Drag } from '../drag/drag.js';
import { replaceInstructions } from '../model/instructions.js';
import { valueOf } from '../model/item.js';
import { keys } from '../model/keys.js';
import { hasMoveControl, updateMoveControl } from '../model/move-control.js';
import { type Container, connectedContainers, connectedControllers, containerOf, itemOn } from '../model/registry.js';
import { type WordedOffer, offerAtItem, takeOffer } from './offers.js';

let stopWatchingFocus: (() => void) | undefined;

function updateDescriptions(): void {
  const hosts = [...connectedControllers].map(({ host }) => host);
  const items = [...connectedContainers].flatMap((container) => container.items);
  for (const item of new Set([...hosts, ...items])) if (hasMoveControl(item)) updateMoveControl(item);
}

/**
 * A drop gives the item's control the focus anew, and its instructions would be read out before the result.
 * They come back when focus has gone on. A copy, or a node that an app has rebuilt, is known by its value.
 */
function stayQuietUntilLeft(view: Window, quiet: WeakSet<Element>, value: string): void {
  const onFocus = (event: Event): void => {
    const item = itemOn(pathOf(event));
    if (item && valueOf(item) === value) {
      quiet.add(item);
      updateMoveControl(item);
      return;
    }
    stopWatchingFocus?.();
    replaceInstructions(undefined);
    updateDescriptions();
  };
  view.addEventListener('focusin', onFocus, { capture: true });
  stopWatchingFocus = () => {
    view.removeEventListener('focusin', onFocus, { capture: true });
    stopWatchingFocus = undefined;
  };
  replaceInstructions((item) => (quiet.has(item) ? '' : undefined));
  updateDescriptions();
}

export function offerOtherControls(drag: Drag, isReachable: (container: Container) => boolean): void {
  const view = windowOf(drag.item);
  function offerAt(item: HTMLElement): WordedOffer | undefined {
    const container = containerOf(item);
    if (!container || !isReachable(container) || drag.items.includes(item)) return undefined;
    return offerAtItem(drag, container, item);
  }

  function onKey(event: KeyboardEvent): void {
    const path = pathOf(event);
    const other = itemOn(path);
    if (!other || drag.items.includes(other) || path[0] !== updateMoveControl(other)) return;
    if (!keys.drop.includes(event.key)) {
      // This key is for the held item, and so will the next Space be.
      updateMoveControl(drag.item).focus({ preventScroll: true });
      return;
    }
    const offer = offerAt(other);
    if (!offer) return;
    preventDefault(event);
    event.stopImmediatePropagation();
    takeOffer(drag, offer, event);
  }

  stopWatchingFocus?.();
  replaceInstructions((item) => offerAt(item)?.words ?? '');
  updateDescriptions();
  listen(view, 'keydown', onKey, drag.signal);
  drag.signal.addEventListener('abort', () => stayQuietUntilLeft(view, new WeakSet([drag.item]), drag.value));
}
