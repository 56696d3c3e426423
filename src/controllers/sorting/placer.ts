import { type Box, nearestPoint } from '../../geometry/box.js';
import { type Point, add } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import { announce } from '../core/announcer.js';
import type { Drag } from '../core/drag.js';
import { refine } from '../core/hooks.js';
import { isPickedUp, labelOf } from '../core/item.js';
import { translate } from '../core/messages.js';
import type { Outcome, Placer, Step } from '../core/parts.js';
import { containers, kitNodes, strays } from '../core/registry.js';
import { lineage } from '../core/tree.js';
import { restingBox } from '../preview/glide.js';
import { windowOn } from '../preview/visible.js';
import { Arrangement, opensGap, showsLine } from './arrangement.js';
import { type Container, liveContainers, revision } from './container.js';
import { collisionOf } from './container-options.js';
import { defaultPlace, isSamePlace, isSwap, itemAfter, lastIndex, resolvePlace } from './indices.js';
import { Line, lineBox } from './line.js';
import { outcomeAt } from './outcome.js';
import { offerPlaceButtons } from './place-buttons.js';
import { reachableFrom } from './reach.js';
import { refusalOf } from './rules.js';
import { placeAtPoint, slotsIn } from './slots.js';
import { clearStates, showState } from './states.js';
import { placesForStep } from './steps.js';
import { Tracker } from './tracker.js';
import { containerName, describePlace } from './wording.js';

const bringIntoView = (element?: Element): void =>
  element?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });

/** Holds a drag's place: asks the rules, the plug-ins and the page about each new one, and has it shown. */
export class ListPlacer implements Placer {
  readonly arrangement: Arrangement;
  /** The containers that would take the drag and are hit by the item's box, not by the pointer. */
  byBox: Container[] = [];
  hasTargets = false;
  lastHost?: HTMLElement;

  readonly #tracker = new Tracker(this);
  #accepting: Container[] = [];
  #revision = -1;
  #place: Proposal | null = null;
  /** The last place that a listener refused, so that it is not asked again in every frame. */
  #vetoed?: Proposal;
  /** The container of the last place that was pointed at, if the rules or a listener refused it. */
  #refuser?: Container;
  #entered?: HTMLElement;
  #line?: Line;
  #outcome?: Outcome | null;
  /** Taken when the place is, since an app may have rendered by the time that it is spoken. */
  #words?: string;

  constructor(readonly drag: Drag) {
    this.arrangement = new Arrangement(drag);
    this.lastHost = drag.from?.container;
    if (drag.outlivesRow) for (const item of drag.items) strays.set(item, containers.get(drag.from!.container)!);
  }

  get hovered(): Element | undefined {
    return this.#tracker.hovered;
  }

  begin(): void {
    const { drag } = this;
    const source = containers.get(drag.from?.container as Element);
    this.#survey();
    const home = source ? resolvePlace(drag, defaultPlace(drag, source)) : null;
    this.#take(home);
    this.arrangement.show(home);
    this.#enter(home?.container);
    if (/keyboard|click/.test(drag.input) && !drag.signal.aborted) offerPlaceButtons(drag, this.reachable());
  }

  track(box: Box, probe: Point, aim: Point, thorough: boolean): void {
    this.#keepUp();
    if (this.drag.signal.aborted) return;
    this.#tracker.track({ box, probe, aim }, thorough);
    this.#showMarks();
  }

