import { restingBox } from '../../dom/glide.js';
import { layoutSizeOf, styleOf } from '../../dom/space.js';
import { LoanGroup } from '../../dom/style-loans.js';
import { type Styles, sizeStyles } from '../../dom/styles.js';
import { lineage } from '../../dom/tree.js';
import { nearestIndex } from '../../geometry/flow.js';
import { distance } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag, Hole } from '../drag/drag.js';
import { draggedIn, homeIndex, itemAfter } from '../drag/indices.js';
import { hiddenOriginals, opensGap, stayingSlots } from '../drag/slots.js';
import { isCopied } from '../model/item-options.js';
import { spotBetween } from '../model/locations.js';
import { isLaidOutByPlugin } from '../model/plugins.js';
import { type Container, containerOf } from '../model/registry.js';
import { type Gap, listGapOf } from './gap.js';

/** Out of the layout, yet still focusable. */
const hiddenStylesFor = (item: HTMLElement): Styles => ({
  ...sizeStyles(layoutSizeOf(item)),
  position: 'fixed',
  inset: '0 auto auto 0',
  opacity: '0',
  'pointer-events': 'none',
  transition: 'none',
});

/** Whether a grid or a wrapping row gives items different sizes at different places. */
function sizeVariesIn(drag: Drag, container: Container, parent: ParentNode): boolean {
  const { host } = container;
  const layout = lineage(host.contains(parent) ? (parent as Element) : host)
    .map(styleOf)
    .find(({ display }) => display !== 'contents');
  if (!layout?.display.includes('grid') && layout?.flexWrap === 'nowrap') return false;
  const neighbours = drag.cached(stayingSlots, container).filter(({ element }) => element.parentNode === parent);
  const sizes = neighbours.map(({ box }) => box.size);
  return sizes.some((size) => distance(size, sizes[0]) > 1 || distance(size, drag.held.size) > 1);
}

/** A drag's gaps, one for each item, and the originals that they stand for. */
export class Gaps {
  readonly all: Gap[];
  /** The containers that the items come from. */
  readonly sources: Container[];

  readonly #drag: Drag;
  readonly #hidingLoans = new LoanGroup();
  #hidden: HTMLElement[] = [];
  #shown: Gap[] = [];
  #place?: Proposal;

  constructor(drag: Drag) {
    this.#drag = drag;
    this.all = drag.dragged.map(listGapOf);
    this.sources = [...new Set(drag.items.flatMap((item) => containerOf(item) ?? []))];
  }

  /** Where the gaps are shown, unless they are at home. */
  get place(): Proposal | undefined {
    return this.#place;
  }

  /** False if a render of the page's has taken a gap away. */
  get areInPage(): boolean {
    return this.#shown.every(({ element }) => element.isConnected);
  }

  get elements(): HTMLElement[] {
    return this.all.map(({ element }) => element);
  }

  holeIn(container: Container): Hole | undefined {
    const drag = this.#drag;
    if (this.#place?.container === container.host) return { element: this.#gapAtPointer(), place: this.#place };
    const index = homeIndex(drag, container);
    if (index === undefined) return undefined;
    const place = { container: container.host, index };
    const gap = listGapOf(drag.held).element;
    if (gap.isConnected) return this.#place ? undefined : { element: gap, place };
    // The item has not left the layout, and is its own hole.
    const element = container.at(drag.from?.index ?? -1);
    return element && { element, place };
  }

  isOutOfLayout(item: HTMLElement): boolean {
    return hiddenOriginals.has(item) || this.#isLifted(item);
  }

  /** Each item that is out of the layout has its gap where it came from. */
  showAtHome(): void {
    const drag = this.#drag;
    const sources = this.sources.filter((source) => !drag.isRecyclable || opensGap(source));
    const isHeld = (item: HTMLElement): boolean => containerOf(item)?.indexOf(item) === drag.from?.index;
    const leaving = isCopied(drag.item) && drag.from ? [] : sources.flatMap((source) => draggedIn(drag, source));
    const absent = leaving.filter((item) => !isHeld(item) || drag.held.preview.isLifted);
    this.#place = undefined;
    this.#hide(absent);
    this.#shown = this.all.filter((_, i) => absent.includes(drag.items[i]));
    for (const gap of this.all) {
      if (this.#shown.includes(gap)) gap.goHome();
      else gap.remove();
    }
  }

  showAt(container: Container, place: Proposal): void {
    const drag = this.#drag;
    const keepsOriginals = isCopied(drag.item) && container !== drag.source;
    this.#place = place;
    this.#shown = this.all;
    this.#hide(keepsOriginals ? [] : this.sources.flatMap((source) => draggedIn(drag, source)));
    const spot = spotBetween(container, drag.item, {
      previous: itemAfter(drag, container, place.index - 1),
      next: itemAfter(drag, container, place.index),
      leansBack: place.leansBack,
    });
    const sizeVaries = !isLaidOutByPlugin(container) && sizeVariesIn(drag, container, spot.parent);
    let { next } = spot;
    for (const gap of this.all.toReversed()) {
      gap.moveTo({ ...spot, next }, { sizeVaries });
      next = gap.element;
    }
  }

  /** For a gap that has been shifted there, and has not moved in the DOM. */
  noteShiftTo(place: Proposal): void {
    this.#place = place;
  }

  remove(): void {
    for (const gap of this.all) gap.remove();
    this.#hide([]);
  }

  #isLifted(item: HTMLElement): boolean {
    return this.#drag.dragged.some(({ element, preview }) => element === item && preview.isLifted);
  }

  #hide(absent: HTMLElement[]): void {
    for (const item of this.#hidden) hiddenOriginals.delete(item);
    this.#hidden = absent.filter((item) => !this.#isLifted(item));
    for (const item of this.#hidden) hiddenOriginals.add(item);
    this.#hidingLoans.keepOn(this.#hidden, hiddenStylesFor);
  }

  /** Every gap of a row of them marks the same place, or a pointer on the last would push them on and on. */
  #gapAtPointer(): HTMLElement {
    const drag = this.#drag;
    if (this.all.length === 1 || drag.follows !== 'pointer') return listGapOf(drag.held).element;
    const { elements } = this;
    const boxes = elements.map((gap) => drag.cached(restingBox, gap));
    return elements[nearestIndex(boxes, drag.pointer)];
  }
}
