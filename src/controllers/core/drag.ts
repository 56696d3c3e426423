import { boxAt } from '../../geometry/box.js';
import {
  type Linear,
  type Point,
  ORIGIN,
  add,
  distance,
  extent,
  rounded,
  subtract,
  transform,
  untransform,
} from '../../geometry/vector.js';
import type { DragDetail, DragInput, DragwellEventMap, Place } from '../../types/events.js';
import type { ActiveDrag, Proposal } from '../../types/plugin.js';
import { constrain, keepToAxis } from './constrain.js';
import { endDrag, finishDrop } from './finish.js';
import { askPlugins, refine } from './hooks.js';
import { isMovable, valueOf } from './item.js';
import { emit } from './listen.js';
import { Pacer } from './pacer.js';
import type { Load, Placer } from './parts.js';
import { restOf } from './position.js';
import { extensions } from './registry.js';
import { boxOf, sizeIn, spaceOf } from './space.js';
import { containerOf, lineage } from './tree.js';

export function loadOf(element: HTMLElement): Load {
  const rest = restOf(element);
  const home = boxOf(element);
  return {
    element,
    rest,
    home,
    index: containerOf(element)?.indexOf(element) ?? -1,
    ownSize: sizeIn(spaceOf(element), element, home),
    view: { shown: element },
  };
}

const findHome = ({ view, home }: Load): Point => view.findHome?.() ?? home;

/** One drag. Every input drives the same steps: constraints, place, preview and, at the end, the commit. */
export class Drag extends Pacer implements ActiveDrag {
  items: HTMLElement[];
  from: Place | null;
  to: Place | null = null;
  target: HTMLElement | null = null;
  offset: Point;
  pointer: Point;
  detail = {};
  canceled = false;
  readonly value: string;
  /** Where `drag-end` can still be heard if the item is removed. */
  readonly ancestors: HTMLElement[];
  /** A virtualised list may recycle the row while its drag goes on. */
  readonly outlivesRow: boolean;
  /** Whether a pointer holds the item, so that it has no need of spoken steps or place buttons. */
  readonly isHeld: boolean;
  readonly lead: Load;
  loads: Load[] = [];
  space: Linear;
  placer?: Placer;
  /** Fires events and moves nothing. */
  isHeadless = false;
  /** What the item follows. */
  leader: 'pointer' | 'offset' | 'place';
  isReleased = false;
  /** Where the pointer was when it last made something scroll. */
  scrolledAt?: Point;
  /** Where the previews were seen last, before a `drop` hook moved them. */
  releasedAt?: Point[];

  /** From the item's centre to the grabbed point, in its own pixels. */
  #grab: Point;
  #delta = ORIGIN;
  /** How many of its events are on their way. */
  #firing = 0;
  #isCancelDue = false;

  constructor(
    readonly item: HTMLElement,
    readonly input: DragInput,
    point: Point | undefined,
    seen: Point,
    public sourceEvent: Event | null,
  ) {
    super();
    const container = containerOf(item);
    this.items = [item];
    this.value = valueOf(item);
    this.ancestors = lineage(item);
    this.from = container?.placeOf(item) ?? null;
    this.outlivesRow = !!container?.isVirtual;
    this.isHeld = !!point;
    this.lead = loadOf(item);
    this.offset = this.lead.rest;
    this.space = spaceOf(item);
    this.pointer = point ?? this.lead.home;
    this.#grab = untransform(this.space, subtract(point ?? seen, seen));
    this.leader = point ? 'pointer' : container ? 'place' : 'offset';
  }

  get previewElement(): HTMLElement {
    return this.lead.view.shown;
  }

  moveTo(point: Point, sourceEvent = this.sourceEvent): void {
    this.pointer = point;
    this.sourceEvent = sourceEvent;
    this.leader = 'pointer';
    this.requestPass();
  }

  moveBy(delta: Point, sourceEvent = this.sourceEvent): void {
    this.sourceEvent = sourceEvent;
    this.leader = 'offset';
    this.advance(true, add(this.offset, delta));
  }

  placeAt(place: Proposal, sourceEvent = this.sourceEvent): boolean {
    this.sourceEvent = sourceEvent;
    if (this.signal.aborted || !this.placer?.propose(place)) return false;
    this.leader = 'place';
    this.placer.reveal();
    this.advance(true);
    return true;
  }

  constrain(offset: Point): Point {
    return constrain(this, offset);
  }

