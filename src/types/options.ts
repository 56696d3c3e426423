import type { DragDetail } from './events.js';

/** A rectangle in viewport pixels, such as a `DOMRect`: its four edges, or a corner and a size. */
export type BoundsRectangle = Partial<
  Record<'left' | 'top' | 'right' | 'bottom' | 'x' | 'y' | 'width' | 'height', number>
>;

/** The least and the greatest offsets, in the item's own pixels. A side that is left out is open. */
export type BoundsRange = Partial<Record<'minX' | 'maxX' | 'minY' | 'maxY', number>>;

export type Bounds = 'parent' | 'viewport' | 'document' | (string & {}) | Element | BoundsRectangle | BoundsRange;

/** A value for each kind of pointer; `other` is for those that are not named. */
export type PerPointer = Partial<Record<'mouse' | 'touch' | 'pen' | 'other', number>>;

/** Scores a container for the dragged item, from their rectangles in viewport pixels. Zero or false misses; the highest wins. */
export type CollisionFunction = (
  item: DOMRect,
  container: DOMRect,
  pointer: { x: number; y: number },
) => number | boolean;

/** Set on an item, or on its list or zone for all the items there. The item's own wins. */
export interface SharedOptions {
  /**
   * Cannot be dragged. A disabled list or zone also takes no drop and is not submitted.
   * @default false
   */
  disabled: boolean;
  /** A selector for where a drag may start. Its first match is also the item's move control. */
  handle: string | null;
  /** A selector for where a drag may not start. Fields, editable text, dialogs, menus and ARIA widgets never start one. */
  ignore: string | null;
  /**
   * Shows the kit's move button, which is then the handle.
   * @default false
   */
  grip: boolean;
  /** Keeps movement to one axis. `shift` locks to the main axis while Shift is held; `none` fires events and moves nothing. */
  axis: 'x' | 'y' | 'shift' | 'none' | null;
  /** The cell that the offset snaps to, in the item's own pixels: one length, or a width and a height. */
  grid: number | number[] | string | null;
  /** What the item stays within: `parent`, `viewport`, `document` or a selector. The property also takes an element, a rectangle, a range of offsets (`{ minX, maxX, minY, maxY }`) or a function that returns one of these. */
  bounds: Bounds | ((item: HTMLElement) => Bounds | null) | null;
  /**
   * Space kept free inside the bounds: one to four lengths, in the order of CSS `padding`.
   * @default 0
   */
  boundsPadding: number | number[] | string;
  /**
   * How far the pointer moves before a drag starts, in pixels. `10 touch, 2` sets it by the kind of pointer.
   * @default 4
   */
  distance: number | string | PerPointer;
  /** How long a press is held before a drag starts, in `ms` or `s`. `400 touch, 100 pen` sets it by the kind of pointer. By default none, but 250 ms for a touch on a list's or zone's item that has no handle. */
  delay: number | string | PerPointer | null;
  /**
   * Lets every mouse button drag.
   * @default false
   */
  anyButton: boolean;
  /** Words that a container's `accept` matches. */
  type: string | null;
  /** Words that link containers: one takes items only from those that share a word with it. */
  group: string | null;
  /**
   * The app owns the DOM, or a free item's `x` and `y`: the kit changes neither, and the app renders from `drag-drop`.
   * @default false
   */
  controlled: boolean;
  /**
   * A drop elsewhere adds a copy, and the original stays.
   * @default false
   */
  copy: boolean;
  /** What follows the pointer: `lift`, `move`, `clone`, `none` or a selector for a `<template>`. The property also takes a function that returns an element. By default `move` for an item that may stay where it is released, `clone` for `copy`, else `lift`. */
  preview: 'lift' | 'move' | 'clone' | 'none' | (string & {}) | ((item: HTMLElement) => Element) | null;
  /**
   * `off`; `lock`, with which nothing scrolls at all while a pointer drags; or the size of the edge that scrolls, in pixels, and the top speed, in pixels a second.
   * @default "48 1000"
   */
  autoScroll: 'off' | 'lock' | number | number[] | (string & {});
  /** How far an arrow key moves a free item, in pixels: one length, or one for each axis. By default the grid's cell, or 25. */
  step: number | number[] | string | null;
  /**
   * When a free item goes back to where it started: `invalid` means unless a zone took the drop. With `remove`, an item of a list or zone that is released over nothing is removed. The property also takes a function, which returns true to send the item home.
   * @default "never"
   */
  revert: 'never' | 'invalid' | 'always' | 'remove' | ((detail: DragDetail) => boolean);
}

export interface ItemOptions extends SharedOptions {
  /** The item's identity. By default its `data-value`, else its `id`, else its trimmed text. */
  value: string;
  /** The item's spoken name. By default its text. */
  label: string;
  /**
   * Keeps its index while others sort around it.
   * @default false
   */
  pinned: boolean;
  /**
   * A free item's horizontal offset, written back when it comes to rest. Any CSS length may be set; it reads as pixels.
   * @default 0
   */
  get x(): number;
  set x(length: number | string | null);
  /**
   * A free item's vertical offset, written back when it comes to rest. Any CSS length may be set; it reads as pixels.
   * @default 0
   */
  get y(): number;
  set y(length: number | string | null);
  /**
   * A free item comes to the front of its siblings when it is picked up, and stays there.
   * @default false
   */
  raise: boolean;
}

export interface ContainerOptions extends SharedOptions {
  /** The types that it takes from outside, or `none`. The property also takes a function. */
  accept: string | ((item: HTMLElement, container: HTMLElement) => boolean) | null;
  /** The most items that it holds. */
  max: number | string | null;
  /** The fewest items with which its form is valid. */
  min: number | string | null;
  /**
   * Its form is invalid while it is empty.
   * @default false
   */
  required: boolean;
  /**
   * What counts as being over it: the `pointer`, the item's `center`, half of the item (`intersect`), any of it (`touch`), all of it (`fit`), being the `closest`, or having the closest `corners`. The property also takes a function.
   * @default "pointer"
   */
  collision: 'pointer' | 'center' | 'intersect' | 'touch' | 'fit' | 'closest' | 'corners' | CollisionFunction;
  /** The name under which its form submits each item's value, in order. */
  name: string | null;
  /**
   * Nothing can be dragged from it or dropped on it, and it is still submitted.
   * @default false
   */
  readonly: boolean;
}

export interface ZoneOptions extends ContainerOptions {
  /**
   * What a drop does to the item: `append` it, let a free item `stay` where it was released, `return` it or `remove` it.
   * @default "append"
   */
  effect: 'append' | 'stay' | 'return' | 'remove';
  /**
   * When full, it sends its last occupant to where the new item came from.
   * @default false
   */
  swap: boolean;
}

export interface ListOptions extends ContainerOptions {
  /** A selector for existing markup to sort, such as `li` or `tbody > tr`. By default its `<drag-item>`s. */
  items: string | null;
  /**
   * How it sorts: items `shift` aside, a `line` marks the place, two items `swap`, or the order stays (`none`).
   * @default "shift"
   */
  sort: 'shift' | 'line' | 'swap' | 'none';
}

/** The options of `new DragController(host, options)`. */
export type DragOptions = Partial<Omit<ItemOptions, 'x' | 'y'> & Record<'x' | 'y', number | string | null>>;
