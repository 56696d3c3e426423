import { add, subtract } from '../../geometry/vector.js';
import type { Drag } from '../core/drag.js';
import { isCopied, previewOf } from '../core/item-options.js';
import { attempt } from '../core/listen.js';
import { setterOf, warn } from '../core/option.js';
import type { Load, Preview, PreviewKind } from '../core/parts.js';
import { kitNodes } from '../core/registry.js';
import { boxOf } from '../core/space.js';
import { findNear } from '../core/tree.js';
import { Gap } from './gap.js';
import { type Lifted, lift } from './lift.js';
import { lookAlike } from './look-alike.js';

const PILE_DEPTH = 3;
const PILE_STEP = 4;

/** An item that no pointer holds glides from step to step. */
const follower =
  (drag: Drag, lifted: Lifted): Preview['follow'] =>
  (_, centre, isUnchanged) => {
    const glides = drag.leader === 'place' || drag.signal.aborted;
    lifted.moveTo(centre, glides, isUnchanged);
    if (drag.from) for (const { view } of drag.loads) view.trail?.(centre, glides, isUnchanged);
  };

/** In a list, the first few of the other items fly into a pile behind the held one. The rest are only hidden. */
function gatherBehind(drag: Drag, load: Load, isLifted: boolean): Preview {
  const depth = drag.loads.filter((each) => each !== drag.lead).indexOf(load);
  if (!isLifted || depth >= PILE_DEPTH)
    return {
      get shown() {
        return drag.previewElement;
      },
    };
  const lifted = lift(load.element, { state: 'dragging', gap: load.gap });
  const fan = PILE_STEP * (Math.min(PILE_DEPTH, drag.loads.length - 1) - depth);
  let hasArrived = false;
  lifted.moveTo(load.home);
  return {
    shown: load.element,
    isOutOfFlow: true,
    trail(centre, glides, isUnchanged) {
      lifted.moveTo(add(centre, { x: fan, y: fan }), glides || !hasArrived, isUnchanged);
      hasArrived = true;
    },
    dispose: lifted.putDown,
  };
}

function liftItem(drag: Drag, { element, home, gap: listGap }: Load, onTop: boolean): Preview {
  // A list's gaps are the placer's. A free item needs one to hold its room and to show where its home has scrolled to.
  const gap = drag.from ? undefined : new Gap(element);
  const lifted = lift(element, { onTop, passive: drag.isHeld || !!drag.from, state: 'dragging', gap: gap ?? listGap });
  gap?.element.style.setProperty('visibility', 'hidden');
  const fromGap = gap && subtract(home, boxOf(gap.element));
  return {
    shown: element,
    gap,
    isOutOfFlow: true,
    findHome: fromGap && (() => add(boxOf(gap.element), fromGap)),
    follow: follower(drag, lifted),
    dispose() {
      gap?.remove();
      lifted.putDown();
    },
  };
}

function customPreview(item: HTMLElement, kind: PreviewKind): HTMLElement | undefined {
  const template = typeof kind === 'string' && (findNear(item, kind) as HTMLTemplateElement | null)?.content;
  const content = template
    ? item.ownerDocument.importNode(template, true)
    : typeof kind === 'function' && attempt(() => kind(item));
  // An element of the page's would be taken from its place, so it is cloned.
  if (content && content.nodeType) {
    const wrapper = item.ownerDocument.createElement('div');
    wrapper.append(content.isConnected ? lookAlike(content as HTMLElement) : content);
    wrapper.inert = true;
    kitNodes.add(wrapper);
    return wrapper;
  }
  warn(
    setterOf(item, previewOf),
    'finds no <template> or element for its preview. It takes lift, move, clone, none, a selector or a function.',
  );
  return undefined;
}

function standIn(drag: Drag, { element, home }: Load, kind: PreviewKind): Preview {
  const custom = kind !== 'clone' ? customPreview(element, kind) : undefined;
  const shown = custom ?? lookAlike(element);
  const parent = element.parentNode!;
  shown.toggleAttribute('drag-preview');
  if (element.slot) shown.slot = element.slot;
  // A virtualiser places its rows with a transform, which is no part of their looks.
  if (drag.outlivesRow) shown.style.transform = 'none';
  element.after(shown);
  const lifted = lift(shown, { model: custom ? null : element });
  const follow = follower(drag, lifted)!;
  // A preview of another size is centred on the grabbed point.
  const toGrab = subtract(custom ? drag.pointer : home, home);
  return {
    shown,
    findHome: drag.from ? undefined : () => boxOf(element),
    follow(travel, centre, isUnchanged) {
      // A render may have cleared the parent.
      if (!shown.isConnected) parent.append(shown);
      follow(travel, add(centre, toGrab), isUnchanged);
    },
    dispose() {
      lifted.putDown();
      shown.remove();
    },
  };
}

export function createPreview(drag: Drag, load: Load, kind: PreviewKind): Preview {
  const keepsOriginal = isCopied(drag.item) || drag.outlivesRow;
  if (drag.from && load !== drag.lead) return gatherBehind(drag, load, kind === 'lift' && !keepsOriginal);
  if (kind === 'none') return { shown: load.element };
  if (kind !== 'lift' && kind !== 'move') return standIn(drag, load, kind);
  return keepsOriginal ? standIn(drag, load, 'clone') : liftItem(drag, load, kind === 'lift');
}
