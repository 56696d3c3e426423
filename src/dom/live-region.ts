// Speaks through a live region in every browser. Firefox has `ariaNotify`, but not every screen reader hears it,
// and a page cannot tell.
import { kitNodes } from './kit-nodes.js';
import { closest, lineage } from './tree.js';

/** Steps that come faster than this are merged, and a result waits until focus has settled. */
const CALM_MS = 150;
/** Each of these may silence all that is outside it. */
const DIALOGS = 'dialog,[aria-modal=true],[role=dialog],[role=alertdialog]';
/** By this a region is known in markup that was cached or cloned. */
const REGION = 'drag-announcer';

/** Weak both ways: the page may take a region out with the rest of its content. */
const regions = new WeakMap<Element, WeakRef<HTMLElement>>();
const pagesToCheck = new WeakSet<Document>();
let timer: number | undefined;
let waitingText = '';

/** A copy of a region never speaks, but a reader would come upon its last words. */
function removeCopiesIn(parent: Element): void {
  for (const region of parent.querySelectorAll(`[${REGION}]`)) if (!kitNodes.has(region)) region.remove();
}

function regionIn(parent: Element): HTMLElement {
  const known = regions.get(parent)?.deref();
  if (known?.parentNode === parent) return known;
  removeCopiesIn(parent);
  const region = parent.ownerDocument.createElement('div');
  region.setAttribute(REGION, '');
  region.setAttribute('aria-live', 'assertive');
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  kitNodes.add(region);
  regions.set(parent, new WeakRef(region));
  return parent.appendChild(region);
}

/** Where a region may stand to speak for an element, best first. */
function parentsFor(element: Element): Element[] {
  const { body, fullscreenElement } = element.ownerDocument;
  const enclosures = lineage(element).filter((each) => each === fullscreenElement || each.matches(DIALOGS));
  return body ? [...enclosures, body] : enclosures;
}

/** A region must exist well before it speaks. */
export function prepareRegion(element: Element): void {
  parentsFor(element).forEach(regionIn);
}

/** For an element that has just come, perhaps with a whole new body. The rest of that may follow in the same task. */
export function renewRegionSoon({ ownerDocument: page }: Element): void {
  if (pagesToCheck.has(page)) return;
  pagesToCheck.add(page);
  queueMicrotask(() => {
    pagesToCheck.delete(page);
    if (page.body) regionIn(page.body);
  });
}

const isShown = (element: Element): boolean => element.isConnected && element.checkVisibility?.() !== false;

function speak(parent: Element, language: string): void {
  const region = regionIn(parent);
  // The words are to be spoken in the voice of their own language.
  if (region.lang !== language) region.lang = language;
  // The same words twice would be no change, and so not spoken.
  region.textContent = region.textContent === waitingText ? `${waitingText}\xa0` : waitingText;
}

/** Has screen readers say `text`, unless something newer comes first. */
export function announce(element: Element, text: string): void {
  prepareRegion(element);
  // The drop may remove the element, or close its dialog.
  const parents = parentsFor(element);
  const language = closest(element, '[lang]')?.lang ?? '';
  waitingText = text;
  clearTimeout(timer);
  timer = setTimeout(() => {
    const parent = parents.find(isShown) ?? parents.at(-1);
    if (parent) speak(parent, language);
  }, CALM_MS);
}

/** Adds a sentence to the announcement that is waiting. From a region of its own, Orca would say it first or not at all. */
export function extendAnnouncement(text: string): void {
  waitingText += ` ${text}`;
}
