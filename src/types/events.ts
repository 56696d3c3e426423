export type DragInput = 'mouse' | 'touch' | 'pen' | 'keyboard' | 'click' | 'native' | 'api';
export type DropAction = 'move' | 'copy' | 'swap' | 'remove' | 'combine' | 'resize' | 'rotate';
export type ChangeReason = 'drop' | 'rollback' | 'undo' | 'redo' | 'restore' | 'reset';

/** Numbers that say how an item lies, by property, such as `width` or `column`. Null is one that is not set. */
export type Placement = Record<string, number | null>;

/** A position in a list or zone. */
export interface Place {
  container: HTMLElement;
  index: number;
}

/** The detail of every `drag-*` event. */
export interface DragDetail {
  /** The held item. A zone with `files` also has drags with none: see `OutsideDragDetail`. */
  item: HTMLElement;
  /** All that move, in order, the held item among them. */
  items: HTMLElement[];
  /** The held item's value. */
  value: string;
  /** What drives the drag. */
  input: DragInput;
  /** Where the held item came from; null for a free item. */
  from: Place | null;
  /** Where a drop would put it. The index is the one after the drop, of the first item if several move. */
  to: Place | null;
  /** The cell that a drop would give it in a dashboard, unless that is where it came from. */
  placement?: Placement;
  /** The item that is `over`: the other side of a swap, or the node that the drop goes inside. */
  target: HTMLElement | null;
  /** The item under the pointer, other than those that move. */
  hovered: HTMLElement | null;
  /** What is seen to move: the item or its stand-in. Null before the drag has started and after it has ended. */
  preview: HTMLElement | null;
  /** The gap that holds the item's room in a list or zone. */
  placeholder: HTMLElement | null;
  /** A free item's horizontal offset, or else the distance from the start. */
  x: number;
  /** A free item's vertical offset, or else the distance from the start. */
  y: number;
  /** The change in `x` since the last `drag-move`. */
  deltaX: number;
  /** The change in `y` since the last `drag-move`. */
  deltaY: number;
  /** The pointer's position in the viewport; without a pointer, the item's centre. */
  clientX: number;
  /** The pointer's position in the viewport; without a pointer, the item's centre. */
  clientY: number;
  /** The pointer's pressure, from 0 to 1. */
  pressure: number;
  /** The input's latest event. */
  sourceEvent: Event | null;
}

export interface OverDetail extends DragDetail {
  /** The values that each changed container would have after a drop here. They are worked out when this is first read, so read it during the event. */
  readonly orders: DropDetail['orders'];
}

export interface DropDetail extends DragDetail {
  /** What the drop does. */
  action: DropAction;
  /** The new values of each container that changes: all that an app needs to render the result. */
  orders: { container: HTMLElement; values: string[] }[];
  /** The held item's new size, angle or cell, if the drop gives it one. */
  placement?: Placement;
  /** One entry for each copy. A listener may change its `value`. */
  copies: { sourceValue: string; value: string }[];
  /** Makes the drop optimistic: the item is `pending` at its new place, and goes back if the promise rejects. Call it during the event. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/**
 * The detail of a drag of files or text from outside, on a zone with `files`.
 * A listener there takes `CustomEvent<DragDetail | OutsideDragDetail>`, and tells the two apart by `item`.
 */
export type OutsideDragDetail = Omit<DragDetail, 'item'> & { item: null };

/** The same for `drag-drop`. */
export type OutsideDropDetail = Omit<DropDetail, 'item'> & {
  item: null;
  files: File[];
  rejected: File[];
  data: Record<string, string>;
};

export interface EndDetail extends DragDetail {
  /** Whether the drag was given up or its drop refused. */
  canceled: boolean;
}

export interface OrderDetail {
  /** The container's values in their new order. */
  values: string[];
  /** What changed them. */
  reason: ChangeReason;
}

export interface PositionDetail {
  /** The new horizontal offset. */
  x: number;
  /** The new vertical offset. */
  y: number;
  /** What changed it; `bounds` means that they shrank. */
  reason: ChangeReason | 'bounds';
}

/** Every event bubbles and is composed. */
export interface DragwellEventMap {
  /** On the item, before anything changes. Cancel it to prevent the drag. */
  'drag-start': CustomEvent<DragDetail>;
  /** On the item, at most once a frame, when it has moved or a pen's pressure has changed. Cancel it to skip this move. */
  'drag-move': CustomEvent<DragDetail>;
  /** On a container that accepts, when the drag comes over it. */
  'drag-enter': CustomEvent<DragDetail>;
  /** On a container, once for each `drag-enter`, also after a drop. */
  'drag-leave': CustomEvent<DragDetail>;
  /** On a container, when the proposed place changes. Cancel it to refuse that place. */
  'drag-over': CustomEvent<OverDetail>;
  /** On the receiving container, or on a free item if there is none, before the DOM changes. Cancel it to send the item home. */
  'drag-drop': CustomEvent<DropDetail>;
  /** On each container whose items the kit has changed. */
  'order-change': CustomEvent<OrderDetail>;
  /** On a free item whose `x` or `y` the kit has changed. */
  'position-change': CustomEvent<PositionDetail>;
  /** On the item, or the nearest place still connected: last, and once for each drag that started. */
  'drag-end': CustomEvent<EndDetail>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the kit's events into the DOM's
  interface GlobalEventHandlersEventMap extends DragwellEventMap {}
}
