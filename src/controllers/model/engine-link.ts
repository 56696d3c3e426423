// The one way from what is at rest to what happens in motion. Nothing at rest imports the engine: it links itself here.
import type { Point } from '../../geometry/vector.js';
import type { ChangeReason } from '../../types/events.js';
import type { Move } from '../../types/plugin.js';
import type { Container } from './registry.js';

export interface Engine {
  /** Listens for presses, keys and clicks on the items around `host`. */
  listenAround(host: HTMLElement): void;
  /** Where an item rested when its drag began; undefined if it is not being dragged. */
  startOffsetOf(item: HTMLElement): Point | undefined;
  /** Ends the drags that come from an element or are over it. */
  cancelWithin(host: HTMLElement): void;
  hostRemoved(host: HTMLElement): void;
  itemsChanged(host: HTMLElement): void;
  optionsChanged(): void;
  /** Keeps a free item within its `bounds`, or stops doing so. */
  watchBounds?(item: HTMLElement): void;
  move?(container: Container, item: HTMLElement, index?: number): boolean;
  relocate?(moves: Move[], reason: ChangeReason): boolean;
  /** `state` is what the browser has kept for Back. */
  restoreForm?(container: Container, state: unknown): void;
}

export let engine: Engine | undefined;

export function linkEngine(linked: Engine): void {
  engine = linked;
}

export const isDragged = (item: HTMLElement): boolean => engine?.startOffsetOf(item) !== undefined;
