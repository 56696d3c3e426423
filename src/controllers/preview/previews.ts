// What follows the pointer, for each value of `preview`.
import { attempt } from '../../dom/attempt.js';
import { inlineStyleOf } from '../../dom/built-ins.js';
import { markAsKitNode } from '../../dom/new-nodes.js';
import { slotOf } from '../../dom/move-node.js';
import { boxOf, isRendered } from '../../dom/space.js';
import { silenceTogglesAround } from '../../dom/top-layer.js';
import { findNear } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import { ORIGIN, add, subtract } from '../../geometry/vector.js';
import type { SharedOptions } from '../../types/options.js';
import type { Drag, DraggedItem, Preview, PreviewPosition } from '../drag/drag.js';
import { isCopied, previewOf, revertOf } from '../model/item-options.js';
import { setterOf } from '../model/option.js';
import { playExit } from './exit.js';
import { Floating } from './floating.js';
import { Gap, listGapOf } from './gap.js';
import { type Layer, Lifted } from './lift.js';
import { moveInPlace } from './move-in-place.js';
import { copyScrollPositions, matchLooks, paintPicture } from './picture.js';

const PILE_DEPTH = 3;
const PILE_STEP = 4;
/** So many of a clone's elements get the looks that the page gives their ids. */
const MOST_NAMED = 20;

type PreviewKind = NonNullable<SharedOptions['preview']>;

/** An item that no pointer holds glides from step to step. */
const glides = (drag: Drag): boolean => drag.follows === 'place' || drag.hasEnded;

const keepsOriginal = (drag: Drag): boolean => isCopied(drag.item) || drag.isRecyclable;

/** A screen reader follows an item that is picked up, so that keeps its accessible object. */
export const layerFor = (drag: Drag): Layer => (drag.hasPointer ? 'top' : 'fixed');

/** The parts of a preview that show a floating element, with the pile behind it. */
function floatingPreview(drag: Drag, floating: Floating, more: Partial<Preview>): Preview {
  const preview = {
    get element(): HTMLElement {
      return floating.element;
    },
    measureSize: () => floating.measureSize(),
    follow: (position: PreviewPosition) => moveWithPile(drag, floating, position),
    remove: () => floating.putDown(),
  };
  return Object.assign(preview, more);
}

function moveWithPile(drag: Drag, floating: Floating, position: PreviewPosition): void {
  floating.moveTo(position.centre, { glides: glides(drag), hasPageChanged: position.hasPageChanged });
  for (const { preview } of drag.dragged) preview.trail?.(position);
}

/** In a list, the first few of the other items fly into a pile behind the held one. The rest are only hidden. */
function pilePreview(drag: Drag, dragged: DraggedItem, kind: PreviewKind): Preview {
  const others = drag.dragged.filter((each) => each !== drag.held);
  const depth = others.indexOf(dragged);
  if (kind !== 'lift' || keepsOriginal(drag) || depth >= PILE_DEPTH) {
    return {
      get element() {
        return drag.previewElement;
      },
    };
  }
  const { element, home } = dragged;
  const lifted = new Lifted(element, {
    layer: drag.hasPointer ? 'top' : 'behind',
    state: 'dragging',
    gap: listGapOf(dragged),
  });
  const fan = PILE_STEP * (Math.min(PILE_DEPTH, others.length) - depth);
  let hasArrived = false;
  lifted.moveTo(home);
  return {
    element,
    isLifted: true,
    trail({ centre, hasPageChanged }) {
      if (hasPageChanged && !isRendered(element)) return;
      lifted.moveTo(add(centre, { x: fan, y: fan }), { glides: glides(drag) || !hasArrived, hasPageChanged });
      hasArrived = true;
    },
    remove: () => lifted.putDown(),
  };
}

function liftFromList(drag: Drag, dragged: DraggedItem, kind: PreviewKind): Preview {
  const layer = kind === 'move' ? 'parent' : layerFor(drag);
  const floating = new Floating(dragged.element, { layer, state: 'dragging', gap: listGapOf(dragged) });
  return floatingPreview(drag, floating, { isLifted: true });
}

/** A hidden gap holds the item's room, and shows where its home has scrolled to. */
function liftFreeItem(drag: Drag, dragged: DraggedItem): Preview {
  const { element, home } = dragged;
  const gap = new Gap(element, dragged);
  const floating = new Floating(element, {
    layer: layerFor(drag),
    takesPointer: !drag.hasPointer,
    state: 'dragging',
    gap,
  });
  gap.element.style.visibility = 'hidden';
  const fromGap = subtract(home, boxOf(gap.element));
  return floatingPreview(drag, floating, {
    isLifted: true,
    placeholder: gap.element,
    refit() {
      gap.fit();
      gap.element.style.visibility = 'hidden';
    },
    findHome: () => (isRendered(gap.element) ? add(boxOf(gap.element), fromGap) : dragged.home),
    remove() {
      gap.remove();
      floating.putDown();
    },
  });
}

