// One drag from its start to its end. It alone changes the phase, and each step here names the file that does the work.
import type { ReactiveControllerHost } from 'lit';
import { attempt } from '../../dom/attempt.js';
import { announce, prepareRegion } from '../../dom/live-region.js';
import { removeMark, setMark } from '../../dom/marks.js';
import type { Styles } from '../../dom/styles.js';
import { lineage } from '../../dom/tree.js';
import { type Linear, type Point, add, distance, subtract, transform } from '../../geometry/vector.js';
import type { DragInput, DragwellEventMap, DropDetail, Place } from '../../types/events.js';
import type { Gesture, Placement, Proposal } from '../../types/plugin.js';
import { valueOf } from '../model/item.js';
import { askPlugins, passThroughPlugins } from '../model/plugins.js';
import { type Container, containerOf } from '../model/registry.js';
import { activeDrags } from './active-drags.js';
import { constrain } from './constraints.js';
import { isBeingDismissed } from './dismissal.js';
import { DragEvents } from './drag-events.js';
import type { AutoScroller, BeginOptions, Drag, DraggedItem, Look, Moment, Parts, Placer } from './drag.js';
import {
  type DraggedItemState,
  admitItems,
  areItemsInPlace,
  areItemsUsable,
  measureItem,
  prepareFreeItem,
} from './dragged-items.js';
import { type Ending, land, previewCentresOf } from './landing.js';
import { Measurements } from './measurements.js';
import { runsHeadless, takesPlaces } from './modes.js';
import { Movement } from './movement.js';
import { type Drop, isSentHome, offerDrop } from './offer-drop.js';
import { Pacer } from './pacer.js';
import { Lifecycle, type Phase } from './phase.js';
import { restyleItem } from './restyle.js';
import { watchPage } from './watch-page.js';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

const findHome = ({ preview, home }: DraggedItem): Point => preview.findHome?.() ?? home;

/** Its fields are read-only in the `Drag` that the parts are given. */
export class DragSession implements Drag {
  readonly item: HTMLElement;
  readonly input: DragInput;
  readonly value: string;
  readonly source: Container | undefined;
  readonly hasPointer: boolean;
  readonly isRecyclable: boolean;
  readonly held: DraggedItemState;
  readonly gesture: Gesture | undefined;
  readonly detail = {};
  items: HTMLElement[];
  dragged: DraggedItemState[] = [];
  from: Place | null;
  sourceEvent: Event | null;
  isHeadless = false;
  canceled = false;
  placer: Placer | undefined;
  scroller: AutoScroller | undefined;

  readonly #parts: Parts;
  readonly #namesPlace: boolean;
  readonly #ancestors: HTMLElement[];
  readonly #movement: Movement;
  readonly #lifecycle = new Lifecycle();
  readonly #events = new DragEvents(this);
  readonly #pacer = new Pacer({ update: (look) => this.#update(look), scroll: () => this.#scroll() });
  readonly #measurements = new Measurements(this);
  readonly #previewStopper = new AbortController();
  /** The revision of the measurements in which the previews were last put in place. */
  #previewRevision = -1;
  #reshaped: Placement = {};
  #seenAtRelease: Ending['seenAt'];

  constructor(parts: Parts, item: HTMLElement, options: BeginOptions, seen: Point) {
    const { input = 'api', point, sourceEvent } = options;
    this.#namesPlace = !!options.namesPlace;
    this.#parts = parts;
    this.#ancestors = lineage(item);
    this.item = item;
    this.items = [item];
    this.input = input;
    this.gesture = options.gesture;
    this.value = valueOf(item);
    this.source = containerOf(item);
    this.from = this.source?.placeOf(item) ?? null;
    this.sourceEvent = sourceEvent ?? null;
    this.hasPointer = !!point;
    this.isRecyclable = !!this.source?.isVirtual;
    this.held = measureItem(item);
    this.#movement = new Movement(this, point, seen);
  }

