import { type ActiveDrag, type Point, itemsIn, listen } from '../../toolkit.js';

export interface Follower {
  /** Whether the drop is wanted there, and as what. */
  over(event: DragEvent): 'copy' | 'move' | false;
  drop(event: DragEvent): void;
  /** The drag has left the window, or was given up. */
  leave(event: Event): void;
}

/** Follows one of the browser's drags through a window, from its `first` event there. What the follower does not want is left to the browser. */
export function followNative(first: DragEvent, signal: AbortSignal, { over, drop, leave }: Follower): void {
  const view = first.view ?? window;
  let entered: EventTarget | undefined;
  const hover = (event: DragEvent): boolean => {
    entered = event.composedPath()[0];
    const effect = over(event);
    if (!effect) return false;
    event.preventDefault();
    // A drop with an effect that its source does not allow never happens.
    if (new RegExp(`all|uninitialized|${effect}`, 'i').test(event.dataTransfer!.effectAllowed))
      event.dataTransfer!.dropEffect = effect;
    return true;
  };
  listen(view, 'dragenter dragover', hover, signal);
  // The next element is entered before the last is left. WebKit gives no `relatedTarget` to tell that by.
  listen(
    view,
    'dragleave',
    (event: DragEvent) => !event.relatedTarget && event.composedPath()[0] === entered && leave(event),
    signal,
  );
  listen(view, 'drop', (event: DragEvent) => (hover(event) ? drop(event) : leave(event)), signal);
  // An element that is removed from under a drag hears no `dragleave`. The pointer is silent until the drag is over.
  listen(view, 'pointermove', (event: PointerEvent) => event.buttons || leave(event), signal);
  if (first.type !== 'dragstart') hover(first);
}

export const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** Moves the kit's drag with the browser's, and says whether a container may take it. Its place follows only in the next frame. */
export function steer(drag: ActiveDrag, event: DragEvent): boolean {
  drag.moveTo(pointOf(event), event);
  return (
    !!drag.to ||
    (event.composedPath() as HTMLElement[]).some((element) => itemsIn(element) && element.hasAttribute('active'))
  );
}
