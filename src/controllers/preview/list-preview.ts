import { type Nudges, glide, restingBox } from '../../dom/glide.js';
import { isRendered, scrollToShow } from '../../dom/space.js';
import { borrowStyle } from '../../dom/style-loans.js';
import { clipBoxOf } from '../../dom/visible.js';
import { type Box, nearestPoint } from '../../geometry/box.js';
import { type Point, add } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import { isPickedUp } from '../drag/active-drags.js';
import type { Drag, Hole, ListPreview, Outcome } from '../drag/drag.js';
import { homeIndex, itemAfter } from '../drag/indices.js';
import { itemsInView, opensGap, showsLine, slotsIn } from '../drag/slots.js';
import { askPlugins, isLaidOutByPlugin } from '../model/plugins.js';
import { type Container, containerAt, recyclableRows } from '../model/registry.js';
import { staysFree } from '../model/rules.js';
import { Corrections } from './corrections.js';
import { listGapOf } from './gap.js';
import { Gaps } from './gaps.js';
import { Layers } from './layers.js';
import { createLine, showLine } from './line.js';
import { Shifts } from './shifts.js';

/** In a list longer than this, a new layout or a new layer is dear: the items in view get their layers once, and shift where they can. */
const LONG = 60;

const isLong = ({ items }: Container): boolean => items.length > LONG;

/** Makes the page look as it would after the drop, by moving nothing but gaps and a line. */
export class GapPreview implements ListPreview {
  readonly #drag: Drag;
  readonly #gaps: Gaps;
  readonly #corrections: Corrections;
  readonly #shifts: Shifts;
  readonly #layers: Layers;
  #line?: HTMLElement;
  /** Measured before the lift, for the first time that anything is shown. */
  #firstNeighbours?: HTMLElement[];

