// The keys that select, on an item's move control.
import { listenAfterPage, moveControlOf } from '../../toolkit.js';
import { clearSelection, extendRange, selectAll, selectRange, toggleItem } from './actions.js';
import { type SelectionTarget, hasCtrlOrMeta, selectionTargetOf } from './event-target.js';

const ARROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

function stepFor(arrow: string, scope: HTMLElement): number {
  const isHorizontal = arrow === 'ArrowLeft' || arrow === 'ArrowRight';
  const isMirrored = isHorizontal && getComputedStyle(scope).direction === 'rtl';
  return isMirrored ? -ARROW_STEPS[arrow] : ARROW_STEPS[arrow];
}

/** Firefox clicks a button when Space comes up, whatever happened to its keydown. */
function blockSpaceOnce(event: KeyboardEvent): void {
  if (event.key !== ' ') return;
  event.preventDefault();
  event.currentTarget?.removeEventListener('keyup', blockSpaceOnce as EventListener);
}

/** False if the key means nothing here. */
function handleKey(event: KeyboardEvent, { item, scope }: SelectionTarget): boolean {
  const { key, shiftKey } = event;
  const ctrlOrMeta = hasCtrlOrMeta(event);
  const isSpaceOrEnter = key === ' ' || key === 'Enter';
  if (isSpaceOrEnter && (ctrlOrMeta || shiftKey)) {
    if (shiftKey) selectRange(item, { keepOthers: ctrlOrMeta });
    else if (!event.repeat) toggleItem(item);
    if (key === ' ') item.addEventListener('keyup', blockSpaceOnce);
    return true;
  }
  if (shiftKey && key in ARROW_STEPS) {
    extendRange(item, scope, stepFor(key, scope));
    return true;
  }
  if (ctrlOrMeta && key.toLowerCase() === 'a') {
    selectAll(item);
    return true;
  }
  // With nothing selected, Escape is the page's.
  if (key === 'Escape') return clearSelection(item);
  return false;
}

function onKeyDown(event: KeyboardEvent): void {
  const target = selectionTargetOf(event);
  if (!target || event.altKey) return;
  if (target.path[0] !== moveControlOf(target.item)) return;
  const isHandled = handleKey(event, target);
  if (isHandled) event.preventDefault();
}

export function listenForKeys(root: Document | ShadowRoot): void {
  listenAfterPage(root, 'keydown', onKeyDown);
}
