// A drag opens the closed nodes that it aims into, and closes them again unless the drop goes there.
import { type ActiveDrag, type Proposal, containerOf, emit, lineage } from '../../toolkit.js';
import { nodeAround } from './shape.js';

type SetOpen = (open: boolean) => void;

interface Hover {
  branch: HTMLElement;
  timer: number;
}

const HOVER_MS = 500;
const CANCELABLE = true;
/** A menu button in the row is expanded too, but has a popup. */
const EXPANDERS = '[aria-expanded]:not([aria-haspopup])';

const hovers = new WeakMap<ActiveDrag, Hover>();
/** The branches that a drag has opened, each with the way to close it. */
const openedBranches = new WeakMap<ActiveDrag, Map<HTMLElement, SetOpen>>();

/** A switch for each thing that keeps a branch closed: a closed <details>, `hidden`, or `aria-expanded="false"`. */
function closedSwitches(branch: HTMLElement, node: HTMLElement): SetOpen[] {
  const switches: SetOpen[] = [];
  const path = lineage(branch);
  for (const element of path.slice(0, path.indexOf(node) + 1)) {
    if (element.matches('details:not([open])')) {
      switches.push((open) => element.toggleAttribute('open', open));
    } else if (element.hidden && element !== node) {
      switches.push((open) => {
        element.hidden = !open;
      });
    }
  }
  const expander = [node, ...node.querySelectorAll(EXPANDERS)].find(
    (element) => element.ariaExpanded === 'false' && !lineage(element).includes(branch),
  );
  if (expander) {
    switches.push((open) => {
      expander.ariaExpanded = String(open);
    });
  }
  return switches;
}

export const isClosed = (branch: HTMLElement, node: HTMLElement): boolean => closedSwitches(branch, node).length > 0;

function openBranch(drag: ActiveDrag, branch: HTMLElement, node: HTMLElement): void {
  const switches = closedSwitches(branch, node);
  const opened = openedBranches.get(drag) ?? new Map<HTMLElement, SetOpen>();
  if (switches.length === 0 || opened.has(branch)) return;
  const setOpen: SetOpen = (open) => {
    const isAllowed = emit(node, 'node-toggle', { open }, CANCELABLE);
    if (!isAllowed) return;
    for (const setSwitch of switches) setSwitch(open);
  };
  opened.set(branch, setOpen);
  openedBranches.set(drag, opened);
  setOpen(true);
}

/** Opens the nodes around a list, from the outside in. A move by script leaves them as they are. */
export function openAround(drag: ActiveDrag, list: HTMLElement): void {
  const node = nodeAround(list);
  if (!node || drag.input === 'api' || drag.items.includes(node)) return;
  const outerList = containerOf(node);
  if (outerList) openAround(drag, outerList);
  openBranch(drag, list, node);
}

/** Opens the node that a place lies inside, if the drag stays there for a while. */
export function openOnHover(drag: ActiveDrag, place: Proposal | null): void {
  const branch = place?.target ? place.container : undefined;
  const hover = hovers.get(drag);
  if (hover?.branch === branch) return;
  clearTimeout(hover?.timer);
  if (branch) hovers.set(drag, { branch, timer: setTimeout(() => openAround(drag, branch), HOVER_MS) });
  else hovers.delete(drag);
}

/** Only the nodes that the drop went into stay open. */
export function closeUnusedBranches(drag: ActiveDrag): void {
  const { to, from, canceled } = drag;
  clearTimeout(hovers.get(drag)?.timer);
  const finalPlace = canceled ? from : (to ?? from);
  const aroundItem = lineage(finalPlace?.container);
  for (const [branch, setOpen] of openedBranches.get(drag) ?? []) {
    if (!aroundItem.includes(branch)) setOpen(false);
  }
}
