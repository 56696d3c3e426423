// `resizable`, `width` and `height`.
import { times } from '../geometry/vector.js';
import {
  type ActiveDrag,
  type ChangeReason,
  type Message,
  type PlacementChange,
  emit,
  translate,
  use,
  valueOf,
} from '../toolkit.js';
import { revealItems, setUp, showContainer, showItems } from './resize/at-rest.js';
import { edgesOf, resizableOf } from './resize/edges.js';
import { edgeUnder } from './resize/handles.js';
import { Pull } from './resize/pull.js';
import { Resizing, resizings, sizeOf } from './resize/resizing.js';
import { heightOf, lengthsOf, widthOf } from './resize/size.js';
import { offerSizes, resizeByKey } from './resize/steps.js';

declare module '../types/options.js' {
  interface SharedOptions {
    /** Lets edges and corners be pulled: all, or those named, from `n e s w ne nw se sw`. In a list or zone the default is the end edges and their corner. */
    resizable: boolean | string;
  }
  interface ItemOptions {
    /** The width of the border box, in the item's own pixels. A resize writes it, and it beats the page's CSS. */
    width: number | string | null;
    /** The height of the border box, in the item's own pixels. A resize writes it, and it beats the page's CSS. */
    height: number | string | null;
  }
}

declare module '../types/events.js' {
  interface DragDetail {
    /** From `resize-start` on: the width of the item's border box. */
    width?: number;
    /** From `resize-start` on: the height of the item's border box. */
    height?: number;
    /** From `resize-start` on: the edge or corner that moves, such as `se`; null for a pinch. */
    edge?: string | null;
    /** From `resize-start` on: by how many steps a key or button has just changed each axis; null for a pointer. */
    steps?: { x: number; y: number } | null;
  }

  interface ResizeDetail extends DragDetail {
    /** The width of the item's border box. */
    width: number;
    /** The height of the item's border box. */
    height: number;
  }

  interface SizeDetail {
    /** The item whose size has changed. */
    item: HTMLElement;
    /** Its value. */
    value: string;
    /** The width of its border box. */
    width: number;
    /** The height of its border box. */
    height: number;
    /** What changed it. */
    reason: ChangeReason | 'bounds';
  }

  interface DragwellEventMap {
    /** On the item, before its size changes. Cancel it to prevent the resize. */
    'resize-start': CustomEvent<ResizeDetail>;
    /** On the item, with the size that it is about to be shown in. Cancel it to skip this size. */
    'resize-move': CustomEvent<ResizeDetail>;
    /** On an item whose size the kit has changed. */
    'size-change': CustomEvent<SizeDetail>;
    /** On the item, once for each resize that started. */
    'resize-end': CustomEvent<ResizeDetail & { canceled: boolean }>;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** Follows the move control's description on an item that can be resized. */
    resizeInstructions: Message;
    /** The `place` of an item that is being resized. Values: `width`, `height`, `place`. */
    resized: Message;
    /** A button that makes the picked-up item one step wider. */
    wider: Message;
    /** A button that makes the picked-up item one step narrower. */
    narrower: Message;
    /** A button that makes the picked-up item one step taller. */
    taller: Message;
    /** A button that makes the picked-up item one step less tall. */
    shorter: Message;
  }
}

/** Two fingers that only move or twist an item never keep quite the same distance. */
const LEAST_PINCH = 0.05;

const isResizable = (item: HTMLElement): boolean => edgesOf(item).length > 0;

const isResized = ({ before, after }: PlacementChange): boolean =>
  before.width !== after.width || before.height !== after.height;

/** A mouse or pen that moves an item cannot also resize it, so nothing is measured for those. */
function prepare(drag: ActiveDrag): void {
  const mayResize = drag.gesture ? drag.gesture instanceof Pull : ['touch', 'keyboard', 'click'].includes(drag.input);
  if (mayResize && isResizable(drag.item)) resizings.set(drag, new Resizing(drag));
}

function pinch(drag: ActiveDrag, { scale }: { scale: number }): void {
  const resizing = resizings.get(drag);
  if (!resizing || (!resizing.hasStarted && Math.abs(scale - 1) < LEAST_PINCH)) return;
  const from = { ...resizing.frame, size: resizing.startSize };
  resizing.resize({ from, size: times(from.size, scale), edge: null, keepsRatio: true });
}

function describe(drag: ActiveDrag, place: string, isHome: boolean): string {
  const resizing = resizings.get(drag);
  if (!resizing?.hasStarted || !resizing.isInPixels) return place;
  const { x, y } = isHome ? resizing.startSize : resizing.frame.size;
  return translate(drag.item, 'resized', { width: Math.round(x), height: Math.round(y), place });
}

function report(changes: PlacementChange[], reason: ChangeReason | 'bounds'): void {
  for (const { item } of changes.filter(isResized)) {
    const { x: width, y: height } = sizeOf(item, lengthsOf(item));
    emit(item, 'size-change', { item, value: valueOf(item), width, height, reason });
  }
}

use({
  name: 'resize',
  options: [resizableOf, widthOf, heightOf],
  placement: [widthOf, heightOf],
  messages: {
    resizeInstructions: 'Then Shift with an arrow key resizes.',
    resized: '{width} by {height} pixels, {place}',
    wider: 'Make wider',
    narrower: 'Make narrower',
    taller: 'Make taller',
    shorter: 'Make shorter',
  },
  setup: setUp,
  update: showContainer,
  reveal: revealItems,
  instruct: (item, words) => (resizableOf(item) ? `${words} ${translate(item, 'resizeInstructions')}` : words),
  gesture(item, event) {
    const edge = edgeUnder(item, event);
    return edge && new Pull(edge, event);
  },
  needsPickUp: ([item]) => isResizable(item),
  pinches: isResizable,
  pinch,
  start: prepare,
  key: resizeByKey,
  offer: offerSizes,
  describe,
  placed: (changes) => showItems(changes.filter(isResized).map(({ item }) => item)),
  report,
  end: (drag) => resizings.get(drag)?.end(),
});
