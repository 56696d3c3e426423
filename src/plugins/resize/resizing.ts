// The size of the held item during one drag, whichever input changes it.
import { type Frame, type Side, pointOn } from '../../geometry/frame.js';
import { type SizeRules, fitSize, resizedAbout, wallsOf } from '../../geometry/resize.js';
import { type Point, ORIGIN, add, byAxis, distance, rounded, subtract, transform } from '../../geometry/vector.js';
import {
  type ActiveDrag,
  boundsFrameOf,
  cellOf,
  frameOf,
  holdCentreAt,
  lineage,
  removeMark,
  setMark,
} from '../../toolkit.js';
import { type Edge, SIDES, endCornerOf } from './edges.js';
import { type Limits, limitsOf } from './limits.js';
import { type Lengths, type Sizing, lengthsOf, sizingOf, stylesFor } from './size.js';

/** What an input asks for. */
export interface Request {
  /** The item as it was when the input took hold, and where that is now. */
  from: Frame;
  size: Point;
  /** Null for a pinch. */
  edge: Edge | null;
  /** From a key or a button. */
  steps?: Point;
  keepsRatio?: boolean;
}

/** How far scrolling has carried an element, in the viewport. */
function scrolledBy(element: HTMLElement): Point {
  return lineage(element)
    .slice(1)
    .filter(({ scrollLeft, scrollTop }) => scrollLeft || scrollTop)
    .map((scroller) => transform(frameOf(scroller).space, { x: -scroller.scrollLeft, y: -scroller.scrollTop }))
    .reduce(add, ORIGIN);
}

/** A turned item is measured in whole pixels, so what it was given is more exact, unless the page has overruled that. */
function exactSize({ size }: Frame, given: Lengths): Point {
  const exactly = (pixels: number | null, measured: number): number =>
    pixels !== null && (!measured || Math.abs(pixels - measured) < 1) ? pixels : measured;
  return rounded(byAxis((axis) => exactly(given[axis], size[axis])));
}

export const sizeOf = (element: HTMLElement, given: Lengths): Point => exactSize(frameOf(element), given);

export class Resizing {
  readonly startSize: Point;
  readonly #drag: ActiveDrag;
  readonly #startLengths: Lengths;
  readonly #sizing: Sizing;
  readonly #limits: Limits;
  readonly #endCorner: Side;
  /** What the preview has been given. */
  #shown: Lengths = { x: null, y: null };
  #state: 'idle' | 'refused' | 'started' = 'idle';
  #lastSize: Point;
  #isInPixels = true;

