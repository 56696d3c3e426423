// A button for each of 10,000 items would triple the time to show them. So in a long list an item gets its
// move control when it comes into view, or when focus comes near.
import { isMovable, itemOn } from '../core/item.js';
import { equip, isEquipped } from '../core/move-control.js';
import { controllers } from '../core/registry.js';
import { lineage, rootOf } from '../core/tree.js';
import { type Container, liveContainers } from './container.js';
import { itemsInView } from './in-view.js';

/** A list up to this long gets all its controls at once. */
const EAGER = 40;
/** So many of a longer list get theirs before the first layout, which most often spares it a second one. */
const FIRST_SCREEN = 16;

let frame = 0;

function equipNew(items: HTMLElement[]): void {
  for (const item of items) if (!isEquipped(item)) equip(item);
}

/** Equips the first item from an index on that Tab can reach. */
function equipUntilReachable(members: HTMLElement[], start: number, step: number): void {
  for (let i = start; members[i]; i += step) {
    if (members[i].getClientRects().length && isMovable(members[i])) return equipNew([members[i]]);
  }
}

export function equipAround({ members }: Container, item: HTMLElement): void {
  for (const step of members.length > EAGER ? [-1, 1] : [])
    equipUntilReachable(members, members.indexOf(item) + step, step);
}

function equipInView(): void {
  const long = [...liveContainers].filter(({ members }) => members.length > EAGER);
  equipNew(long.flatMap(itemsInView).map(({ element }) => element));
}

/** Brings the controls up to date after a change. If the host is among `changed`, an option has changed for them all. */
export function updateControls(container: Container, changed: Set<Node>): void {
  const { host, members } = container;
  const stale = changed.has(host)
    ? members
    : [...changed].map((node) => itemOn(lineage(node.nodeType === 1 ? (node as Element) : node.parentElement!)));
  for (const item of new Set(stale)) {
    if (!item || !isEquipped(item)) continue;
    equip(item);
    controllers.get(item)?.refresh();
  }
  equipNew(members.length <= EAGER ? members : [...members.slice(0, FIRST_SCREEN), members.at(-1)!]);
  if (members.length <= EAGER) return;
  for (const root of new Set([
    host.ownerDocument.defaultView,
    ...lineage(host)
      .map(rootOf)
      .filter(({ nodeType }) => nodeType !== 9),
  ])) {
    for (const type of ['scroll', 'resize']) root?.addEventListener(type, equipInView, true);
  }
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    for (const { members: all } of liveContainers) {
      if (all.length <= EAGER) continue;
      equipUntilReachable(all, 0, 1);
      equipUntilReachable(all, all.length - 1, -1);
    }
    equipInView();
  });
}
