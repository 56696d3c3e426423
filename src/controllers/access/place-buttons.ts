// Real buttons for each place, for a screen reader that keeps the arrow keys to itself.
import { createKitNode } from '../../dom/new-nodes.js';
import { swallow } from '../../dom/input-events.js';
import { pathOf } from '../../dom/listen.js';
import { showOnTop } from '../../dom/top-layer.js';
import type { ActionOffer, ActiveDrag, Offer } from '../../types/plugin.js';
import { canBeDismissed } from '../drag/dismissal.js';
import type { Drag } from '../drag/drag.js';
import { keys } from '../model/keys.js';
import { updateMoveControl } from '../model/move-control.js';
import { askPlugins } from '../model/plugins.js';
import type { Container } from '../model/registry.js';
import { containerName } from './list-speech.js';
import { type WordedOffer, offersIn, placeIn, removalOffer, takeOffer } from './offers.js';
import { offerOtherControls } from './other-controls.js';
import { insertPanel } from './panel-spot.js';

/** In all, so many items get a button: those nearest to the held one. */
const MOST_BUTTONS = 300;
const LEAST_REACH = 5;

// Orca reads neighbours of one height as one line, so every second button lies higher.
const STYLES = /* css */ `
  :host { all: initial !important; position: fixed !important; inset: auto 0 1em !important; pointer-events: none !important }
  :host::backdrop { display: none }
  button { position: absolute; bottom: 3em; left: 50%; translate: -50%; padding: .5em 1em; font: 1rem system-ui; white-space: nowrap; opacity: 0 }
  .higher { bottom: 6em }
  button:focus { bottom: 0; opacity: 1; pointer-events: auto }
`;

interface Offered {
  reachable: Container[];
  panel: HTMLElement | undefined;
}

const offeredFor = new WeakMap<Drag, Offered>();

const buttonsIn = (panel: HTMLElement | undefined): HTMLElement[] => [
  ...(panel?.shadowRoot?.querySelectorAll('button') ?? []),
];

function runOffer(drag: Drag, offer: ActionOffer, event: Event): void {
  drag.noteEvent(event);
  offer.run(event);
  if (!drag.hasEnded) drag.say('moved');
}

function createButton(drag: Drag, offer: WordedOffer | ActionOffer): HTMLElement {
  const button = drag.item.ownerDocument.createElement('button');
  button.textContent = 'run' in offer ? offer.text : offer.words;
  button.onclick = (event) => {
    event.stopPropagation();
    if ('run' in offer) runOffer(drag, offer, event);
    else takeOffer(drag, offer, event);
  };
  return button;
}

function createGroup(drag: Drag, container: Container, reach: number): HTMLElement {
  const group = drag.item.ownerDocument.createElement('div');
  group.role = 'group';
  group.ariaLabel = containerName(container);
  group.append(...offersIn(drag, container, reach).map((offer) => createButton(drag, offer)));
  return group;
}

/** The item's own container, those after it, and then round to those before it. */
function startingAtSource({ source }: Drag, containers: Container[]): Container[] {
  const at = source ? Math.max(0, containers.indexOf(source)) : 0;
  return [...containers.slice(at), ...containers.slice(0, at)];
}

/** The index of the stop that a key leads to, which may lie beyond either end. */
function stopAfter(event: KeyboardEvent, at: number): number | undefined {
  const { key, code, shiftKey } = event;
  // WebKitGTK has no name for Tab with Shift.
  if (key === 'Tab' || code === 'Tab') return shiftKey ? at - 1 : at + 1;
  if ([...keys.down, ...keys.right].includes(key)) return at + 1;
  if ([...keys.up, ...keys.left].includes(key)) return at - 1;
  if (keys.first.includes(key)) return 0;
  return keys.last.includes(key) ? -2 : undefined;
}

/** Tab and the arrows go from button to button, and past either end back to the move control. */
function moveFocus(item: HTMLElement, buttons: HTMLElement[], event: KeyboardEvent): void {
  const stops = [...buttons, updateMoveControl(item)];
  const index = stopAfter(event, stops.indexOf(pathOf(event)[0]));
  if (index === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  swallow(event);
  stops.at(index)?.focus({ preventScroll: true });
}

function offersOfPlugins(drag: Drag): (Offer | ActionOffer)[] {
  const offers = askPlugins((plugin) => plugin.offer?.(drag)).flatMap((each) => each ?? []);
  const moving = offers.filter((offer) => !('run' in offer) || offer.movesItem);
  return [...moving, ...offers.filter((offer) => !moving.includes(offer))];
}

/** Undefined if there is nothing to offer. */
function showPanel(drag: Drag, reachable: Container[]): HTMLElement | undefined {
  const { item } = drag;
  const offers = offersOfPlugins(drag);
  if (canBeDismissed(drag)) offers.push(removalOffer(drag));
  if (!reachable.length && !offers.length) return undefined;
  const reach = Math.max(LEAST_REACH, Math.floor(MOST_BUTTONS / reachable.length / 2));
  const panel = createKitNode(item, 'drag-places', STYLES);
  panel.shadowRoot.append(
    ...startingAtSource(drag, reachable).map((container) => createGroup(drag, container, reach)),
    ...offers.map((offer) => createButton(drag, 'run' in offer ? offer : placeIn(drag, offer))),
  );
  const buttons = buttonsIn(panel);
  buttons.forEach((button, i) => button.classList.toggle('higher', i % 2 === 1));
  panel.addEventListener('keydown', (event) => moveFocus(item, buttons, event));
  insertPanel(item, panel);
  showOnTop(panel);
  return panel;
}

export function offerPlaceButtons(drag: Drag): void {
  if (drag.input !== 'keyboard' && drag.input !== 'click') return;
  const reachable = drag.placer?.reachable() ?? [];
  const offered: Offered = { reachable, panel: showPanel(drag, reachable) };
  offeredFor.set(drag, offered);
  drag.signal.addEventListener('abort', () => offered.panel?.remove());
  offerOtherControls(drag, (container) => offered.reachable.includes(container));
}

/** Makes a picked-up item's buttons anew, after the page has shown or hidden some places. */
export function renewOffers(active: ActiveDrag): void {
  const drag = active as Drag;
  const offered = offeredFor.get(drag);
  if (offered) drag.updateNow();
  if (!offered || drag.hasEnded) return;
  const oldWords = buttonsIn(offered.panel).map(({ textContent }) => textContent);
  const focusedWords = offered.panel?.shadowRoot?.activeElement?.textContent;
  offered.panel?.remove();
  offered.reachable = drag.placer?.reachable() ?? [];
  offered.panel = showPanel(drag, offered.reachable);
  if (!focusedWords) return;
  // A user who is among the buttons goes on at the first new one.
  const buttons = buttonsIn(offered.panel);
  const next =
    buttons.find(({ textContent }) => !oldWords.includes(textContent)) ??
    buttons.find(({ textContent }) => textContent === focusedWords);
  (next ?? buttons.at(0))?.focus({ preventScroll: true });
}
