// Where the place buttons stand: in the held item, so that a list still holds only list items, and as soon after its
// move control as can be, so that a screen reader's next line is the first button.
import { isShown, styleOf } from '../../dom/space.js';
import { childrenOf, closest, lineage, rootOf } from '../../dom/tree.js';
import { ownText } from '../model/item.js';
import { updateMoveControl } from '../model/move-control.js';

const SHOWS_NO_CHILDREN = 'img,video,canvas,input,svg,svg *';
/** A screen reader cannot use a button inside one of these. */
const HOLDS_NO_BUTTONS = `a[href],button,${SHOWS_NO_CHILDREN}`;
/** Enough to show a rule for every nth sibling. */
const MOST_COMPARED = 6;
/** A panel beside one of these would upset a table or a list, or be hidden. */
const TAKES_NO_NEIGHBOUR = 'td,th,tr,li,summary,svg *,button *,a *';

function looksOf(elements: Element[]): string {
  const styles = elements.map(styleOf);
  return styles.flatMap((style) => Array.from(style, (name) => style.getPropertyValue(name))).join();
}

/** False if that changed the looks of what follows, as a rule for `.handle + p` would. */
function insertUnseenAfter(anchor: Element, panel: HTMLElement): boolean {
  const siblings = childrenOf(anchor.parentNode ?? anchor);
  const following = siblings.slice(siblings.indexOf(anchor as HTMLElement) + 1).slice(0, MOST_COMPARED);
  const before = looksOf(following);
  if (anchor.slot) panel.slot = anchor.slot;
  anchor.after(panel);
  return looksOf(following) === before;
}

/** The element at which reading the item begins. */
function findAnchor(item: HTMLElement): HTMLElement | undefined {
  if (item.matches(HOLDS_NO_BUTTONS)) return item;
  const control = updateMoveControl(item);
  // The shadow root of a component in the item is left alone.
  const isItems = (element: Element): boolean => [rootOf(item), item.shadowRoot].includes(rootOf(element));
  if (control !== item) return lineage(control).find(isItems);
  return childrenOf(item).find((child) => ownText(child, ''));
}

export function insertPanel(item: HTMLElement, panel: HTMLElement): void {
  // The item's own list may have been hidden since it was picked up.
  if (!isShown(item)) {
    (closest(item, ':modal') ?? item.ownerDocument.body).append(panel);
    return;
  }
  const anchor = findAnchor(item);
  if (anchor && !anchor.matches(TAKES_NO_NEIGHBOUR) && insertUnseenAfter(anchor, panel)) return;
  const parent = item.matches(SHOWS_NO_CHILDREN) ? item.ownerDocument.body : item;
  (item.shadowRoot ?? parent).append(panel);
}
