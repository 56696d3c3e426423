// A drag as its parts see it, and the parts as a drag sees them. They meet only here.
import type { Styles } from '../../dom/styles.js';
import type { Box } from '../../geometry/box.js';
import type { Linear, Point } from '../../geometry/vector.js';
import type { DragInput, DragwellEventMap, DropDetail } from '../../types/events.js';
import type { ActiveDrag, Gesture, Move, Proposal } from '../../types/plugin.js';
import type { Container } from '../model/registry.js';
import type { Phase } from './phase.js';

export interface StartOptions {
  /** What the events report as their `input`. By default `api`. */
  input?: DragInput;
  /** The grabbed point in the viewport, for an input that goes on with `moveTo`. */
  point?: Point;
  sourceEvent?: Event;
}

export interface BeginOptions extends StartOptions {
  /** A script is about to name a place, which it may do even for an item that is not shown to move. */
  namesPlace?: boolean;
  gesture?: Gesture;
}

/** Undefined if the item cannot move now, or `drag-start` was prevented. */
export type StartDrag = (item: HTMLElement, options?: BeginOptions) => Drag | undefined;

/** A thorough look takes no short cuts in finding what lies under the item. */
export type Look = 'quick' | 'thorough';

export type Moment = 'picked' | 'moved' | 'dropped' | 'canceled' | 'refused' | 'removed';

/** One of the items that a drag carries. */
export interface DraggedItem {
  readonly element: HTMLElement;
  /** Its index in its container at the start, or -1. */
  readonly index: number;
  /** A free item's offset at the start. */
  readonly startOffset: Point;
  /** In its own pixels, with its own transforms. */
  readonly size: Point;
  /** The same without them. */
  readonly layoutSize: Point;
  /** Where its centre would be in the viewport without the drag. */
  readonly home: Point;
  readonly preview: Preview;
  /** What `restyle` has lent it. */
  readonly styles?: Styles;
}

export interface Drag extends ActiveDrag {
  readonly phase: Phase;
  readonly hasEnded: boolean;
  /** The held item's value at the start. */
  readonly value: string;
  /** The item that was grabbed. */
  readonly held: DraggedItem;
  /** All that move, in order, the held item among them. */
  readonly dragged: readonly DraggedItem[];
  /** The container that the held item came from. */
  readonly source: Container | undefined;
  /** The item, or the nearest of its former ancestors that is still in the page. */
  readonly eventTarget: HTMLElement;
  /** False for an item that keys, a click or a script has picked up. */
  readonly hasPointer: boolean;
  /** Fires events and moves nothing. */
  readonly isHeadless: boolean;
  /** A virtualised list may recycle the row while its drag goes on. */
  readonly isRecyclable: boolean;
  /** Whether the pointer has moved since the last frame. */
  readonly isBehindPointer: boolean;
  /** What sets the item's position. */
  readonly follows: 'pointer' | 'offset' | 'place';
  /** Maps the held item's own pixels to the viewport's. */
  readonly space: Linear;
  readonly placer: Placer | undefined;
  readonly scroller: AutoScroller | undefined;

  /** Measures once, and gives the same answer until the page changes. So a plain move reads nothing from the page. */
  cached<Subject, Result>(measure: (subject: Subject, drag: Drag) => Result, subject: Subject): Result;
  clearCache(): void;
  /** Has the next frame measure anew. */
  pageChanged(look?: Look): void;
  /** Does a frame's work at once. */
  updateNow(): void;
  /** Reads the item's index anew, after the page has changed its container. */
  updateFrom(): void;
  /** Makes an event the `sourceEvent`. */
  noteEvent(event: Event): void;
  /** As `placeAt`, but scrolls nothing and waits for the next frame to move the item. */
  choosePlace(place: Proposal): boolean;
  /** The orders that a drop would give now. */
  findOrders(): DropDetail['orders'];
  /** False if a listener prevented the event. */
  fire(target: Element, type: keyof DragwellEventMap, more?: object): boolean;
  say(moment: Moment): void;
}

/** Where a preview is to be shown. */
export interface PreviewPosition {
  /** The way from the item's home, in its own pixels. */
  travel: Point;
  /** In the viewport's pixels. */
  centre: Point;
  /** If the page has not changed since the last time, nothing need be measured. */
  hasPageChanged: boolean;
}

