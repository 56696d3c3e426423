import type { Drag, DraggedItem } from './drag.js';

/** Each finger may have a drag of its own. */
export const activeDrags = new Set<Drag>();

export const dragOf = (item: HTMLElement): Drag | undefined =>
  [...activeDrags].find(({ items }) => items.includes(item));

export const draggedItemOf = (item: HTMLElement): DraggedItem | undefined =>
  dragOf(item)?.dragged.find(({ element }) => element === item);

/** Whether keys or a click have picked an item up. */
export const isPickedUp = (item: Element): boolean => item.getAttribute('dragging') === 'picked';

/** Whether any item is held or picked up. */
export const isDragUnderWay = (): boolean => activeDrags.size > 0;
