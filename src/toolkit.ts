// What plug-ins and custom inputs are written with, the built-in ones too.
import type { StartOptions } from './controllers/drag/drag.js';
import { startDrag as start, startItemEngine } from './controllers/engine.js';
import { pickUp as pickUpWith } from './controllers/input/pick-up.js';
import type { ActiveDrag } from './types/plugin.js';

export { renewOffers } from './controllers/access/place-buttons.js';
export { copyItem } from './controllers/commit/copy-item.js';
export { relocate } from './controllers/commit/relocate.js';
export { boundsFrameOf } from './controllers/drag/bounds.js';
export { cellOf } from './controllers/drag/constraints.js';
export { dismiss, isRemovable } from './controllers/drag/dismissal.js';
export type { StartOptions } from './controllers/drag/drag.js';
export { fireFormEvents } from './controllers/drag/form-events.js';
export { clearStates, showState } from './controllers/drag/states.js';
export { swallowNextClick } from './controllers/input/browser-defaults.js';
export { isOnScrollbar } from './controllers/input/ignored.js';
export { clickDuringDrag } from './controllers/input/own-click.js';
export { stepForKey, stepLengthOf, takeKey } from './controllers/input/place-by-key.js';
export { isOnWidget } from './controllers/input/widgets.js';
export { emit } from './controllers/model/events.js';
export { isControlled } from './controllers/model/item-options.js';
export { canDrag, labelOf, valueOf } from './controllers/model/item.js';
export { keys } from './controllers/model/keys.js';
export { locationOf } from './controllers/model/locations.js';
export { translate } from './controllers/model/messages.js';
export { updateMoveControl as moveControlOf } from './controllers/model/move-control.js';
export { defineFlag, defineOption } from './controllers/model/option.js';
export { type Reader, count, keyword, length, selector, text, time } from './controllers/model/readers.js';
export { inPageOrder, isReachable } from './controllers/place/targets.js';
export { glide } from './dom/glide.js';
export { keepStyles } from './dom/kept-styles.js';
export { createKitNode } from './dom/new-nodes.js';
export { listen, listenAfterPage } from './dom/listen.js';
export { announce } from './dom/live-region.js';
export { removeMark, setMark } from './dom/marks.js';
export { boxOf, layoutSizeOf, spaceInside } from './dom/space.js';
export { type StyleLoan, borrowStyle } from './dom/style-loans.js';
export { showOnTop } from './dom/top-layer.js';
export { lineage } from './dom/tree.js';
export { clipBoxOf, visibleBoxOf } from './dom/visible.js';
export { warn } from './dom/warn.js';
export { use } from './elements/use.js';
export * from './toolkit/layouts.js';
export * from './toolkit/frames.js';
export * from './toolkit/handles.js';
export * from './toolkit/offsets.js';
export * from './toolkit/places.js';
export * from './toolkit/queries.js';
export { isDragUnderWay } from './controllers/drag/active-drags.js';
export * from './toolkit/screen.js';
export type * from './types/index.js';

startItemEngine();

/** Starts a drag for a custom input. Undefined if the item cannot move now, or `drag-start` was prevented. */
export const startDrag: (item: HTMLElement, options?: StartOptions) => ActiveDrag | undefined = start;

/** Picks an item up for a key or a click, as its move control does, but asks no `pick` hook. False if it cannot move now. */
export const pickUp = (item: HTMLElement, event: KeyboardEvent | MouseEvent): boolean => pickUpWith(item, event, start);