  /** `inspect` runs if the preview changes, before anything glides. Without it, the place was not found by the pointer. */
  propose(wish: Proposal | null, inspect?: () => void): boolean {
    const { drag } = this;
    const hooked = refine(wish, (plugin, place) => plugin.place?.(drag, place, !!inspect));
    const current = this.#place;
    let place = inspect && isSamePlace(hooked, current) ? hooked : hooked && resolvePlace(drag, hooked);
    if (drag.signal.aborted || (!inspect && wish && !place)) return false;
    if (!inspect) this.#tracker.reset();
    this.#refuser = place ? undefined : containers.get(hooked?.container as Element);
    if (!isSamePlace(place, this.#vetoed)) this.#vetoed = undefined;

    if (!isSamePlace(place, current)) {
      const isKnown = !!inspect && isSamePlace(place, this.#vetoed) && !!place;
      if (!isKnown) {
        this.#take(place);
        this.#enter(place?.container);
      }
      if (place && (isKnown || (!drag.signal.aborted && !drag.fire(place.container, 'drag-over', true)))) {
        this.#vetoed = place;
        // Within one container the last allowed place stands.
        const isKept = !inspect || place.container === current?.container;
        if (!isKept) this.#refuser = containers.get(place.container);
        this.#take((place = isKept ? current : null));
        if (!inspect) this.#enter(current?.container);
        if (place === current) return false;
      } else this.#vetoed = undefined;
    } else if (!place?.leansBack === !current?.leansBack) {
      this.#enter(place?.container);
      return true;
    } else this.#take(place);
    if (drag.signal.aborted) return false;
    this.arrangement.show(place, inspect);
    this.#showMarks();
    return true;
  }

  placeAtPoint(container: Container, point: Point): Proposal {
    return placeAtPoint(
      this.drag,
      container,
      point,
      this.arrangement.holeIn(container),
      this.drag.recall(opensGap, container),
    );
  }

  /** The containers that keys and buttons can lead to, in the page's order. */
  reachable(): Container[] {
    return reachableFrom(this.drag.reachable, this.#accepting);
  }

  /** The box of the gap, line, target or zone that shows the place. */
  markedBox(): Box | undefined {
    const element = this.#marker();
    return element?.isConnected ? restingBox(element) : undefined;
  }

  anchor(): Point | undefined {
    if (!this.drag.signal.aborted) this.#keepUp();
    if (!this.drag.signal.aborted) this.#showMarks();
    const box = this.markedBox();
    const { item, from, to, target } = this.drag;
    if (!box || !from || !to || !isPickedUp(item)) return box;
    // An item that is picked up must not hide what marks its place: it stays home from a line, and lies beside a target.
    const home = this.#line?.element.isConnected && this.arrangement.holeIn(containers.get(from.container)!)?.element;
    const point = home ? restingBox(home) : target ? add(box, { x: Math.min(box.size.x / 2, 100), y: 8 }) : box;
    // When that is scrolled out of view, it waits at the edge.
    return nearestPoint(windowOn((home ? from : to).container), point);
  }

  reveal(): void {
    const place = this.#place;
    const container = containers.get(place?.container as Element);
    const beside =
      container && showsLine(container) && (itemAfter(this.drag, container, place!.index) ?? container.members.at(-1));
    bringIntoView(beside || this.#marker());
  }

  takeStep(step: Step): boolean {
    for (const place of placesForStep(this, step))
      if (this.drag.signal.aborted || this.drag.placeAt(place)) return true;
    return false;
  }

  describePlace(home: boolean): string | undefined {
    const { from } = this.drag;
    if (!home && this.#words) return this.#words;
    return from ? describePlace(from, this.#totalIn(containers.get(from.container)!, 0)) : undefined;
  }

  explainRefusal(): boolean {
    const { item, items, to } = this.drag;
    const refuser = this.#refuser ?? this.#tracker.refuser;
    if (!refuser || to) return false;
    announce(
      item,
      translate(item, refusalOf(refuser, items) ?? 'refused', {
        label: labelOf(item),
        container: containerName(refuser.host),
      }),
    );
    return true;
  }

  findOutcome(): Outcome | null | undefined {
    return (this.#outcome = this.#place ? outcomeAt(this.drag, this.#place) : this.drag.from ? null : undefined);
  }

  reconsider(): void {
    this.#revision = -1;
  }

  leave(): void {
    clearStates(this);
    this.#enter(undefined);
  }

  clearUp(change: () => void): void {
    // After an app's render the layout with the gap still in it was never seen, so nothing glides from there.
    this.arrangement.clear(
      () => {
        this.#line?.element.remove();
        change();
      },
      !this.#outcome?.isRendered?.(),
      containers.get(this.#place?.container as Element),
    );
    for (const item of this.drag.items) strays.delete(item);
    // Keys may have scrolled far from the item's home.
    if (this.drag.canceled && this.drag.input === 'keyboard') bringIntoView(this.drag.item);
  }

  #marker(): HTMLElement | undefined {
    const place = this.#place ?? this.drag.from;
    const container = containers.get(place?.container as Element);
    if (!container) return undefined;
    return (
      this.drag.target ??
      (this.#line?.element.isConnected
        ? this.#line.element
        : (this.arrangement.holeIn(container)?.element ?? container.host))
    );
  }

  #totalIn(container: Container, added: number): number {
    return Number(container.members[0]?.ariaSetSize) > 0
      ? Number(container.members[0].ariaSetSize) + added
      : container.count + added;
  }

  #take(place: Proposal | null): void {
    const { drag } = this;
    const container = containers.get(place?.container as Element);
    this.#place = place;
    drag.to = place && { container: place.container, index: place.index };
    drag.target = place?.target ?? null;
    this.lastHost = place?.container ?? this.lastHost;
    this.#words =
      container &&
      describePlace(
        place!,
        this.#totalIn(container, isSwap(place!) ? 0 : lastIndex(drag, container) + drag.items.length - container.count),
      );
  }

  #enter(host: HTMLElement | undefined): void {
    const { drag } = this;
    const left = this.#entered;
    if (host === left) return;
    this.#entered = undefined;
    if (left) drag.fire(left, 'drag-leave');
    if (host && !drag.signal.aborted) drag.fire((this.#entered = host), 'drag-enter');
  }

  #survey(): void {
    const { item, items } = this.drag;
    const present = [...liveContainers].filter(
      ({ host }) =>
        host.ownerDocument === item.ownerDocument && !lineage(host).some((element) => kitNodes.has(element)),
    );
    this.#accepting = present.filter((container) => !refusalOf(container, items));
    this.byBox = this.#accepting.filter(({ host }) => collisionOf(host) !== 'pointer');
    this.hasTargets = present.length > 0;
    this.#revision = revision;
    showState(
      this,
      'active',
      this.#accepting.map(({ host }) => host),
    );
  }

  /** Catches up with changes that the page has made since the last look. */
  #keepUp(): void {
    const { drag } = this;
    const source = containers.get(drag.from?.container as Element);
    const index = source?.indexOf(drag.item);
    const container = containers.get(this.#place?.container as Element);
    if (container?.members && this.#revision === revision && this.arrangement.isWhole()) return;
    if (!container && this.#revision === revision) return;
    if (source && !drag.outlivesRow) drag.from!.index = index!;
    this.#survey();
    const place = this.#place && resolvePlace(drag, this.#place);
    if (!isSamePlace(place, this.#place)) this.propose(place);
    this.#take(this.#place);
    if (!drag.signal.aborted) this.arrangement.show(this.#place);
  }

  #showMarks(): void {
    const { drag } = this;
    if (drag.signal.aborted) return;
    const place = this.#place;
    const container = containers.get(place?.container as Element);
    showState(this, 'over', [place?.container, place?.target]);
    showState(this, 'refused', [(this.#refuser ?? this.#tracker.refuser)?.host]);
    if (!container || place!.target || !drag.recall(showsLine, container)) return this.#line?.element.remove();
    const { slots } = slotsIn(drag, container, this.arrangement.holeIn(container));
    (this.#line ??= new Line(drag.item)).show(container.host, lineBox(container.host, slots, place!.index));
  }
}
