// Follows one of the browser's own drags through a window.
import { type ActiveDrag, itemsIn, listen } from '../../toolkit.js';
import { pathOf } from './dom.js';

/** Only a drag event that a script has made can lack its `dataTransfer`. */
export interface NativeDragEvent extends DragEvent {
  readonly dataTransfer: DataTransfer;
}

export type DropEffect = 'copy' | 'move' | 'none';

export interface NativeDragHandlers {
  /** What a drop there would do. Undefined leaves it to the browser. */
  over(event: NativeDragEvent): DropEffect | undefined;
  drop(event: NativeDragEvent): void;
  /** The drag has left the window, or was given up. */
  leave(event: Event): void;
}

/** The native drags of this page's own items. */
export const outgoingDrags = new Set<ActiveDrag>();

/** Whether an event belongs to a drag of anything but this page's own items. */
export const isIncoming = (event: DragEvent): event is NativeDragEvent =>
  outgoingDrags.size === 0 && Boolean(event.dataTransfer);

export function allowsEffect({ effectAllowed }: DataTransfer, effect: DropEffect): boolean {
  if (effect === 'none' || effectAllowed === 'all' || effectAllowed === 'uninitialized') return true;
  // It may name two, as `copyMove` does.
  return effectAllowed.toLowerCase().includes(effect);
}

/** Calls the handlers from the drag's `first` event in this window on, until the signal aborts. */
export function followNativeDrag(first: NativeDragEvent, signal: AbortSignal, handlers: NativeDragHandlers): void {
  const view = first.view ?? window;
  let lastEntered: EventTarget | undefined;

  /** Returns whether a drop is wanted there. */
  function hover(event: NativeDragEvent): boolean {
    lastEntered = pathOf(event)[0];
    const effect = handlers.over(event);
    if (!effect) return false;
    event.preventDefault();
    // A drop with an effect that its source does not allow never happens.
    if (allowsEffect(event.dataTransfer, effect)) event.dataTransfer.dropEffect = effect;
    return true;
  }

  function onDragLeave(event: DragEvent): void {
    // The next element is entered before the last is left. WebKit gives no `relatedTarget` to tell that by.
    const hasLeftWindow = !event.relatedTarget && pathOf(event)[0] === lastEntered;
    if (hasLeftWindow) handlers.leave(event);
  }

  function onDrop(event: NativeDragEvent): void {
    const isWanted = hover(event);
    if (isWanted) handlers.drop(event);
    else handlers.leave(event);
  }

  /** An element that is removed from under a drag hears no `dragleave`. The pointer is silent until the drag ends. */
  function onPointerMove(event: PointerEvent): void {
    if (!event.buttons) handlers.leave(event);
  }

  listen(view, 'dragenter dragover', hover, signal);
  listen(view, 'dragleave', onDragLeave, signal);
  listen(view, 'drop', onDrop, signal);
  listen(view, 'pointermove', onPointerMove, signal);
  if (first.type !== 'dragstart') hover(first);
}

/** Whether a container may take the kit's drag at an event. Its place alone cannot tell: that follows a frame later. */
export function mayBeTaken(drag: ActiveDrag, event: DragEvent): boolean {
  if (drag.to) return true;
  return pathOf(event).some((element) => itemsIn(element) && element.hasAttribute('active'));
}
