import { kitNodes } from './kit-nodes.js';
import { closest, lineage } from './tree.js';

/** Steps that come faster than this are merged, and a result waits until focus has settled. */
const CALM_MS = 150;

type Notifier = Element & { ariaNotify?(text: string): void };

const regions = new WeakMap<Element, HTMLElement>();
let timer: number | undefined;

function createRegion(parent: Element): HTMLElement {
  const region = parent.ownerDocument.createElement('div');
  region.setAttribute('aria-live', 'assertive');
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  kitNodes.add(region);
  regions.set(parent, region);
  return parent.appendChild(region);
}

/**
 * The live region for browsers without `ariaNotify`. It must exist well before it speaks,
 * and inside a dialog, since a modal one silences all that is outside it.
 */
export function prepareRegion(element: Notifier): HTMLElement | undefined {
  if (element.ariaNotify) return undefined;
  const parent = closest(element, 'dialog,[aria-modal=true]') ?? element.ownerDocument.body;
  if (!parent) return undefined;
  const region = regions.get(parent);
  return region?.isConnected ? region : createRegion(parent);
}

/** Has screen readers say `text`, unless something newer comes first. */
export function announce(element: Notifier, text: string): void {
  const region = prepareRegion(element);
  // The drop may remove the element, and then the body will not do: a modal dialog silences it.
  const speakers: Notifier[] = [...lineage(element), element.ownerDocument.body];
  // The words are to be spoken in the voice of their own language.
  const language = closest(element, '[lang]')?.lang ?? '';
  if (region && region.lang !== language) region.lang = language;
  clearTimeout(timer);
  timer = setTimeout(() => {
    // The same words twice would be no change, and so not spoken.
    if (region) region.textContent = region.textContent === text ? `${text}\xa0` : text;
    else speakers.find(({ isConnected }) => isConnected)?.ariaNotify?.(text);
  }, CALM_MS);
}