  get phase(): Phase {
    return this.#lifecycle.phase;
  }
  get hasEnded(): boolean {
    return this.phase === 'ended';
  }
  get signal(): AbortSignal {
    return this.#lifecycle.signal;
  }
  get previewSignal(): AbortSignal {
    return this.#previewStopper.signal;
  }
  get follows(): Drag['follows'] {
    return this.#movement.follows;
  }
  get isBehindPointer(): boolean {
    return this.#movement.isBehindPointer;
  }
  get offset(): Point {
    return this.#movement.offset;
  }
  get pointer(): Point {
    return this.#movement.pointer;
  }
  get space(): Linear {
    return this.#movement.space;
  }
  get to(): Place | null {
    const place = this.gesture ? this.from : this.placer?.place;
    return place ? { container: place.container, index: place.index } : null;
  }
  get action(): Proposal['action'] {
    return this.placer?.place?.action;
  }
  get target(): HTMLElement | null {
    return this.placer?.place?.target ?? null;
  }
  get previewElement(): HTMLElement {
    return this.held.preview.element;
  }
  get placeholder(): HTMLElement | null {
    return this.placer?.preview.placeholder ?? null;
  }
  get placement(): Placement {
    return { ...this.#reshaped, ...this.placer?.place?.placement };
  }
  get eventTarget(): HTMLElement {
    return this.#ancestors.find((element) => element.isConnected) ?? this.item;
  }

  // The start.

  start(): void {
    askPlugins((plugin) => plugin.start?.(this));
    if (this.hasEnded) return;
    this.items = this.gesture ? [this.item] : admitItems(this);
    this.dragged = this.items.map((element) => (element === this.item ? this.held : measureItem(element)));
    activeDrags.add(this);
    if (!this.#mayStart()) this.#abandon();
    if (!this.item.isConnected) this.cancel();
    if (this.hasEnded) return;

    this.#requestHostUpdate();
    prepareRegion(this.item);
    this.#createParts();
    this.#showItems();
    watchPage(this, this.#measurements);
    this.placer?.begin();
    if (!this.hasEnded && !this.gesture) this.#parts.offerPlaceButtons?.(this);
    this.#lifecycle.enter('moving');
    this.updateNow();
  }

  #mayStart(): boolean {
    const { gesture } = this;
    return gesture ? attempt(() => gesture.start(this)) !== false : this.fire(this.item, 'drag-start');
  }

  /** A drag that never started has no `drag-end`. */
  #abandon(): void {
    if (this.hasEnded) return;
    this.canceled = true;
    activeDrags.delete(this);
    this.#lifecycle.enter('ended');
    this.#previewStopper.abort();
    askPlugins((plugin) => plugin.end?.(this));
  }

  /** A Lit host may render from its controller's `dragging`. */
  #requestHostUpdate(): void {
    (this.item as Partial<ReactiveControllerHost>).requestUpdate?.();
  }

  #createParts(): void {
    this.isHeadless = runsHeadless(this);
    const scrolls = this.hasPointer && !this.isHeadless && (!this.gesture || this.gesture.scrolls);
    if (scrolls) this.scroller = this.#parts.createScroller?.(this);
    if (!takesPlaces(this) && !this.#namesPlace) return;
    // The placer reads the list's layout before a preview changes it.
    this.placer = this.#parts.createPlacer?.(this);
    if (this.from && !this.hasPointer) this.#movement.follow('place');
  }

