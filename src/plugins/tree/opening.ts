// A node is closed if its branch is in a closed <details>, is `hidden`, or comes after something with `aria-expanded="false"`.
import { type ActiveDrag, type Proposal, containerOf, emit, lineage } from '../../toolkit.js';
import { nodeAround } from './shape.js';

const HOVER_MS = 500;

type Toggle = (open: boolean) => void;

const hovers = new WeakMap<ActiveDrag, { branch?: HTMLElement; timer: number }>();
/** The branches that a drag has opened, each with the way to close it. */
const opened = new WeakMap<ActiveDrag, Map<HTMLElement, Toggle>>();

/** A switch for each thing that keeps a branch closed. */
function closers(branch: HTMLElement, node: HTMLElement): Toggle[] {
  const path = lineage(branch);
  const toggles = path.slice(0, path.indexOf(node) + 1).flatMap((element): Toggle | [] => {
    if (element.matches('details:not([open])')) return (open) => element.toggleAttribute('open', open);
    return element.hidden && element !== node ? (open) => (element.hidden = !open) : [];
  });
  // A menu button in the row is expanded too, but has a popup.
  const expander = [node, ...node.querySelectorAll('[aria-expanded]:not([aria-haspopup])')].find(
    (element) => element.ariaExpanded === 'false' && !lineage(element).includes(branch),
  );
  return expander ? [...toggles, (open) => (expander.ariaExpanded = String(open))] : toggles;
}

export const isClosed = (branch: HTMLElement, node: HTMLElement): boolean => closers(branch, node).length > 0;

/** Opens the nodes around a list. A move by script leaves them as they are. */
export function openAround(drag: ActiveDrag, list: HTMLElement): void {
  const node = nodeAround(list);
  if (!node || drag.input === 'api' || drag.items.includes(node)) return;
  openAround(drag, containerOf(node)!);
  const toggles = closers(list, node);
  const own = opened.get(drag) ?? new Map<HTMLElement, Toggle>();
  if (!toggles.length || own.has(list)) return;
  const toggle: Toggle = (open) => emit(node, 'node-toggle', { open }, true) && toggles.forEach((each) => each(open));
  opened.set(drag, own.set(list, toggle));
  toggle(true);
}

export function openOnHover(drag: ActiveDrag, place: Proposal | null): void {
  const branch = place?.target ? place.container : undefined;
  const hover = hovers.get(drag);
  if (hover?.branch === branch) return;
  clearTimeout(hover?.timer);
  hovers.set(drag, { branch, timer: branch ? setTimeout(() => openAround(drag, branch), HOVER_MS) : 0 });
}

/** Only the nodes that the drop went into stay open. */
export function closeOthers(drag: ActiveDrag): void {
  const { to, from, canceled } = drag;
  clearTimeout(hovers.get(drag)?.timer);
  const kept = lineage(((!canceled && to) || from)?.container);
  for (const [branch, toggle] of opened.get(drag) ?? []) if (!kept.includes(branch)) toggle(false);
}