function customContent(item: HTMLElement, kind: PreviewKind): Node | undefined {
  if (typeof kind === 'function') return attempt(() => kind(item));
  const content = (findNear(item, kind) as Partial<HTMLTemplateElement> | null)?.content;
  return content && item.ownerDocument.importNode(content, true);
}

function placeBeside(item: HTMLElement, element: HTMLElement): void {
  if (slotOf(item)) element.setAttribute('slot', slotOf(item));
  silenceTogglesAround(item);
  item.parentNode?.insertBefore(element, item.nextSibling);
}

/** The page's own preview; undefined if it gives none. */
function showCustom(item: HTMLElement, kind: PreviewKind): Floating | undefined {
  const content = customContent(item, kind);
  if (!content?.nodeType) {
    warn(
      setterOf(item, previewOf),
      'finds no <template> or element for its preview. It takes lift, move, clone, none, a selector or a function.',
    );
    return undefined;
  }
  const wrapper = item.ownerDocument.createElement('div');
  // An element of the page's would be taken from its place, so it is cloned.
  wrapper.append(content.isConnected ? paintPicture(content as HTMLElement, 'show').element : content);
  wrapper.inert = true;
  wrapper.toggleAttribute('drag-preview');
  markAsKitNode(wrapper);
  placeBeside(item, wrapper);
  return new Floating(wrapper, { originalOf: null });
}

function showClone(drag: Drag, item: HTMLElement): Floating {
  const picture = paintPicture(item, 'show');
  const { element, originals } = picture;
  const named = [...originals.values()].filter((original) => original.hasAttribute('id')).slice(0, MOST_NAMED);
  placeBeside(item, element);
  matchLooks(picture, (original) => named.includes(original));
  // A virtualiser places its rows with a transform, which is no part of their looks.
  if (drag.isRecyclable) inlineStyleOf(element).transform = 'none';
  element.toggleAttribute('drag-preview');
  const floating = new Floating(element, { originalOf: (part) => originals.get(part) ?? part });
  copyScrollPositions(picture);
  return floating;
}

/** A clone follows the pointer, or else `custom`, while the item stays. */
function standIn(drag: Drag, dragged: DraggedItem, custom?: Floating): Preview {
  const { element: item, home } = dragged;
  const floating = custom ?? showClone(drag, item);
  const { element } = floating;
  const parent = item.parentNode;
  // A preview of another size is centred on the grabbed point.
  const toGrab = custom ? subtract(drag.pointer, home) : ORIGIN;
  return floatingPreview(drag, floating, {
    findHome: drag.from ? undefined : () => (isRendered(item) ? boxOf(item) : dragged.home),
    follow(position) {
      // A render may have cleared the parent.
      const wasRemoved = !element.isConnected;
      if (wasRemoved) parent?.appendChild(element);
      const hasPageChanged = position.hasPageChanged || wasRemoved;
      moveWithPile(drag, floating, { ...position, centre: add(position.centre, toGrab), hasPageChanged });
    },
    remove() {
      playExit(element, () => {
        floating.putDown();
        element.parentNode?.removeChild(element);
      });
    },
  });
}

function previewKindOf({ item, from, input }: Drag): PreviewKind {
  // The browser draws a native drag's image itself.
  if (input === 'native') return 'none';
  const chosen = previewOf(item);
  if (chosen) return chosen;
  if (isCopied(item)) return 'clone';
  return from || revertOf(item) !== 'never' ? 'lift' : 'move';
}

export function createPreview(drag: Drag, dragged: DraggedItem): Preview {
  if (drag.gesture) return drag.from ? { element: dragged.element } : moveInPlace(drag, dragged);
  const kind = previewKindOf(drag);
  // An SVG shape cannot be a popover.
  if (!('showPopover' in drag.item)) return moveInPlace(drag, dragged);
  if (drag.from && dragged !== drag.held) return pilePreview(drag, dragged, kind);
  if (kind === 'none') return { element: dragged.element };
  if (kind === 'clone') return standIn(drag, dragged);
  if (kind !== 'lift' && kind !== 'move') return standIn(drag, dragged, showCustom(dragged.element, kind));
  if (keepsOriginal(drag)) return standIn(drag, dragged);
  if (drag.from) return liftFromList(drag, dragged, kind);
  return kind === 'lift' ? liftFreeItem(drag, dragged) : moveInPlace(drag, dragged);
}
