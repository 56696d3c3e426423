// Real buttons for each place, for a screen reader that keeps the arrow keys to itself.
import { createKitNode } from '../../dom/kit-nodes.js';
import { announce } from '../../dom/live-region.js';
import { isRendered } from '../../dom/space.js';
import type { Offer, Proposal } from '../../types/plugin.js';
import type { Drag } from '../drag/drag.js';
import { draggedIn, indexBefore, isSamePlace, lastIndex, resolvePlace } from '../drag/indices.js';
import { labelOf } from '../model/item.js';
import { translate } from '../model/messages.js';
import { askPlugins } from '../model/plugins.js';
import type { Container } from '../model/registry.js';
import { sortModeOf } from '../model/rules.js';
import { containerName } from './list-speech.js';

/** In all, so many items get a button: those nearest to the held one. */
const MOST_BUTTONS = 300;
const LEAST_REACH = 5;
const SHOWS_NO_CHILDREN = 'img,video,canvas,input,svg,svg *';

const STYLES = /* css */ `
  :host { all: initial !important; position: fixed !important; inset: auto 0 1em !important; pointer-events: none !important }
  :host::backdrop { display: none }
  button { position: absolute; bottom: 0; left: 50%; translate: -50%; padding: .5em 1em; font: 1rem system-ui; opacity: 0 }
  button:focus { opacity: 1; pointer-events: auto }
`;

/** The page may change while the item is picked up, so a place is worked out when it is chosen. */
function createButton(
  drag: Drag,
  offer: Offer,
  words = translate(drag.item, 'placeIn', { label: offer.label }),
): HTMLElement {
  const { item } = drag;
  const button = item.ownerDocument.createElement('button');
  button.textContent = words;
  button.onclick = (event) => {
    event.stopPropagation();
    const place = offer.findPlace();
    if (place && place.index >= 0 && drag.placeAt(place, event)) drag.drop();
    else announce(item, translate(item, 'refused', { label: labelOf(item), container: offer.label }));
  };
  return button;
}

/** The buttons for the items within `reach` of the held one, or of the start. */
function buttonsForItems(drag: Drag, container: Container, reach: number): HTMLElement[] {
  const sort = sortModeOf(container);
  if (sort === 'none') return [];
  const { host, items } = container;
  const label = containerName(container);
  const dragged = draggedIn(drag, container);
  const placeAt = (other: HTMLElement): Proposal =>
    sort === 'swap'
      ? { ...container.placeOf(other), target: other }
      : { container: host, index: indexBefore(drag, container, other) };
  const isOpen = (place: Proposal): boolean => isSamePlace(place, resolvePlace(drag, place));
  const start = Math.max(0, items.indexOf(drag.item) - reach);
  return items
    .slice(start, start + 2 * reach)
    .filter((other) => !dragged.includes(other) && isRendered(other) && isOpen(placeAt(other)))
    .map((other) => {
      const words = translate(drag.item, sort === 'swap' ? 'swapWith' : 'placeBefore', { label: labelOf(other) });
      return createButton(drag, { label, findPlace: () => placeAt(other) }, words);
    });
}

function createGroup(drag: Drag, container: Container, reach: number): HTMLElement {
  const label = containerName(container);
  const findEnd = (): Proposal => ({ container: container.host, index: lastIndex(drag, container) });
  const group = drag.item.ownerDocument.createElement('div');
  group.role = 'group';
  group.ariaLabel = label;
  group.append(...buttonsForItems(drag, container, reach), createButton(drag, { label, findPlace: findEnd }));
  return group;
}

/** They stand inside the held item, so they come next in reading order, and a list still holds only list items. */
export function offerPlaceButtons(drag: Drag): void {
  const { item, input } = drag;
  if (input !== 'keyboard' && input !== 'click') return;
  const reachable = drag.placer?.reachable() ?? [];
  if (!reachable.length) return;
  const reach = Math.max(LEAST_REACH, Math.floor(MOST_BUTTONS / reachable.length / 2));
  const offers = askPlugins((plugin) => plugin.offer?.(drag)).flatMap((each) => each ?? []);

  const panel = createKitNode(item, 'drag-places', STYLES);
  panel.shadowRoot.append(
    ...reachable.map((container) => createGroup(drag, container, reach)),
    ...offers.map((offer) => createButton(drag, offer)),
  );
  panel.popover = 'manual';
  const parent = item.matches(SHOWS_NO_CHILDREN) ? item.ownerDocument.body : item;
  (item.shadowRoot ?? parent).append(panel);
  // A simulated DOM has no popovers.
  panel.showPopover?.();
  drag.signal.addEventListener('abort', () => panel.remove());
}
