// Shows an element above everything, as a manual popover, and keeps the page from hearing of it.
import { kitNodes } from './kit-nodes.js';
import { listen, pathOf } from './listen.js';
import { removeMark, setMark } from './marks.js';
import { isInTopLayer } from './space.js';
import { isShadowRoot, rootOf, windowOf } from './tree.js';

/** A popover's `toggle` comes in a task of its own, within this time. */
const TOGGLE_MS = 250;

/** The page's elements that the kit has opened or closed: when, and whether each was an open `<details>`. */
const toggled = new WeakMap<Element, { at: number; isOpen: boolean }>();
const silencers = new WeakMap<EventTarget, AbortController>();

function isCausedByKit(event: Event): boolean {
  const path = pathOf(event);
  if (path.some((element) => kitNodes.has(element))) return true;
  const last = toggled.get(path[0]);
  if (!last || performance.now() - last.at > TOGGLE_MS) return false;
  // A section that has really opened or closed is heard.
  const wasOpen = last.isOpen;
  last.isOpen = path[0].hasAttribute('open');
  return last.isOpen === wasOpen;
}

function silence(event: Event): void {
  if (isCausedByKit(event)) event.stopImmediatePropagation();
}

/** For a moment, keeps the page from hearing the `toggle` events that the kit causes in this element's tree. */
export function silenceTogglesAround(element: Element): void {
  const root = rootOf(element);
  const target = isShadowRoot(root) ? root : windowOf(element);
  silencers.get(target)?.abort();
  const silencer = new AbortController();
  silencers.set(target, silencer);
  listen(target, 'beforetoggle toggle', silence, silencer.signal);
  const timer = setTimeout(() => silencer.abort(), TOGGLE_MS);
  silencer.signal.addEventListener('abort', () => clearTimeout(timer));
}

function expectToggle(element: HTMLElement): void {
  silenceTogglesAround(element);
  toggled.set(element, { at: performance.now(), isOpen: element.hasAttribute('open') });
}

/** Shows an element in the top layer, unheard by the page. Also for one that is there already: a move in the DOM, or a morph, closes its popover. */
export function showOnTop(element: HTMLElement): void {
  if (!element.isConnected || isInTopLayer(element)) return;
  expectToggle(element);
  // A popover that opens gives the focus to such a field.
  const fields = element.querySelectorAll<HTMLElement>('[autofocus]');
  for (const field of fields) field.autofocus = false;
  setMark(element, 'popover', 'manual');
  // A simulated DOM has no popovers.
  element.showPopover?.();
  for (const field of fields) field.autofocus = true;
}

export function takeOffTop(element: HTMLElement): void {
  expectToggle(element);
  removeMark(element, 'popover');
}