  /** Before the item is lifted, which takes its limits away. */
  constructor(drag: ActiveDrag) {
    const { item } = drag;
    this.#drag = drag;
    this.#startLengths = lengthsOf(item);
    this.#sizing = sizingOf(item);
    this.startSize = sizeOf(item, this.#startLengths);
    this.#lastSize = this.startSize;
    this.#limits = limitsOf(item, this.startSize, this.#sizing);
    this.#endCorner = endCornerOf(item);
  }

  get hasStarted(): boolean {
    return this.#state === 'started';
  }

  /** False if another plug-in turns the sizes into something else, such as spans. */
  get isInPixels(): boolean {
    return this.#isInPixels;
  }

  /** The item as it is seen now. */
  get frame(): Frame {
    const frame = frameOf(this.#drag.previewElement);
    const given = { x: this.#shown.x ?? this.#startLengths.x, y: this.#shown.y ?? this.#startLengths.y };
    return { ...frame, size: exactSize(frame, given) };
  }

  /** The point that stays put. On an axis that is not pulled, that is where the content starts. */
  anchorFor(edge: Edge | null): Side {
    return edge ? byAxis((axis) => -(SIDES[edge][axis] || this.#endCorner[axis])) : ORIGIN;
  }

  /** Fires `resize-start` the first time. False if that was prevented. */
  start(edge: Edge | null): boolean {
    const drag = this.#drag;
    if (this.#state !== 'idle') return this.hasStarted;
    const isAllowed = drag.emit('resize-start', { width: this.startSize.x, height: this.startSize.y, edge });
    this.#state = isAllowed ? 'started' : 'refused';
    if (!isAllowed) return false;
    Object.assign(drag.detail, { width: this.startSize.x, height: this.startSize.y, edge, steps: null });
    // A listener may have ended the drag, before there was a start to end.
    if (drag.signal.aborted) this.end();
    else setMark(drag.item, 'resizing');
    return !drag.signal.aborted;
  }

  /** Returns how far that made the page scroll, as it does when it shrinks at its end. */
  resize(request: Request): Point {
    const drag = this.#drag;
    const { from, edge, steps = null } = request;
    const size = rounded(
      fitSize(from.size, request.size, edge ? SIDES[edge] : { x: 1, y: 1 }, this.#rulesFor(request)),
    );
    if (!distance(size, steps ? from.size : this.#lastSize) || !this.start(edge)) return ORIGIN;
    const detail = { width: size.x, height: size.y, edge, steps };
    if (!drag.emit('resize-move', detail) || drag.signal.aborted) return ORIGIN;
    Object.assign(drag.detail, detail);
    this.#lastSize = size;
    const lengths = this.#lengthsFor(request, size);
    drag.reshape({ width: lengths.x, height: lengths.y });
    this.#isInPixels = 'width' in drag.placement;
    return this.#isInPixels ? this.#show(request, size) : ORIGIN;
  }

  end(): void {
    const drag = this.#drag;
    if (!this.hasStarted) return;
    this.#state = 'refused';
    removeMark(drag.item, 'resizing');
    const { canceled } = drag;
    drag.emit('resize-end', canceled ? { canceled, width: this.startSize.x, height: this.startSize.y } : { canceled });
  }

  #rulesFor({ from, edge, keepsRatio = false }: Request): SizeRules {
    const { item } = this.#drag;
    const { min, max, hasRatio } = this.#limits;
    const bounds = boundsFrameOf(item);
    // A pinched item is free to move, so it may grow until it fills its bounds.
    const frame = bounds && !edge ? { ...from, centre: bounds.centre } : from;
    const walls = bounds ? wallsOf(frame, this.anchorFor(edge), bounds) : [];
    return { min, max, walls, cell: cellOf(item), keepsRatio: keepsRatio || hasRatio };
  }

  /** An axis that has not changed stays the page's, so that text can go on setting the height. */
  #lengthsFor({ from, steps }: Request, size: Point): Lengths {
    const { width, height } = this.#drag.placement;
    const lengths = { ...this.#startLengths };
    for (const [axis, earlier] of [['x', width] as const, ['y', height] as const]) {
      if (steps && size[axis] === from.size[axis]) lengths[axis] = earlier ?? lengths[axis];
      else if (size[axis] !== this.startSize[axis]) lengths[axis] = size[axis];
    }
    return lengths;
  }

  #show({ from, edge }: Request, size: Point): Point {
    const drag = this.#drag;
    const { width = null, height = null } = drag.placement;
    // A lifted item has its width on loan as a border box, which need not be the kind of box that it is shown with here.
    const needsWidth = this.#shown.x !== null || !drag.gesture;
    this.#shown = {
      x: width ?? (needsWidth ? size.x : null),
      y: height ?? (this.#shown.y === null ? null : size.y),
    };
    const before = scrolledBy(drag.item);
    drag.restyle(stylesFor(this.#shown, this.#sizing));
    const scrolled = subtract(scrolledBy(drag.item), before);
    const seen = this.frame;
    Object.assign(drag.detail, { width: seen.size.x, height: seen.size.y });
    // Whatever the layout has made of the new size, the anchor stays where it was. A pinched item follows the fingers.
    if (edge) holdCentreAt(drag, add(resizedAbout(from, this.anchorFor(edge), seen.size).centre, scrolled));
    return scrolled;
  }

  /** Where the anchor of an edge is seen now. */
  anchorPoint(edge: Edge): Point {
    return pointOn(this.frame, this.anchorFor(edge));
  }
}

export const resizings = new WeakMap<ActiveDrag, Resizing>();
