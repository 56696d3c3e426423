// Puts the parts of a drag together, and links them to the elements at rest.
// There are three engines, each with more parts, so that a small entry of the package carries no code for lists.
import { stopAllMotion } from '../dom/glide.js';
import { kitNodes } from '../dom/kit-nodes.js';
import { hasStaleMarks, removeStaleMarksIn } from '../dom/marks.js';
import { letTouchesPass } from '../dom/touches.js';
import { isWithin } from '../dom/tree.js';
import { ITEM_UPKEEP, LIST_UPKEEP } from '../upkeep/services.js';
import { listSentenceFor } from './access/list-speech.js';
import { offerPlaceButtons } from './access/place-buttons.js';
import { sentenceFor } from './access/speech.js';
import { freeOutcomeWithCopies } from './commit/copies.js';
import { restoreForm } from './commit/form-restore.js';
import { freeOutcome } from './commit/free-outcome.js';
import { listOutcome } from './commit/list-outcome.js';
import { relocate } from './commit/relocate.js';
import { watchBounds } from './commit/watch-bounds.js';
import { activeDrags, dragOf, draggedItemOf, isDragUnderWay } from './drag/active-drags.js';
import { noteRender } from './drag/app-render.js';
import type { Drag, ListPreview, Parts, StartDrag } from './drag/drag.js';
import { beginDrag } from './drag/start.js';
import { watchFrameOf } from './drag/removed-frames.js';
import { listenAround } from './input/listen-around.js';
import { moveByScript } from './input/move-by-script.js';
import { buttonOf } from './model/component-handles.js';
import { type Engine, linkEngine } from './model/engine-link.js';
import { attendIfFree } from './model/free-items.js';
import { translate } from './model/messages.js';
import { restingOffsetOf, showRestingOffset } from './model/offset.js';
import { controllers } from './model/registry.js';
import { ListPlacer } from './place/placer.js';
import { EdgeScroller } from './preview/auto-scroll.js';
import { GapPreview } from './preview/list-preview.js';
import { moveInPlace } from './preview/move-in-place.js';
import { NO_PREVIEW } from './preview/no-preview.js';
import { createPreview } from './preview/previews.js';
import { lockScrollingIfAsked } from './preview/scroll-lock.js';
import { createScenePreview, hasScene, previewInScene } from './preview/scene.js';
import { settle, settleInPlace } from './preview/settle.js';

interface Assembly {
  /** Of two engines that a page starts, the larger runs. */
  size: number;
  parts: Parts;
  /** What it does for the elements, besides what every engine does. */
  services: Partial<Engine>;
}

function bareAssembly(): Assembly {
  return { size: 1, parts: { sentenceFor, createPreview: moveInPlace, findOutcome: freeOutcome }, services: {} };
}

function itemAssembly(): Assembly {
  const parts: Parts = {
    sentenceFor,
    createPreview,
    findOutcome: freeOutcomeWithCopies,
    createScroller(drag) {
      lockScrollingIfAsked(drag);
      return new EdgeScroller(drag);
    },
    settle,
    stopAllMotion,
  };
  return { size: 2, parts, services: { ...ITEM_UPKEEP, watchBounds } };
}

const createListPreview = (drag: Drag): ListPreview =>
  drag.isHeadless ? NO_PREVIEW : (createScenePreview(drag) ?? new GapPreview(drag));

function listAssembly(): Assembly {
  const parts: Parts = {
    ...itemAssembly().parts,
    sentenceFor: listSentenceFor,
    findOutcome: listOutcome,
    createPlacer: (drag) => new ListPlacer(drag, createListPreview(drag)),
    createPreview: (drag, dragged) => previewInScene(drag, dragged) ?? createPreview(drag, dragged),
    settle: (drag, item, from) => (hasScene(drag) ? settleInPlace(item, from) : settle(drag, item, from)),
    offerPlaceButtons,
  };
  const move: Engine['move'] = (container, item, index) => moveByScript(container, item, index, startDrag);
  return { size: 3, parts, services: { ...LIST_UPKEEP, watchBounds, relocate, restoreForm, move } };
}

let running: Assembly | undefined;

export const startDrag: StartDrag = (item, options) => running && beginDrag(running.parts, item, options);

const commonServices: Engine = {
  translate,
  showRestingOffset,
  restingOffsetOf,
  buttonOf,
  attendIfFree,
  listenAround(host) {
    listenAround(host, startDrag);
    watchFrameOf(host);
    if (hasStaleMarks(host) && host.parentNode) removeStaleMarksIn(host.parentNode);
  },
  isDragUnderWay,
  startOffsetOf: (item) => draggedItemOf(item)?.startOffset,
  cancelWithin(host) {
    for (const drag of activeDrags) {
      const involved = [...drag.items, drag.from?.container, drag.to?.container];
      if (involved.some((element) => isWithin(element, host))) drag.cancel();
    }
  },
  hostRemoved(host) {
    // The kit's own models and probes come and go as it measures.
    if (kitNodes.has(host)) return;
    if (!controllers.has(host)) letTouchesPass(host);
    // A framework may be only moving the node, so the drag looks for itself in the next frame.
    for (const drag of activeDrags) drag.pageChanged();
    if (dragOf(host)) queueMicrotask(noteRender);
  },
  itemsChanged(host) {
    removeStaleMarksIn(host);
    noteRender();
    for (const drag of activeDrags) drag.pageChanged('thorough');
  },
  optionsChanged(host) {
    if (!host.isConnected) return;
    for (const drag of activeDrags) {
      drag.placer?.reconsider();
      drag.pageChanged('thorough');
    }
  },
};

function start(assembly: Assembly): void {
  if (running && running.size >= assembly.size) return;
  running = assembly;
  linkEngine({ ...commonServices, ...assembly.services });
}

/** Moves free items where they stand. */
export const startBareEngine = (): void => start(bareAssembly());

/** Also lifts, copies, scrolls and settles. */
export const startItemEngine = (): void => start(itemAssembly());

/** Also sorts lists and fills zones. */
export const startListEngine = (): void => start(listAssembly());
