// Keeps the cursor and the handles right for an item that is turned, scrolled, or has no handles.
import { canDrag, isDragUnderWay, itemOf, showHandles } from '../../toolkit.js';
import { edgesOf } from './edges.js';
import { HANDLES, cursorFor, edgeNamedBy, edgeUnder } from './handles.js';

const watchedRoots = new WeakSet<Node>();
/** An animation that has ended shows a cursor, and leaves the page's markup alone. */
let shown: { target: Element; cursor: string; animation?: Animation } | undefined;

export function clearCursor(): void {
  shown?.animation?.cancel();
  shown = undefined;
}

function showCursor(target: HTMLElement, cursor: string): void {
  if (shown?.target === target && shown.cursor === cursor) return;
  clearCursor();
  const isKitHandle = !!edgeNamedBy(target) && target.hasAttribute('part');
  if (isKitHandle) target.style.cursor = cursor;
  else shown = { target, cursor, animation: target.animate?.({ cursor: [cursor, cursor] }, { fill: 'both' }) };
}

function onMove(event: PointerEvent): void {
  if (event.pointerType === 'touch' || event.buttons || isDragUnderWay()) return;
  const target = event.composedPath()[0] as HTMLElement;
  const item = target.nodeType === Node.ELEMENT_NODE ? itemOf(target) : undefined;
  const edges = item ? edgesOf(item) : [];
  if (!item || !edges.length || !canDrag(item)) {
    clearCursor();
    return;
  }
  // Nothing tells when the direction of the text, and with it the end edge, has changed.
  showHandles(item, HANDLES, edges);
  const edge = edgeUnder(item, event);
  if (edge) showCursor(target, cursorFor(item, edge));
  else clearCursor();
}

/** The handles of an item that scrolls would go along with its content. */
function onScroll({ target }: Event): void {
  const { shadowRoot, scrollLeft, scrollTop } = target as HTMLElement;
  for (const handle of shadowRoot?.querySelectorAll<HTMLElement>('[resize-handle][part]') ?? []) {
    if (handle.parentNode === shadowRoot) handle.style.translate = `${scrollLeft}px ${scrollTop}px`;
  }
}

export function watchPointersAround(item: HTMLElement): void {
  const root = item.getRootNode();
  if (watchedRoots.has(root) || !item.isConnected) return;
  watchedRoots.add(root);
  const options = { capture: true, passive: true };
  root.addEventListener('pointermove', onMove as EventListener, options);
  root.addEventListener('pointerout', clearCursor, options);
  root.addEventListener('scroll', onScroll, options);
}
