import type { Point } from '../geometry/vector.js';
import type {
  ChangeReason,
  DragDetail,
  DragInput,
  DragwellEventMap,
  DropAction,
  Place,
  Placement,
  PositionDetail,
} from './events.js';
import type { Messages } from './settings.js';

export type { Placement };

/** An item whose placement the kit has changed. */
export interface PlacementChange {
  item: HTMLElement;
  before: Placement;
  after: Placement;
}

/** A proposed place. With a `target`, that item is marked `over` and no gap opens. */
export interface Proposal extends Place {
  target?: HTMLElement | null;
  /** Keeps the place next to the item before it, where other children stand between that and the next. */
  leansBack?: boolean;
  /** What the held item gets by a drop here. Places that differ in it are different places. */
  placement?: Placement;
  /** What `drag-drop` calls a drop here. If the `target` is one of the container's own items, nothing then moves. */
  action?: DropAction;
}

/** A free item's place in the DOM, and its offset from there. */
export interface FreeLocation {
  parent: ParentNode;
  next: Node | null;
  offset: Point;
  /** A number that it does not name stays as it is. */
  placement?: Placement;
}

export interface ListLocation extends Place {
  /** Keeps it next to the item before it, where other children stand between that and the next. */
  leansBack?: boolean;
  /** From `locationOf`: the value of the item before it. */
  after?: string;
  /** A number that it does not name stays as it is. */
  placement?: Placement;
}

/** Null is out of the page. */
export type ItemLocation = ListLocation | FreeLocation | null;

export interface Move {
  item: HTMLElement;
  to: ItemLocation;
  /** For a copy that comes into the page: the value of its original. */
  sourceValue?: string;
  /** It only makes way for the other moves, as a tile that is pushed does. */
  isIncidental?: boolean;
}

/** A move that is being made. */
export interface Change extends Move {
  value: string;
  from: ItemLocation;
}

/** A button, "Place in *label*", that drops a picked-up item. */
export interface Offer {
  label: string;
  /** Called when it is pressed. Nothing means that the place refuses. */
  findPlace(): Proposal | undefined;
}

/** A button with words and a deed of its own, for a picked-up item. */
export interface ActionOffer {
  text: string;
  /** Buttons that move the item come before the others, so that reading on from a picked-up item moves it. */
  movesItem?: boolean;
  run(event: Event): void;
}

/**
 * A drag in which the item stays in its place and changes shape. The core follows the input, and makes the drop.
 * Of its events it fires only `drag-drop`; of the hooks of a drag it runs `start`, `shape`, `key`, `describe` and `end`.
 */
export interface Gesture {
  /** What `drag-drop` calls it. */
  action: DropAction;
  /** Whether the page scrolls when the pointer comes near its edge. */
  scrolls?: boolean;
  /** Runs in place of `drag-start`. Return false to refuse. */
  start(drag: ActiveDrag): boolean | void;
  /** Runs in each frame in which `drag.pointer`, or the page, may have changed. It calls `drag.reshape`. */
  follow(drag: ActiveDrag): void;
  /** Runs in place of `drag-end`. */
  end?(drag: ActiveDrag): void;
}

