// Real buttons for each place, for a screen reader that keeps the arrow keys to itself.
import type { Offer, Proposal } from '../../types/plugin.js';
import { announce } from '../core/announcer.js';
import type { Drag } from '../core/drag.js';
import { askPlugins } from '../core/hooks.js';
import { labelOf } from '../core/item.js';
import { translate } from '../core/messages.js';
import { createKitNode } from '../preview/sheets.js';
import type { Container } from './container.js';
import { carriedIn, indexBefore, isSamePlace, lastIndex, resolvePlace } from './indices.js';
import { containerName } from './wording.js';

/** In all, so many items get a button: those nearest to the held one. */
const MOST = 300;

const LOOKS = /* css */ `
  :host { all: initial !important; position: fixed !important; inset: auto 0 1em !important; pointer-events: none !important }
  :host::backdrop { display: none }
  button { position: absolute; bottom: 0; left: 50%; translate: -50%; padding: .5em 1em; font: 1rem system-ui; opacity: 0 }
  button:focus { opacity: 1; pointer-events: auto }
`;

/** They stand inside the held item, so they come next in reading order, and a list still holds only list items. */
export function offerPlaceButtons(drag: Drag, reachable: Container[]): void {
  const { item } = drag;
  if (!reachable.length) return;
  const panel = createKitNode(item, 'drag-places', LOOKS);
  const reach = Math.max(5, (MOST / reachable.length) >> 1);
  // The page may change while the item is picked up, so a place is worked out when it is chosen.
  const offer = (parent: ParentNode, container: string, findPlace: Offer['findPlace'], words: string): void => {
    const button = parent.appendChild(item.ownerDocument.createElement('button'));
    button.textContent = words;
    button.onclick = (event) => {
      event.stopPropagation();
      const place = findPlace();
      if (place && place.index >= 0 && drag.placeAt(place, event)) drag.drop();
      else announce(item, translate(item, 'refused', { label: labelOf(item), container }));
    };
  };
  for (const container of reachable) {
    const { host, members, sort } = container;
    const name = containerName(host);
    const group = panel.shadowRoot!.appendChild(item.ownerDocument.createElement('div'));
    group.role = 'group';
    group.ariaLabel = name;
    const start = Math.max(0, members.indexOf(item) - reach);
    const carried = carriedIn(drag, container);
    for (const member of sort === 'none' ? [] : members.slice(start, start + 2 * reach)) {
      const findPlace = (): Proposal =>
        sort === 'swap'
          ? { ...container.placeOf(member), target: member }
          : { container: host, index: indexBefore(drag, container, member) };
      const place = findPlace();
      if (carried.includes(member) || !member.getClientRects().length || !isSamePlace(place, resolvePlace(drag, place)))
        continue;
      offer(
        group,
        name,
        findPlace,
        translate(item, sort === 'swap' ? 'swapWith' : 'placeBefore', { label: labelOf(member) }),
      );
    }
    offer(
      group,
      name,
      () => ({ container: host, index: lastIndex(drag, container) }),
      translate(item, 'placeIn', { label: name }),
    );
  }
  for (const { label, findPlace } of askPlugins((plugin) => plugin.offer?.(drag)).flatMap((offers) => offers ?? [])) {
    offer(panel.shadowRoot!, label, findPlace, translate(item, 'placeIn', { label }));
  }
  panel.popover = 'manual';
  // An image shows no children.
  (item.shadowRoot ?? (item.matches('img,video,canvas,input,svg,svg *') ? item.ownerDocument.body : item)).append(
    panel,
  );
  panel.showPopover();
  drag.signal.addEventListener('abort', () => panel.remove());
}