  drop(): void {
    if (this.#firing && this.isReleased) return;
    // A flick has no frame to spare, so the last position is dealt with here.
    this.advance(true);
    if (this.signal.aborted) return;
    if (!this.isReleased) {
      this.isReleased = true;
      const waits = askPlugins((plugin) => plugin.release?.(this)).filter((answer) => answer?.then);
      if (waits.length)
        return void Promise.all(waits)
          .catch(reportError)
          .then(() => this.drop());
    }
    // A hook that calls `drop()` must not be asked again.
    if (!this.releasedAt && !this.signal.aborted) {
      this.releasedAt = this.loads.map(({ view }) => boxOf(view.shown));
      askPlugins((plugin) => plugin.drop?.(this));
    }
    finishDrop(this);
  }

  /** From within a listener, it waits until all have heard that event: `drag-end` would overtake it. */
  cancel(): void {
    if (this.#firing) this.#isCancelDue = true;
    else endDrag(this, true);
  }

  /** One pass of the pipeline. */
  advance(thorough: boolean, wanted?: Point): void {
    if (this.signal.aborted) return;
    const { lead, placer, leader } = this;
    const isFresh = this.beginPass(thorough);
    if (isFresh) {
      if (!this.#isIntact() || !this.#isUsable()) return this.cancel();
      if (lead.view.findHome) this.space = spaceOf(lead.view.gap?.element ?? this.item);
    }
    for (const load of this.loads) load.home = this.recall(findHome, load);
    const offsetAt = (centre: Point): Point => add(lead.rest, untransform(this.space, subtract(centre, lead.home)));
    const pointAt = (offset: Point): Point => add(lead.home, transform(this.space, subtract(offset, lead.rest)));

    const anchor = leader === 'place' && placer?.anchor();
    if (leader === 'pointer') wanted = subtract(offsetAt(this.pointer), this.#grab);
    else if (anchor) wanted = offsetAt(anchor);
    const isSkipped =
      wanted &&
      !this.#shift(
        anchor && this.from ? wanted : refine(constrain(this, wanted), (plugin, offset) => plugin.move?.(this, offset)),
      );
    if (this.signal.aborted) return;

    const probe = pointAt(add(this.offset, this.#grab));
    if (leader !== 'pointer') this.pointer = probe;
    if (leader !== 'place') {
      const aim = leader === 'pointer' && !isSkipped ? pointAt(add(keepToAxis(this, wanted!), this.#grab)) : probe;
      placer?.track(boxAt(pointAt(this.offset), extent(this.space, lead.ownSize)), probe, aim, thorough);
    }
    if (this.signal.aborted) return;

    const travel = subtract(this.offset, lead.rest);
    for (const { view, home } of this.loads) view.follow?.(travel, add(home, transform(this.space, travel)), !isFresh);
  }

  /** False if a listener prevented the event. */
  fire(target: Element, type: keyof DragwellEventMap, cancelable?: boolean, more?: object): boolean {
    const { item, items, value, input, from, to, offset, pointer, sourceEvent } = this;
    const detail: DragDetail = {
      item,
      value,
      input,
      sourceEvent,
      items: [...items],
      from: from && { ...from },
      to: to && { ...to },
      target: this.target,
      x: offset.x,
      y: offset.y,
      deltaX: this.#delta.x,
      deltaY: this.#delta.y,
      clientX: pointer.x,
      clientY: pointer.y,
      pressure: (sourceEvent as PointerEvent | null)?.pressure ?? 0,
    };
    this.#firing++;
    const isAllowed = emit(target, type, { ...detail, ...this.detail, ...more }, cancelable);
    this.#firing--;
    // A prevented start needs no end, and in a drop the page may move the item itself.
    if ((isAllowed || type !== 'drag-start') && (this.#isCancelDue || (type !== 'drag-drop' && !this.#isIntact())))
      this.cancel();
    return isAllowed;
  }

  /** The item, or the nearest of its former ancestors that is still in the page. */
  get reachable(): HTMLElement {
    return this.ancestors.find((element) => element.isConnected) ?? this.item;
  }

  protected scroll(): void {
    if (this.isHeld && !this.isHeadless && !this.isReleased) extensions.autoScroll?.(this);
  }

  /** False if a listener prevented the move. */
  #shift(offset: Point): boolean {
    const previous = this.offset;
    // Layout is measured in 64ths of a pixel, and less than that is no move.
    if (!(distance(offset, previous) > 0.05)) return true;
    this.offset = rounded(offset);
    this.#delta = rounded(subtract(offset, previous));
    const isAllowed = this.fire(this.reachable, 'drag-move', true);
    if (!isAllowed) this.offset = previous;
    this.#delta = ORIGIN;
    return isAllowed;
  }

  #isIntact(): boolean {
    const source = this.from?.container;
    if (this.outlivesRow && !this.item.isConnected) return source!.isConnected;
    return containerOf(this.item)?.host === source && this.items.every((item) => item.isConnected);
  }

  /** A lifted item's `display` is the kit's, so `hidden` has no effect on it. */
  #isUsable(): boolean {
    return this.items.every(
      (item) =>
        !item.isConnected ||
        (isMovable(item) && (this.input === 'api' || (!item.hidden && item.checkVisibility?.() !== false))),
    );
  }
}
