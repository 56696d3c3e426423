// What the kit knows of the page, and the parts that an entry point adds to the bare controller.
import type { Point } from '../../geometry/vector.js';
import type { ChangeReason } from '../../types/events.js';
import type { Move } from '../../types/plugin.js';
import type { Container } from '../sorting/container.js';
import type { Drag } from './drag.js';
import type { DragController } from './drag-controller.js';
import type { Load, Outcome, Placer, Preview, PreviewKind } from './parts.js';

export const controllers = new WeakMap<Element, DragController>();
export const containers = new WeakMap<Element, Container>();
/** The controllers of connected custom elements. */
export const connected = new Set<DragController>();
export const drags = new Set<Drag>();
/** Gaps, lines and previews: never items, and no change to a list. */
export const kitNodes = new WeakSet<Node>();
/** Items that are hidden and out of the layout while a gap stands for them. */
export const vacated = new WeakSet<Element>();
/** The list of each dragged row that a virtualiser may take out of the page. */
export const strays = new WeakMap<Element, Container>();

/** The group and type that an item had before it came to rest in a zone. */
export const brought = new WeakMap<Element, Record<string, unknown>>();

/** Filled by the elements, so that `dragwell/controller` carries none of this code. */
export const extensions: {
  createPreview?(drag: Drag, load: Load, kind: PreviewKind): Preview;
  freeCopyOutcome?(drag: Drag, receiver: HTMLElement): Outcome;
  createPlacer?(drag: Drag): Placer;
  autoScroll?(drag: Drag): void;
  /** Animates an item from a viewport point to where it now lies. */
  settle?(item: HTMLElement, from: Point): void;
  /** Ends all animations at once, so that what is measured next is at rest. */
  finishMotion?(): void;
  watchBounds?(item: HTMLElement): void;
  setUpPlugins?(host: HTMLElement): void;
  /** Notes where the items are now, and returns a function that tells the plug-ins of their moves. */
  prepareNotice?(moves: Move[]): (reason: ChangeReason) => void;
} = {};

export const dragOf = (item: Element): Drag | undefined =>
  [...drags].find((drag) => drag.items.includes(item as HTMLElement));