/** A drag under way, as plug-ins and custom inputs see it. */
export interface ActiveDrag {
  /** The held item. */
  readonly item: HTMLElement;
  /** All that move, in order. A `start` hook may replace the array. */
  items: HTMLElement[];
  /** What drives the drag. */
  readonly input: DragInput;
  /** Where the held item came from; null for a free item. */
  readonly from: Place | null;
  /** Where a drop would put it now; null over no container that takes it. */
  readonly to: Place | null;
  /** The item that is `over`, as in the events. */
  readonly target: HTMLElement | null;
  /** The `action` that a plug-in has given the place, if any. */
  readonly action: DropAction | undefined;
  /** The events' `x` and `y`, in the item's own pixels. */
  readonly offset: Point;
  /** The events' `clientX` and `clientY`. */
  readonly pointer: Point;
  /** The input's latest event. */
  readonly sourceEvent: Event | null;
  /** What is seen to move: the item or its stand-in. */
  readonly previewElement: HTMLElement;
  /** The gap that holds the item's room, while there is one. */
  readonly placeholder: HTMLElement | null;
  /** Present if the item is not being moved, but only changes shape. */
  readonly gesture: Gesture | undefined;
  /** The numbers that a drop would give the held item, from `reshape` and from its place. */
  readonly placement: Placement;
  /** Fields put here join the detail of each later event. */
  readonly detail: Partial<DragDetail>;
  /** Aborts when the drag ends. */
  readonly signal: AbortSignal;
  /** Aborts when the previews go: just before the DOM changes, or once a controlling app has rendered. */
  readonly previewSignal: AbortSignal;
  /** Known from the `end` hook on. */
  readonly canceled: boolean;
  /** Puts the grabbed point at a viewport position, in the next frame. */
  moveTo(point: Point, sourceEvent?: Event): void;
  /** Moves at once by a distance in the item's own pixels. */
  moveBy(delta: Point, sourceEvent?: Event): void;
  /** Goes to a place at once; false if it refuses. */
  placeAt(place: Proposal, sourceEvent?: Event): boolean;
  /** Adds to `placement`, by way of the `shape` hooks, and may give a free item another offset. The plug-in shows it. */
  reshape(placement: Placement, offset?: Point): void;
  /** Lends the held item, its stand-in and its gap these styles until the previews go, and measures them anew. */
  restyle(styles: Record<string, string>): void;
  /** Fires an event with the drag's detail and `more`. One whose name ends in `-start` or `-move` can be prevented, which gives false. */
  emit(type: keyof DragwellEventMap, more?: object): boolean;
  /** The nearest offset that `axis`, `grid` and `bounds` allow. */
  constrain(offset: Point): Point;
  /** Lets go of the item where it is. */
  drop(): void;
  /** Ends the drag, and sends the item home. */
  cancel(): void;
}

/** Shows a drag in a list whose items cannot leave the layout, as a table's cells cannot. */
export interface Scene {
  /** The page may have scrolled or changed. `show` follows. */
  measure(): void;
  /** Shows `drag.to`, and the held item with its centre at a viewport point. Null puts the item at its place. */
  show(centre: Point | null): void;
  /** The elements that it has moved. They glide from there when it is removed. */
  displaced(): HTMLElement[];
  /** Leaves the page as it was. If an app owns the DOM, this waits for its render. */
  remove(): void;
}

/** Reads one option of an element: its own value, else the inherited one, else the default. */
export interface Option<T = unknown> {
  (element: Element): T;
  readonly property: string;
  readonly attribute: string;
}

