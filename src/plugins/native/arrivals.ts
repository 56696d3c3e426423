// An item from another window gets a hidden stand-in here, whose copy is dropped by the usual rules and with the usual events.
import {
  type ActiveDrag,
  type ContainerOptions,
  type DropDetail,
  type Point,
  containerOf,
  itemsIn,
  lineage,
  listen,
  startDrag,
  valueOf,
} from '../../toolkit.js';
import { followNative, pointOf, steer } from './follow.js';
import { type Rules, entriesIn, focusedIn, isEditable, isTransferred, outgoing, rulesIn } from './parcel.js';
import { textIn } from './read.js';

/** Each stand-in, with those that came with it. */
const standIns = new WeakMap<Element, HTMLElement[]>();
let arriving: ActiveDrag | undefined;

/** A container with no rules and no `transfer` has not asked for other windows' items. */
export function admitsArrival(container: HTMLElement, item: HTMLElement): boolean | undefined {
  if (!standIns.has(item)) return undefined;
  const { accept, group } = container as HTMLElement & ContainerOptions;
  return isTransferred(container) || (accept || group ? undefined : false);
}

export function carryArrivals(drag: ActiveDrag): void {
  drag.items = standIns.get(drag.item) ?? drag.items;
}

/** The kind of element that a container holds. */
function tagFor(container: HTMLElement | undefined): string {
  const named = container?.getAttribute('items')?.match(/(?:^|[\s>])([a-z][\w-]*)[^\s>]*\s*$/i)?.[1];
  return (container && itemsIn(container)![0]?.localName) ?? named ?? 'drag-item';
}

function begin(
  page: Document,
  container: HTMLElement | undefined,
  rules: Rules,
  sourceEvent: Event,
  point?: Point,
): ActiveDrag | undefined {
  const holder = page.createElement('div');
  holder.style.cssText = 'position:fixed;left:-100vw;top:0;translate:-50% -50%;visibility:hidden';
  const items = Array.from({ length: rules.count }, () => {
    const item = holder.appendChild(page.createElement(tagFor(container)));
    if (container?.hasAttribute('items')) item.className = itemsIn(container)![0]?.className ?? '';
    if (!item.className) item.removeAttribute('class');
    // Until the drop its words are unknown, but its gap is a line high.
    (item.localName === 'tr' ? item.appendChild(page.createElement('td')) : item).append('\xa0');
    const prefix = item.localName.includes('-') ? '' : 'data-';
    item.setAttribute(`${prefix}copy`, '');
    if (rules.group) item.setAttribute(`${prefix}group`, rules.group);
    if (rules.type) item.setAttribute(`${prefix}type`, rules.type);
    return item;
  });
  for (const item of items) standIns.set(item, items);
  page.body.append(holder);
  const drag = startDrag(items[0], { input: 'native', point, sourceEvent });
  if (!drag) holder.remove();
  return drag;
}

function land(drag: ActiveDrag, transfer: DataTransfer): void {
  const { items, pointer, signal } = drag;
  const entries = entriesIn(transfer);
  if (entries.length !== items.length) return drag.cancel();
  items.forEach((item, i) => {
    item.setAttribute(item.localName.includes('-') ? 'value' : 'data-value', entries[i].value);
    (item.firstElementChild ?? item).textContent = entries[i].text;
  });
  Object.assign(drag.detail, { value: entries[0].value, data: textIn(transfer) });
  // The copies settle from here.
  Object.assign(items[0].parentElement!.style, { left: `${pointer.x}px`, top: `${pointer.y}px` });
  // A copy keeps the value that it had, unless that is taken. This runs before the page's listeners.
  listen(
    items[0].ownerDocument.defaultView!,
    'drag-drop',
    ({ detail: { copies, to } }: CustomEvent<DropDetail>) => {
      const taken = to ? itemsIn(to.container)!.map(valueOf) : [];
      for (const copy of copies) if (!taken.includes(copy.sourceValue)) copy.value = copy.sourceValue;
    },
    signal,
  );
  drag.drop();
}

export function landArrivals(drag: ActiveDrag): void {
  if (!standIns.has(drag.item)) return;
  if (!drag.to) drag.cancel();
  // From now on it belongs to its container's group.
  for (const item of drag.items) for (const name of ['group', 'data-group']) item.removeAttribute(name);
}

export function sendArrivalsAway({ item }: ActiveDrag): void {
  if (standIns.has(item)) item.parentElement!.remove();
}

function onHover(event: DragEvent): void {
  const rules = !outgoing.size && event.dataTransfer && rulesIn(event.dataTransfer);
  if (!rules) return;
  const container = (event.composedPath() as HTMLElement[]).find(itemsIn);
  if (arriving && (!container || arriving.item.localName === tagFor(container))) return;
  arriving?.cancel();
  const drag = (arriving = begin(event.view!.document, container, rules, event, pointOf(event)));
  if (!drag) return;
  drag.signal.addEventListener('abort', () => (arriving = undefined));
  followNative(event, drag.signal, {
    over: (over) => steer(drag, over) && !isEditable(over) && 'copy',
    drop: ({ dataTransfer }) => land(drag, dataTransfer!),
    leave: () => drag.cancel(),
  });
}

/** After the item that has the focus, or else at the end of the container under the pointer. */
function onPaste(event: ClipboardEvent): void {
  const transfer = event.clipboardData;
  const rules = transfer && rulesIn(transfer);
  if (!rules || event.defaultPrevented || isEditable(event)) return;
  const page = (event.target as Node).ownerDocument!;
  const path = lineage(focusedIn(page));
  const container = path.find(itemsIn) ?? [...page.querySelectorAll<HTMLElement>(':hover')].findLast(itemsIn);
  const drag = container && begin(page, container, rules, event);
  if (!drag) return;
  const items = itemsIn(container)!;
  const index = items.indexOf(path.find((element) => containerOf(element) === container)!) + 1 || items.length;
  if (!drag.placeAt({ container, index })) return drag.cancel();
  event.preventDefault();
  land(drag, transfer);
}

export function listenForItems(root: Document | ShadowRoot): void {
  listen(root, 'dragenter dragover', onHover);
  listen(root, 'paste', onPaste);
}