  #showItems(): void {
    const { held, from } = this;
    // What is shown last lies on top.
    for (const dragged of [...this.dragged.filter((each) => each !== held), held]) {
      if (!from) prepareFreeItem(dragged.element);
      if (!this.isHeadless) dragged.preview = this.#parts.createPreview(this, dragged);
      if (!this.gesture) setMark(dragged.element, 'dragging');
    }
  }

  // What inputs and plug-ins ask for.

  noteEvent(event: Event | undefined): void {
    this.sourceEvent = event ?? this.sourceEvent;
  }

  moveTo(point: Point, sourceEvent?: Event): void {
    this.noteEvent(sourceEvent);
    this.#movement.followPointer(point);
    if (!this.hasEnded) this.#pacer.requestFrame();
  }

  moveBy(delta: Point, sourceEvent?: Event): void {
    this.noteEvent(sourceEvent);
    if (this.gesture) this.#movement.followPointer(add(this.pointer, transform(this.space, delta)));
    else this.#movement.follow('offset');
    this.#update('thorough', add(this.offset, delta));
  }

  reshape(placement: Placement, offset?: Point): void {
    if (this.hasEnded) return;
    const shaped = passThroughPlugins(placement, (plugin, each) => plugin.shape?.(this, each));
    this.#reshaped = { ...this.#reshaped, ...shaped };
    if (!offset || this.from) return;
    this.#movement.displaceTo(offset);
    this.clearCache();
    this.#movePreviews();
  }

  restyle(styles: Styles): void {
    if (this.hasEnded) return;
    const { held } = this;
    restyleItem(this, held, styles);
    this.clearCache();
    held.home = findHome(held);
    // An item that has a place and no pointer goes to its gap, which has changed.
    if (this.follows === 'place') this.updateNow();
  }

  placeAt(place: Proposal, sourceEvent?: Event): boolean {
    this.noteEvent(sourceEvent);
    if (!this.choosePlace(place)) return false;
    this.placer?.preview.scrollToPlace();
    this.updateNow();
    return true;
  }

  choosePlace(place: Proposal): boolean {
    if (this.hasEnded || !this.placer?.choose(place)) return false;
    this.#movement.follow('place');
    return true;
  }

  constrain(offset: Point): Point {
    return constrain(this, offset);
  }

  findOrders(): DropDetail['orders'] {
    return this.#parts.findOutcome(this)?.detail.orders ?? [];
  }

  fire(target: Element, type: keyof DragwellEventMap, more?: object): boolean {
    return this.#events.fire(target, type, more);
  }

  emit(type: keyof DragwellEventMap, more?: object): boolean {
    return this.fire(this.eventTarget, type, this.canceled ? { ...this.#canceledDetail(), ...more } : more);
  }

  say(moment: Moment): void {
    announce(this.eventTarget, this.#parts.sentenceFor(this, moment));
  }

  cached<Subject, Result>(measure: (subject: Subject, drag: Drag) => Result, subject: Subject): Result {
    return this.#measurements.get(measure, subject);
  }

  clearCache(): void {
    this.#measurements.clear();
  }

  pageChanged(look: Look = 'quick'): void {
    if (!this.hasEnded) this.#pacer.pageChanged(look);
  }

  updateFrom(): void {
    if (this.source && !this.isRecyclable) this.from = this.source.placeOf(this.item);
  }

  // One frame.

  updateNow(): void {
    this.#update('thorough');
  }

  #scroll(): void {
    if (this.phase === 'moving') this.scroller?.step();
  }

  #update(look: Look, offset?: Point): void {
    if (this.hasEnded) return;
    const { hasPageChanged } = this.#pacer.beginUpdate(look);
    if (hasPageChanged) this.#catchUpWithPage();
    if (this.hasEnded) return;
    for (const dragged of this.dragged) dragged.home = this.cached(findHome, dragged);
    const aim = this.#movement.advance(offset);
    if (aim && !this.hasEnded) this.placer?.track(aim, look);
    if (!this.hasEnded) this.#movePreviews();
  }

  #catchUpWithPage(): void {
    this.#measurements.startAnew();
    if (!areItemsInPlace(this) || !areItemsUsable(this)) {
      this.cancel();
      return;
    }
    this.#movement.measureSpace();
    this.#followSize();
  }

  #followSize(): void {
    const { held } = this;
    const size = held.preview.measureSize?.();
    // Some sizes are read in whole pixels.
    if (!size || distance(size, held.layoutSize) < 1.5) return;
    held.home = add(held.home, this.#movement.followSize(held.layoutSize, size));
    held.size = add(held.size, subtract(size, held.layoutSize));
    held.layoutSize = size;
    this.placer?.preview.refit();
  }

  #movePreviews(): void {
    // A gap that has moved may have shifted what an item is positioned in.
    const hasPageChanged = this.#previewRevision !== this.#measurements.revision;
    this.#previewRevision = this.#measurements.revision;
    const travel = subtract(this.offset, this.held.startOffset);
    for (const { preview, home } of this.dragged) {
      preview.follow?.({ travel, centre: add(home, transform(this.space, travel)), hasPageChanged });
    }
  }

  // The drop.

  drop(): void {
    if (this.phase === 'dropping' || (this.phase === 'released' && this.#events.isFiring)) return;
    // A flick has no frame to spare, so the last position is dealt with here.
    this.updateNow();
    if (this.#lifecycle.enter('released') && this.#waitForPlugins()) return;
    if (!this.#lifecycle.enter('dropping')) return;
    this.#seenAtRelease = previewCentresOf(this);
    if (!this.gesture) askPlugins((plugin) => plugin.drop?.(this));
    if (!this.hasEnded) this.#finishDrop();
  }

  /** True if a plug-in keeps the released item moving. The drop goes on when it has finished. */
  #waitForPlugins(): boolean {
    if (this.gesture) return false;
    const waits = askPlugins((plugin) => plugin.release?.(this)).filter(isThenable);
    if (!waits.length) return false;
    void Promise.all(waits)
      .catch(reportError)
      .then(() => this.drop());
    return true;
  }

  #finishDrop(): void {
    const outcome = this.#parts.findOutcome(this);
    if (isSentHome(this, outcome)) {
      this.#end({ canceled: true });
      return;
    }
    // An app may render at once, and then the place could no longer be described.
    const sentence = this.#parts.sentenceFor(this, isBeingDismissed(this) ? 'removed' : 'dropped');
    const drop = outcome && offerDrop(this, outcome);
    if (outcome && !drop) this.cancel();
    else this.#end({ canceled: false, drop, sentence });
  }

  // The one way out.

  cancel(): void {
    if (this.#events.isFiring) this.#events.cancelAfterwards();
    else if (activeDrags.has(this)) this.#end({ canceled: true });
    else this.#abandon();
  }

  #end({ canceled, drop, sentence }: { canceled: boolean; drop?: Drop; sentence?: string }): void {
    if (this.hasEnded) return;
    const ending: Ending = {
      drop,
      wasReleased: this.phase === 'released' || this.phase === 'dropping',
      seenAt: this.#seenAtRelease,
      focused: this.item.ownerDocument.activeElement,
      refusal: this.#parts.sentenceFor(this, 'canceled'),
      endPreviews: () => this.#previewStopper.abort(),
    };
    announce(this.eventTarget, sentence ?? ending.refusal);
    this.canceled = canceled;
    this.#pacer.stop();
    this.#lifecycle.enter('ended');
    this.#letGoOfItems();
    land(this, this.#parts, ending);
    askPlugins((plugin) => plugin.end?.(this));
    if (this.gesture) attempt(() => this.gesture?.end?.(this));
    else this.fire(this.eventTarget, 'drag-end', canceled ? this.#canceledDetail() : { canceled });
  }

  #letGoOfItems(): void {
    this.#requestHostUpdate();
    for (const item of this.items) removeMark(item, 'dragging');
    // The items are still lifted, so a listener of `drag-leave` must find them busy.
    this.placer?.leave();
    activeDrags.delete(this);
  }

  #canceledDetail(): object {
    const detail = { canceled: true, to: null, target: null };
    return this.from || this.isHeadless ? detail : { ...detail, ...this.held.startOffset };
  }
}