/** Every hook is optional. One that throws is reported, and the drag goes on. */
export interface Plugin {
  /** A second plug-in of the same name is ignored. */
  name: string;
  /** Options that become properties of the three elements. */
  options?: Option[];
  /** Those of `options` whose numbers say how an item lies. They travel with its moves, so they are undone, rolled back and stored. */
  placement?: Option[];
  /** Further properties of the three elements, which have no attribute. */
  properties?: Record<string, { get(element: HTMLElement): unknown; set(element: HTMLElement, value: unknown): void }>;
  /** Its hooks run after those of the other plug-ins, so it has the last word. */
  runsLast?: boolean;
  /** English text for the plug-in's own messages. */
  messages?: Partial<Messages>;
  /**
   * Runs for each connected element that sets one of `options`, or for all if there are none, and again when one changes.
   * The signal aborts before that, and when the element is removed. A custom input listens here and calls `startDrag`.
   */
  setup?(element: HTMLElement, signal: AbortSignal): void;
  /** Runs once for each document, or closed shadow root, that holds elements of the kit's: the place for delegated listeners. */
  attach?(root: Document | ShadowRoot): void;
  /** Another plug-in has been added. */
  joined?(plugin: Plugin): void;
  /** The items of a list or zone may have changed, whoever changed them. */
  update?(container: HTMLElement): void;
  /** How many things a list or zone submits besides its items, for `required` and `min`. Call `revalidate` when that changes. */
  count?(container: HTMLElement): number | undefined;
  /** The form of a list or zone was reset. */
  reset?(container: HTMLElement): void;
  /** May return other words for the description of an item's move control. */
  instruct?(item: HTMLElement, instructions: string): string | void;
  /** More attributes for an item's move control. */
  equip?(item: HTMLElement, control: HTMLElement): Record<string, string> | void;
  /** These items of a long list or zone are in or next to the view. Work that `isOutOfSight` has put off is due for them. */
  reveal?(items: HTMLElement[]): void;
  /** A free item with `bounds` is at rest, and it or they may have changed size. Also runs when it is first measured. */
  resize?(item: HTMLElement): void;
  /** Asked for the list that holds an item's children. It may make one. */
  branch?(item: HTMLElement): HTMLElement | void;
  /** A pointer went down where it could drag `item`. Return false to leave it alone. */
  press?(item: HTMLElement, event: PointerEvent): boolean | void;
  /** A pointer went down, or clicked, on an item. Return a gesture if that was on a handle of the plug-in's. */
  gesture?(item: HTMLElement, event: MouseEvent): Gesture | void;
  /** A second finger came down on an item. Return true to hear `pinch`. */
  pinches?(item: HTMLElement): boolean | void;
  /** Two fingers have moved: their distance as a multiple of what it was at first, and their turn, in degrees clockwise. */
  pinch?(drag: ActiveDrag, fingers: { scale: number; angle: number }): void;
  /** A key or click is about to pick an item up. Return true if the plug-in does something else instead. */
  pick?(item: HTMLElement, event: KeyboardEvent | MouseEvent): boolean | void;
  /**
   * True says that these items, the held one first, could do more once picked up than go to an index in a list or zone that is shown.
   * `menu` then offers to pick them up.
   */
  needsPickUp?(items: HTMLElement[]): boolean | void;
  /** Runs before `drag-start`. `end` follows even if that event is prevented. */
  start?(drag: ActiveDrag): void;
  /** Sees each new offset after the constraints, and may return another. */
  move?(drag: ActiveDrag, offset: Point): Point | void;
  /** Sees what `reshape` was given, and may return other numbers. */
  shape?(drag: ActiveDrag, placement: Placement): Placement | void;
  /** The gap has gone to a new place, or home. The items in view glide to whatever this hook changes in the layout. */
  preview?(drag: ActiveDrag, place: Proposal | null): void;
  /** Asked about an item from another container. False refuses it; true counts it as one of the container's own kin, which needs no `group`. */
  accepts?(container: HTMLElement, item: HTMLElement): boolean | void;
  /**
   * True says that the plug-in, and not their order, decides where a container's items are seen. A gap then stays where it
   * is in the DOM, `preview` has to place it and make the items glide, and pinned items keep no index.
   */
  laysOut?(container: HTMLElement): boolean | void;
  /** True makes a list whose items would shift show a line instead. */
  showsLine?(list: HTMLElement): boolean | void;
  /** Asked after `drag-start` for a list's item. With a scene, no item is lifted and no gap or line is shown. */
  scene?(drag: ActiveDrag): Scene | void;
  /** Sees each place before it is proposed, and may return another, or null for none. `isPointed` is false if a key, button or script chose it. */
  place?(drag: ActiveDrag, place: Proposal | null, isPointed: boolean): Proposal | null | void;
  /** A key was pressed while the item is picked up. Return true if it is dealt with. */
  key?(drag: ActiveDrag, event: KeyboardEvent): boolean | void;
  /** More buttons for a screen reader, when an item is picked up. */
  offer?(drag: ActiveDrag): (Offer | ActionOffer)[] | void;
  /** The item was let go. The drop waits for a returned promise, or until `drop()` is called again. */
  release?(drag: ActiveDrag): PromiseLike<unknown> | void;
  /** Runs just before `drag-drop`, and may still move the item. */
  drop?(drag: ActiveDrag): void;
  /** Sees the moves that a drop on a list or zone would make, the dragged items' first, and may return others. It changes nothing. */
  plan?(drag: ActiveDrag, moves: Move[]): Move[] | void;
  /** More fields for the `drag-drop` that is about these moves, also where that asks an app for an undo or a restore. */
  detail?(moves: Move[]): object | void;
  /** May return other words for the place that is announced. `isHome` says that they are about where the item came from. */
  describe?(drag: ActiveDrag, place: string, isHome: boolean): string | void;
  /** The kit is about to move items, or has asked a controlling app to. A `rollback` brings the array of the drop that it takes back. */
  change?(changes: Change[], reason: ChangeReason): void;
  /** The kit has just written new placements, which the plug-in now shows. No code of the page's should run yet. */
  placed?(changes: PlacementChange[]): void;
  /** Follows `placed` when the page is told of the change: the time for a plug-in's `…-change` events. */
  report?(changes: PlacementChange[], reason: PositionDetail['reason']): void;
  /** Follows all the events for a change that the kit has made, with the lists and zones that it concerned. */
  moved?(containers: HTMLElement[], reason: PositionDetail['reason']): void;
  /** The kit is about to give a container's items this order, also for a set `value`. True means that the plug-in has done so, or that they must stay as they are. */
  arrange?(container: HTMLElement, order: readonly HTMLElement[], reason: ChangeReason | 'bounds'): boolean | void;
  /** Runs after the DOM has changed, before `drag-end`. */
  end?(drag: ActiveDrag): void;
}
