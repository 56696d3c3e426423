// A drag of files or text from outside: the states and events that it gives the zones on its way.
import { clearStates, isLocked, showState } from '../../toolkit.js';
import { matchesAccept } from './accept.js';
import { dropTransfer, emitOnZone, isTextForField } from './file-drop.js';
import { acceptOf, fileZoneOn, fileZones, roomIn } from './file-store.js';
import { hasTransfer, readSummary } from './item-data.js';
import {
  type DropEffect,
  type NativeDragEvent,
  type NativeDragHandlers,
  allowsEffect,
  followNativeDrag,
  isIncoming,
} from './native-drag.js';

let isFollowing = false;

/** An item from another window is no text to a zone with `transfer`, which takes it as an item. */
const takesAsItem = (zone: HTMLElement, transfer: DataTransfer): boolean =>
  hasTransfer(zone) && readSummary(transfer) !== undefined;

/** As far as can be told before the drop, when the files' names are still hidden. */
function mayTake(zone: HTMLElement, transfer: DataTransfer): boolean {
  if (isLocked(zone)) return false;
  const files = [...transfer.items].filter((item) => item.kind === 'file');
  if (files.length === 0) return true;
  return roomIn(zone) > 0 && files.some(({ type }) => matchesAccept(acceptOf(zone), { type }));
}

class FileDrag implements NativeDragHandlers {
  readonly #page: Document | undefined;
  readonly #listeners = new AbortController();
  /** The zone under the pointer, whether or not it would take the drop. */
  #hovered?: HTMLElement;
  /** The zone that has had a `drag-enter`, and is owed a `drag-leave`. */
  #entered?: HTMLElement;
  /** Whether a listener prevented that zone's `drag-over`. */
  #isPrevented = false;

  constructor(page: Document | undefined) {
    this.#page = page;
  }

  start(first: NativeDragEvent): void {
    isFollowing = true;
    followNativeDrag(first, this.#listeners.signal, this);
  }

  over(event: NativeDragEvent): DropEffect | undefined {
    const transfer = event.dataTransfer;
    const zones = [...fileZones].filter((zone) => zone.ownerDocument === this.#page && !takesAsItem(zone, transfer));
    const activeZones = zones.filter((zone) => mayTake(zone, transfer));
    const target = isTextForField(event, transfer) ? undefined : fileZoneOn(event);
    this.#hovered = zones.find((zone) => zone === target);
    const activeTarget = activeZones.find((zone) => zone === target);
    this.#setEntered(activeTarget, event);

    const receiver = this.#isPrevented ? undefined : this.#entered;
    showState(this, 'active', activeZones);
    showState(this, 'over', [receiver]);
    showState(this, 'refused', receiver ? [] : [this.#hovered]);
    if (!this.#hovered) return undefined;
    // Also a zone that refuses answers the drag, or the browser would leave the page for the file.
    return receiver ? 'copy' : this.#refusalBy(this.#hovered, transfer);
  }

  /**
   * Files of a wrong type, or too many, may still be dropped, so that the user is told why they were not taken.
   * Not if their source would count that as a move, and delete them.
   */
  #refusalBy(zone: HTMLElement, transfer: DataTransfer): DropEffect {
    const isClosed = isLocked(zone) || this.#isPrevented;
    return isClosed || !allowsEffect(transfer, 'copy') ? 'none' : 'copy';
  }

  drop(event: NativeDragEvent): void {
    if (!this.#hovered || this.#isPrevented) {
      this.leave(event);
      return;
    }
    this.#stop();
    void dropTransfer(this.#hovered, event.dataTransfer, event, () => this.#setEntered(undefined, event));
  }

  leave(event: Event): void {
    this.#stop();
    this.#setEntered(undefined, event);
  }

  #setEntered(zone: HTMLElement | undefined, event: Event): void {
    const previous = this.#entered;
    if (zone === previous) return;
    this.#entered = zone;
    this.#isPrevented = false;
    if (previous) emitOnZone(previous, 'drag-leave', event);
    if (!zone) return;
    emitOnZone(zone, 'drag-enter', event);
    this.#isPrevented = !emitOnZone(zone, 'drag-over', event);
  }

  #stop(): void {
    isFollowing = false;
    this.#listeners.abort();
    clearStates(this);
  }
}

export function followFileDrag(event: DragEvent): void {
  if (isFollowing || !isIncoming(event)) return;
  new FileDrag(event.view?.document).start(event);
}