  constructor(drag: Drag) {
    this.#drag = drag;
    this.#gaps = new Gaps(drag);
    this.#corrections = new Corrections(drag, this.#gaps);
    this.#shifts = new Shifts(drag);
    this.#layers = new Layers(drag);
    for (const source of this.#gaps.sources) this.#corrections.measure(source);
    this.#firstNeighbours = this.#neighboursIn(this.#gaps.sources.filter(isLong));
    if (drag.source && drag.isRecyclable) for (const item of drag.items) recyclableRows.set(item, drag.source);
  }

  get isIntact(): boolean {
    return this.#gaps.areInPage;
  }

  get placeholder(): HTMLElement | undefined {
    const { element } = listGapOf(this.#drag.held);
    return element.isConnected ? element : undefined;
  }

  holeIn(container: Container): Hole | undefined {
    return this.#gaps.holeIn(container);
  }

  moveTo(wanted: Proposal | null, afterLayout?: () => void): void {
    const place = this.#placeOfGapsFor(wanted);
    const container = containerAt(place);
    const shift = place && container && this.#planShift(container, place);
    if (!shift) {
      this.show(wanted, afterLayout);
      return;
    }
    this.#layers.cover([...this.#neighboursIn(this.#touchedWith(container)), this.#gaps.elements[0]], container);
    this.#gaps.noteShiftTo(place);
    shift();
    this.#tellPlugins(place);
    afterLayout?.();
  }

  show(wanted: Proposal | null, afterLayout?: () => void): void {
    const place = this.#placeOfGapsFor(wanted);
    const container = containerAt(place);
    if (place && container && this.#isLeftToPlugin(container, place)) {
      this.#gaps.noteShiftTo(place);
      this.#tellPlugins(place);
      afterLayout?.();
      return;
    }
    if (container) this.#corrections.measure(container);
    const touched = this.#touchedWith(container);
    const neighbours = this.#firstNeighbours ?? this.#neighboursIn(touched);
    // Between the lift and its gap the layout is one that nobody sees, so nothing glides from there.
    const gliding = this.#firstNeighbours ? [] : this.#neighboursIn(touched.filter((each) => !isLaidOutByPlugin(each)));
    this.#firstNeighbours = undefined;

    this.#layers.giveTo(touched.some(isLong) ? [...neighbours, this.#gaps.elements[0]] : []);
    glide(gliding, () => {
      this.#moveGaps(place);
      this.#tellPlugins(place);
      const nudges = this.#correct(touched);
      this.#drag.clearCache();
      afterLayout?.();
      return nudges;
    });
  }

  refit(): void {
    this.#shifts.clear();
    for (const gap of this.#gaps.all) gap.fit();
    this.#drag.clearCache();
    this.show(this.#drag.placer?.place ?? null);
  }

  updateLine(): void {
    const drag = this.#drag;
    const { to, target } = drag;
    const container = containerAt(to);
    if (!to || !container || target || !drag.cached(showsLine, container)) {
      this.#line?.remove();
      return;
    }
    const { slots } = slotsIn(drag, container, this.holeIn(container));
    this.#line ??= createLine(drag.item);
    showLine(this.#line, container.host, slots, to.index);
  }

  markerBox(): Box | undefined {
    const marker = this.#findMarker();
    return marker && isRendered(marker) ? restingBox(marker) : undefined;
  }

  anchor(): Point | undefined {
    const box = this.markerBox();
    const { item, source, to, target } = this.#drag;
    if (!box || !source || !to || !isPickedUp(item)) return box;
    // An item that is picked up must not hide what marks its place: it stays home from a line, and lies beside a target.
    // When that is scrolled out of view, it waits at the edge.
    const home = this.#line?.isConnected ? this.holeIn(source) : undefined;
    if (home) return nearestPoint(clipBoxOf(source.host), restingBox(home.element));
    const point = target ? add(box, { x: Math.min(box.size.x / 2, 100), y: 8 }) : box;
    return nearestPoint(clipBoxOf(to.container), point);
  }

  scrollToPlace(): void {
    const drag = this.#drag;
    const { to } = drag;
    const container = containerAt(to);
    // The line is in the top layer, and scrolls nothing.
    const besideLine =
      to && container && showsLine(container)
        ? (itemAfter(drag, container, to.index) ?? container.items.at(-1))
        : undefined;
    const element = besideLine ?? this.#findMarker();
    if (element) scrollToShow(element);
  }

  remove(change: () => void, outcome?: Outcome): void {
    const drag = this.#drag;
    drag.clearCache();
    const touched = this.#touchedWith(containerAt(drag.to));
    // After an app's render the layout with the gap still in it was never seen, so nothing glides from there.
    const gliding = outcome?.isRendered?.() ? [] : this.#neighboursIn(touched);
    // Scroll anchoring would follow an item to where the drop has put it.
    const loans = touched.map(({ host }) => borrowStyle(host, { 'overflow-anchor': 'none' }));
    glide(gliding, () => {
      this.#shifts.clear();
      this.#corrections.undo();
      this.#gaps.remove();
      this.#line?.remove();
      change();
      this.#layers.giveBack();
      for (const source of this.#gaps.sources) source.showRoom({ looksEmpty: false });
      return this.#corrections.finish();
    });
    for (const loan of loans) loan.giveBack();
    for (const item of drag.items) recyclableRows.delete(item);
  }

  /** Whether the gap is in a container already in which only a plug-in can move it. */
  #isLeftToPlugin(container: Container, place: Proposal): boolean {
    if (this.#firstNeighbours || place.target || !this.isIntact || !isLaidOutByPlugin(container)) return false;
    const keepsGap = !!this.#drag.held.preview.isLifted || this.#needsGap(container, place);
    return keepsGap && this.holeIn(container)?.element === listGapOf(this.#drag.held).element;
  }

  /** A drop onto an item leaves them where they are. If they went home, that item would slide from under the pointer. */
  #placeOfGapsFor(place: Proposal | null): Proposal | null {
    return place?.action && place.target ? (this.#gaps.place ?? null) : place;
  }

  #tellPlugins(place: Proposal | null): void {
    askPlugins((plugin) => plugin.preview?.(this.#drag, place));
  }

  /** The containers whose layout changes if the gaps go to `destination`. */
  #touchedWith(destination: Container | undefined): Container[] {
    return [...new Set([...this.#gaps.sources, containerAt(this.#gaps.place), destination])].filter((each) => !!each);
  }

  #neighboursIn(containers: Container[]): HTMLElement[] {
    const drag = this.#drag;
    return containers
      .flatMap((container) => drag.cached(itemsInView, container))
      .map(({ element }) => element)
      .filter((element) => !drag.items.includes(element));
  }

  #planShift(container: Container, place: Proposal): (() => void) | undefined {
    const [gap, ...otherGaps] = this.#gaps.elements;
    if (place.target || place.placement || isLaidOutByPlugin(container)) return undefined;
    if (otherGaps.length || !isLong(container) || container.isVirtual) return undefined;
    const hole = this.holeIn(container);
    if (hole?.element !== gap || this.#corrections.areNeededIn(container) || !opensGap(container)) return undefined;
    return this.#shifts.plan(container, hole, place.index);
  }

  #needsGap(container: Container, place: Proposal): boolean {
    const drag = this.#drag;
    const isHome = drag.items.length === 1 && !place.placement && place.index === homeIndex(drag, container);
    return !isHome && !place.target && opensGap(container) && !staysFree(drag.item, container);
  }

  #moveGaps(place: Proposal | null): void {
    const container = containerAt(place);
    this.#shifts.clear();
    this.#corrections.undo();
    if (place && container && this.#needsGap(container, place)) this.#gaps.showAt(container, place);
    else this.#gaps.showAtHome();
  }

  #correct(containers: Container[]): Nudges {
    const gaps = this.#gaps;
    const nudges = containers.flatMap((container) => {
      const areGapsElsewhere = !!gaps.place && gaps.place.container !== container.host;
      container.showRoom({ looksEmpty: areGapsElsewhere && container.items.every((item) => gaps.isOutOfLayout(item)) });
      return [...this.#corrections.apply(container)];
    });
    return new Map(nudges);
  }

  /** The element that shows the place. */
  #findMarker(): HTMLElement | undefined {
    const { to, from, target } = this.#drag;
    const container = containerAt(to ?? from);
    if (!container) return undefined;
    if (target) return target;
    return this.#line?.isConnected ? this.#line : (this.holeIn(container)?.element ?? container.host);
  }
}
