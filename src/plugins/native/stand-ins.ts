// An item from another window gets a hidden stand-in here.
// A copy of that is dropped, by the usual rules and with the usual events.
import {
  type ActiveDrag,
  type ContainerOptions,
  type DropDetail,
  type Point,
  defineOption,
  itemsIn,
  listen,
  selector,
  startDrag,
  valueOf,
} from '../../toolkit.js';
import { type ItemData, type ItemSummary, hasTransfer, readItems } from './item-data.js';
import { readText } from './read-transfer.js';

interface StandInOptions {
  page: Document;
  /** The container whose items the stand-ins should be like. */
  container: HTMLElement | undefined;
  sourceEvent: Event;
  point?: Point;
}

/** Finds the `li` in `ul > li.card`. */
const LAST_TAG_IN_SELECTOR = /(?:^|[\s>])([a-z][\w-]*)[^\s>]*\s*$/i;
const NO_BREAK_SPACE = '\xa0';

const itemsSelectorOf = defineOption('items', selector);

/** Each stand-in, with all those that came together. */
const standIns = new WeakMap<Element, HTMLElement[]>();

/** The kind of element that a container holds. */
export function itemTagOf(container: HTMLElement | undefined): string {
  if (!container) return 'drag-item';
  const firstItem = itemsIn(container)?.[0];
  if (firstItem) return firstItem.localName;
  return itemsSelectorOf(container)?.match(LAST_TAG_IN_SELECTOR)?.[1] ?? 'drag-item';
}

/** Existing markup takes its options as `data-` attributes. */
function setOption(item: HTMLElement, name: string, value: string): void {
  const isCustomElement = item.localName.includes('-');
  item.setAttribute(isCustomElement ? name : `data-${name}`, value);
}

function createStandIn(page: Document, container: HTMLElement | undefined, summary: ItemSummary): HTMLElement {
  const item = page.createElement(itemTagOf(container));
  if (container && itemsSelectorOf(container)) {
    // The selector in `items` may ask for a class.
    const className = itemsIn(container)?.[0]?.className;
    if (className) item.className = className;
  }
  const textParent = item.localName === 'tr' ? item.appendChild(page.createElement('td')) : item;
  // Until the drop its words are unknown, but its gap is a line high.
  textParent.append(NO_BREAK_SPACE);
  setOption(item, 'copy', '');
  if (summary.group) setOption(item, 'group', summary.group);
  if (summary.type) setOption(item, 'type', summary.type);
  return item;
}

/** Undefined if the drag is refused. */
export function startStandInDrag(summary: ItemSummary, options: StandInOptions): ActiveDrag | undefined {
  const { page, container, point, sourceEvent } = options;
  const items = Array.from({ length: summary.count }, () => createStandIn(page, container, summary));
  for (const item of items) standIns.set(item, items);

  // In an empty list, an item goes into an element like its parent.
  const wrapper = page.createElement(items[0].localName === 'tr' ? 'tbody' : 'drag-stand-ins');
  wrapper.style.cssText = 'position:fixed;left:-100vw;top:0;translate:-50% -50%;visibility:hidden';
  wrapper.append(...items);
  page.body.append(wrapper);

  const drag = startDrag(items[0], { input: 'native', point, sourceEvent });
  if (!drag) wrapper.remove();
  return drag;
}

function fillStandIn(item: HTMLElement, { value, text }: ItemData): void {
  setOption(item, 'value', value);
  const textParent = item.firstElementChild ?? item;
  textParent.textContent = text;
}

/** A copy keeps the value that it had in the other window, unless that is taken. */
function keepSourceValues({ detail: { copies, to } }: CustomEvent<DropDetail>): void {
  const items = to ? itemsIn(to.container) : undefined;
  const taken = items?.map(valueOf) ?? [];
  for (const copy of copies) {
    if (!taken.includes(copy.sourceValue)) copy.value = copy.sourceValue;
  }
}

/** Gives the stand-ins their values and words, which can be read only now, and drops them. */
export function dropStandIns(drag: ActiveDrag, transfer: DataTransfer): void {
  const { items, pointer, signal } = drag;
  const data = readItems(transfer);
  if (data.length !== items.length) {
    drag.cancel();
    return;
  }
  for (const [index, item] of items.entries()) fillStandIn(item, data[index]);
  Object.assign(drag.detail, { value: data[0].value, data: readText(transfer) });

  const { parentElement: wrapper, ownerDocument: page } = items[0];
  if (wrapper) {
    // The copies settle from here.
    wrapper.style.left = `${pointer.x}px`;
    wrapper.style.top = `${pointer.y}px`;
  }
  // On the window, this runs before the page's listeners.
  listen(page.defaultView ?? window, 'drag-drop', keepSourceValues, signal);
  drag.drop();
}

export function dragAllStandIns(drag: ActiveDrag): void {
  drag.items = standIns.get(drag.item) ?? drag.items;
}

/** Undefined leaves the answer to the container's own rules. */
export function acceptsStandIn(
  container: HTMLElement & Partial<ContainerOptions>,
  item: HTMLElement,
): boolean | undefined {
  if (!standIns.has(item)) return undefined;
  if (hasTransfer(container)) return true;
  if (container.accept || container.group) return undefined;
  // With no rules and no `transfer`, it has not asked for other windows' items.
  return false;
}

export function prepareStandInDrop(drag: ActiveDrag): void {
  if (!standIns.has(drag.item)) return;
  if (!drag.to) drag.cancel();
  // From now on it belongs to its container's group.
  for (const item of drag.items) {
    item.removeAttribute('group');
    item.removeAttribute('data-group');
  }
}

export function removeStandIns({ item }: ActiveDrag): void {
  if (standIns.has(item)) item.parentElement?.remove();
}
