import type { DragDetail, DragwellEventMap } from '../../types/events.js';
import { emit } from '../model/events.js';
import type { Drag } from './drag.js';
import { areItemsInPlace } from './dragged-items.js';

const CANCELABLE_TYPE = /-(start|move|over|drop)$/;

export function detailOf(drag: Drag): DragDetail {
  const { item, items, value, input, from, to, target, offset, pointer, sourceEvent } = drag;
  // The previews are made after `drag-start`, and before the first place is taken.
  const isShown = !drag.hasEnded && (drag.phase !== 'starting' || !!drag.placer);
  const placement = drag.placer?.place?.placement;
  return {
    item,
    value,
    input,
    sourceEvent,
    target,
    hovered: isShown ? (drag.placer?.hoveredItem ?? null) : null,
    preview: isShown ? drag.previewElement : null,
    placeholder: isShown ? drag.placeholder : null,
    items: [...items],
    from: from && { ...from },
    to: to && { ...to },
    x: offset.x,
    y: offset.y,
    deltaX: 0,
    deltaY: 0,
    clientX: pointer.x,
    clientY: pointer.y,
    pressure: (sourceEvent as Partial<PointerEvent> | null)?.pressure ?? 0,
    ...(placement && { placement: { ...placement } }),
    ...drag.detail,
  };
}

/** Fires a drag's events, and keeps them in turn whatever their listeners do. */
export class DragEvents {
  readonly #drag: Drag;
  /** How many events are on their way. */
  #depth = 0;
  #isCancelDue = false;

  constructor(drag: Drag) {
    this.#drag = drag;
  }

  get isFiring(): boolean {
    return this.#depth > 0;
  }

  /** For a listener that cancels: all others must hear that event first, or `drag-end` would overtake it. */
  cancelAfterwards(): void {
    this.#isCancelDue = true;
  }

  /** False if a listener prevented the event. */
  fire(target: Element, type: keyof DragwellEventMap, more: object = {}): boolean {
    const drag = this.#drag;
    this.#depth++;
    // Copied by descriptor, so that a field which is dear to work out can stay a getter.
    const detail = Object.defineProperties(detailOf(drag), Object.getOwnPropertyDescriptors(more));
    const isAllowed = emit(target, type, detail, CANCELABLE_TYPE.test(type));
    this.#depth--;
    // A prevented start needs no end.
    if (type === 'drag-start' && !isAllowed) return false;
    // In a drop the page may move the item itself.
    const hasLostItems = type !== 'drag-drop' && !areItemsInPlace(drag);
    if (this.#isCancelDue || hasLostItems) drag.cancel();
    return isAllowed;
  }
}