/** Shows one item on its way. */
export interface Preview {
  readonly element: HTMLElement;
  /** Whether the item itself has left the layout. */
  readonly isLifted?: boolean;
  /** Holds a lifted free item's room. */
  readonly placeholder?: HTMLElement;
  /** Where a free item's centre would be without the drag, which scrolling changes. */
  findHome?(): Point;
  /** The room that the item would take in the layout, as its content now is. */
  measureSize?(): Point | undefined;
  /** Gives the placeholder the size that the item now has. */
  refit?(): void;
  follow?(position: PreviewPosition): void;
  /** For an item in the pile behind the held one, whose position it is given. */
  trail?(position: PreviewPosition): void;
  remove?(): void;
}

export interface AutoScroller {
  /** Where the pointer was when it last made something scroll. */
  readonly scrolledAt: Point | undefined;
  /** Scrolls for one frame, and asks for the next if it did. */
  step(): void;
}

/** Where the held item is, for finding the place under it. */
export interface Aim {
  box: Box;
  /** The grabbed point, under all constraints. It decides the container. */
  grabbed: Point;
  /** The pointer, kept only to the axis. It decides the index. */
  pointer: Point;
}

/** A direction as it is seen, or a jump. */
export type Step = Point | 'first' | 'last' | 'next' | 'previous';

/** Holds a drag's place among the lists and zones. */
export interface Placer {
  readonly place: Proposal | null;
  readonly preview: ListPreview;
  /** The element under the pointer. */
  readonly hovered: Element | undefined;
  /** The item under the pointer, other than those that move. */
  readonly hoveredItem: HTMLElement | undefined;
  /** The container that the drag was last over. */
  readonly lastHost: HTMLElement | undefined;
  /** The container under the pointer, if it will not take the drag. */
  readonly refuser: Container | undefined;
  /** Takes the item's own place, once its preview exists. */
  begin(): void;
  /** Finds and takes the place under the item. */
  track(aim: Aim, look: Look): void;
  /** Takes a place that a key, a button or a script names. False if it is refused. */
  choose(place: Proposal | null): boolean;
  /** False if there is nowhere to go. */
  takeStep(step: Step): boolean;
  /** Catches up with the page, and says where to show an item that has a place but no pointer. */
  findAnchor(): Point | undefined;
  /** The containers that keys and buttons can lead to, in the page's order. */
  reachable(): Container[];
  /** Asks the rules again in the next frame. */
  reconsider(): void;
  leave(): void;
}

/** What stands for the held item in a container's layout, and the place that it marks. */
export interface Hole {
  element: HTMLElement;
  place: Proposal;
}

/** Makes the lists and zones look as they would after the drop. */
export interface ListPreview {
  /** False if a render of the page's has taken a part of it away. */
  readonly isIntact: boolean;
  /** The held item's gap, while it is in the page. */
  readonly placeholder?: HTMLElement;
  /** Lays the place out anew, as is needed at the start and after the page has changed. */
  show(place: Proposal | null): void;
  /** Goes on to another place in the cheapest way. `afterLayout` runs when the layout has changed and nothing glides yet. */
  moveTo(place: Proposal | null, afterLayout?: () => void): void;
  /** Gives the gaps the size that the items now have. */
  refit(): void;
  /** Keeps the line of `sort="line"` at the place, as the list scrolls. */
  updateLine(): void;
  holeIn(container: Container): Hole | undefined;
  /** The box of the gap, line, target or zone that shows the place. */
  markerBox(): Box | undefined;
  anchor(): Point | undefined;
  scrollToPlace(): void;
  /** Takes all out of the page again and runs `change`, while the neighbours glide. */
  remove(change: () => void, outcome?: Outcome): void;
}

/** What a drop would do. */
export interface Outcome {
  receiver: HTMLElement;
  detail: Pick<DropDetail, 'action' | 'orders' | 'copies'>;
  moves: Move[];
  /** Present if the app makes the change: whether it has. */
  isRendered?: () => boolean;
  /** Makes the change, and returns a function that tells the page so. If `promise` rejects, `rollBack` follows. */
  commit(promise?: Promise<unknown>): () => void;
  rollBack(): void;
  /** The elements that now stand for the dragged items, in their order. */
  findLanded(): (HTMLElement | undefined)[];
}

/** What a drag is put together from. A smaller entry of the package leaves out the optional ones. */
export interface Parts {
  sentenceFor(drag: Drag, moment: Moment): string;
  createPreview(drag: Drag, item: DraggedItem): Preview;
  /** Undefined if a drop would change nothing. */
  findOutcome(drag: Drag): Outcome | undefined;
  createScroller?(drag: Drag): AutoScroller;
  /** Animates an item from a viewport point to where it now lies. */
  settle?(drag: Drag, item: HTMLElement, from: Point): void;
  stopAllMotion?(): void;
  createPlacer?(drag: Drag): Placer;
  offerPlaceButtons?(drag: Drag): void;
}
