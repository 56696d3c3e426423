// The one way from what is at rest to what happens in motion. Nothing at rest imports the engine: it links itself here.
import type { Point } from '../../geometry/vector.js';
import type { ChangeReason } from '../../types/events.js';
import type { Move } from '../../types/plugin.js';
import type { MessageValues } from '../../types/settings.js';
import type { Container, Controller } from './registry.js';
import type { REST_MESSAGES } from './rest-messages.js';

/** Work for the three elements that can wait for the engine, and so stays out of the loader's first file. */
export interface Upkeep {
  elementConnected(element: HTMLElement): void;
  /** Lets the author's padding stand where it is larger than the room for the grip. */
  fitGrip(item: HTMLElement): void;
  /** A list or zone has caught up with its items and options. */
  containerUpdated(container: Container): void;
  /** Puts a container's items in an order, with no event. */
  arrange(container: Container, order: HTMLElement[]): void;
  /** Gives a form a container's values along with what Back needs. False if there is nothing to keep. */
  storeForm(container: Container): boolean;
  resetForm(form: HTMLFormElement): void;
}

/** The loader's stand-in has only a part of it. */
export interface Engine extends Partial<Upkeep> {
  translate(element: Element, name: keyof typeof REST_MESSAGES, values?: MessageValues): string;
  showRestingOffset(item: HTMLElement): void;
  restingOffsetOf(item: HTMLElement): Point;
  /** The button that is all of a component which serves as a handle. `lookAgain` is called if it may render one later. */
  buttonOf?(handle: HTMLElement, lookAgain: () => void): HTMLElement | undefined;
  /** Looks after an item that has no container to do so. */
  attendIfFree?(controller: Controller): void;
  /** Listens for presses, keys and clicks on the items around `host`. */
  listenAround(host: HTMLElement): void;
  /** Where an item rested when its drag began; undefined if it is not being dragged. */
  startOffsetOf?(item: HTMLElement): Point | undefined;
  isDragUnderWay?(): boolean;
  /** Ends the drags that come from an element or are over it. */
  cancelWithin?(host: HTMLElement): void;
  hostRemoved?(host: HTMLElement): void;
  itemsChanged?(host: HTMLElement): void;
  optionsChanged?(host: HTMLElement): void;
  /** Keeps a free item within its `bounds`, or stops doing so. */
  watchBounds?(item: HTMLElement): void;
  move?(container: Container, item: HTMLElement, index?: number): boolean;
  relocate?(moves: Move[], reason: ChangeReason): boolean;
  /** `state` is what the browser has kept for Back. */
  restoreForm?(container: Container, state: unknown): void;
}

export let engine: Engine | undefined;

let started: Engine | undefined;
let standIn: Engine | undefined;

/** A stand-in gives way only to an engine that can move the items of lists. */
function chooseEngine(): void {
  engine = started?.move ? started : (standIn ?? started);
}

export function linkEngine(linked: Engine): void {
  started = linked;
  chooseEngine();
}

/** For the loader, while the engine is on its way. */
export function standInForEngine(linked: Engine): void {
  standIn = linked;
  chooseEngine();
}

export const isDragged = (item: HTMLElement): boolean => engine?.startOffsetOf?.(item) !== undefined;

/** One of the few messages that an element has at rest, in its language. */
export const restMessage: Engine['translate'] = (...message) => engine?.translate(...message) ?? '';
