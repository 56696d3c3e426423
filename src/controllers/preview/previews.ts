// What follows the pointer, for each value of `preview`.
import { attempt } from '../../dom/attempt.js';
import { kitNodes } from '../../dom/kit-nodes.js';
import { boxOf } from '../../dom/space.js';
import { findNear } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import { ORIGIN, add, subtract } from '../../geometry/vector.js';
import type { SharedOptions } from '../../types/options.js';
import { lookAlike } from '../drag/clones.js';
import type { Drag, DraggedItem, Preview, PreviewPosition } from '../drag/drag.js';
import { isCopied, previewOf, revertOf } from '../model/item-options.js';
import { setterOf } from '../model/option.js';
import { Gap, listGapOf } from './gap.js';
import { Lifted } from './lift.js';
import { moveInPlace } from './move-in-place.js';

const PILE_DEPTH = 3;
const PILE_STEP = 4;

type PreviewKind = NonNullable<SharedOptions['preview']>;

/** An item that no pointer holds glides from step to step. */
const glides = (drag: Drag): boolean => drag.follows === 'place' || drag.hasEnded;

const keepsOriginal = (drag: Drag): boolean => isCopied(drag.item) || drag.isRecyclable;

function moveWithPile(drag: Drag, lifted: Lifted, position: PreviewPosition): void {
  lifted.moveTo(position.centre, { glides: glides(drag), hasPageChanged: position.hasPageChanged });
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
  const lifted = new Lifted(element, { state: 'dragging', gap: listGapOf(dragged) });
  const fan = PILE_STEP * (Math.min(PILE_DEPTH, others.length) - depth);
  let hasArrived = false;
  lifted.moveTo(home);
  return {
    element,
    isLifted: true,
    trail({ centre, hasPageChanged }) {
      lifted.moveTo(add(centre, { x: fan, y: fan }), { glides: glides(drag) || !hasArrived, hasPageChanged });
      hasArrived = true;
    },
    remove: () => lifted.putDown(),
  };
}

function liftFromList(drag: Drag, dragged: DraggedItem, kind: PreviewKind): Preview {
  const { element } = dragged;
  const lifted = new Lifted(element, { staysInParent: kind === 'move', state: 'dragging', gap: listGapOf(dragged) });
  return {
    element,
    isLifted: true,
    follow: (position) => moveWithPile(drag, lifted, position),
    remove: () => lifted.putDown(),
  };
}

/** A hidden gap holds the item's room, and shows where its home has scrolled to. */
function liftFreeItem(drag: Drag, { element, home }: DraggedItem): Preview {
  const gap = new Gap(element);
  const lifted = new Lifted(element, { takesPointer: !drag.hasPointer, state: 'dragging', gap });
  gap.element.style.visibility = 'hidden';
  const fromGap = subtract(home, boxOf(gap.element));
  return {
    element,
    isLifted: true,
    placeholder: gap.element,
    findHome: () => add(boxOf(gap.element), fromGap),
    follow: (position) => moveWithPile(drag, lifted, position),
    remove() {
      gap.remove();
      lifted.putDown();
    },
  };
}

function customContent(item: HTMLElement, kind: PreviewKind): Node | undefined {
  if (typeof kind === 'function') return attempt(() => kind(item));
  const content = (findNear(item, kind) as Partial<HTMLTemplateElement> | null)?.content;
  return content && item.ownerDocument.importNode(content, true);
}

function customPreview(item: HTMLElement, kind: PreviewKind): HTMLElement | undefined {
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
  wrapper.append(content.isConnected ? lookAlike(content as HTMLElement) : content);
  wrapper.inert = true;
  kitNodes.add(wrapper);
  return wrapper;
}

/** A clone follows the pointer, or else `custom`, while the item stays. */
function standIn(drag: Drag, { element: item, home }: DraggedItem, custom?: HTMLElement): Preview {
  const element = custom ?? lookAlike(item);
  const parent = item.parentNode;
  element.toggleAttribute('drag-preview');
  if (item.slot) element.slot = item.slot;
  // A virtualiser places its rows with a transform, which is no part of their looks.
  if (drag.isRecyclable) element.style.transform = 'none';
  item.after(element);
  const lifted = new Lifted(element, { model: custom ? null : item });
  // A preview of another size is centred on the grabbed point.
  const toGrab = custom ? subtract(drag.pointer, home) : ORIGIN;
  return {
    element,
    findHome: drag.from ? undefined : () => boxOf(item),
    follow(position) {
      // A render may have cleared the parent.
      if (!element.isConnected) parent?.append(element);
      moveWithPile(drag, lifted, { ...position, centre: add(position.centre, toGrab) });
    },
    remove() {
      lifted.putDown();
      element.remove();
    },
  };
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
  const kind = previewKindOf(drag);
  // An SVG shape cannot be a popover.
  if (!('showPopover' in drag.item)) return moveInPlace(drag, dragged);
  if (drag.from && dragged !== drag.held) return pilePreview(drag, dragged, kind);
  if (kind === 'none') return { element: dragged.element };
  if (kind === 'clone') return standIn(drag, dragged);
  if (kind !== 'lift' && kind !== 'move') return standIn(drag, dragged, customPreview(dragged.element, kind));
  if (keepsOriginal(drag)) return standIn(drag, dragged);
  if (drag.from) return liftFromList(drag, dragged, kind);
  return kind === 'lift' ? liftFreeItem(drag, dragged) : moveInPlace(drag, dragged);
}
