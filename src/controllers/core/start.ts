import type { ReactiveControllerHost } from 'lit';
import type { Point } from '../../geometry/vector.js';
import type { DragInput } from '../../types/events.js';
import type { ActiveDrag } from '../../types/plugin.js';
import { keys } from '../input/keys.js';
import { prepareRegion } from './announcer.js';
import { Drag, loadOf } from './drag.js';
import { finishHolds } from './hold.js';
import { askPlugins } from './hooks.js';
import { axisOf, isCopied, previewOf, revertOf } from './item-options.js';
import { canDrag } from './item.js';
import { listen, swallow } from './listen.js';
import { moveInPlace, raiseIfAsked } from './move-preview.js';
import type { Load, Preview } from './parts.js';
import { controllers, dragOf, drags, extensions } from './registry.js';
import { boxOf } from './space.js';
import { containerOf, isWithin, lineage, rootOf, windowOf } from './tree.js';

export interface StartOptions {
  /** What the events report as their `input`. By default `api`. */
  input?: DragInput;
  /** The grabbed point in the viewport, for an input that goes on with `moveTo`. */
  point?: Point;
  sourceEvent?: Event;
}

function previewFor(drag: Drag, load: Load): Preview {
  const { item, from } = drag;
  // The browser draws a native drag's image itself.
  const kind =
    drag.input === 'native'
      ? 'none'
      : (previewOf(item) ?? (isCopied(item) ? 'clone' : from || revertOf(item) !== 'never' ? 'lift' : 'move'));
  const staysInFlow = (kind === 'move' && !from && !isCopied(item)) || !item.showPopover;
  return (!staysInFlow && extensions.createPreview?.(drag, load, kind)) || moveInPlace(drag, load);
}

function watchPage(drag: Drag): void {
  const { item, signal } = drag;
  const view = windowOf(item);
  listen(
    view,
    'keydown',
    (event: KeyboardEvent) => {
      if (!keys.cancel.includes(event.key)) return;
      swallow(event);
      drag.cancel();
    },
    signal,
  );
  // A native drag is meant to leave the window.
  if (drag.input !== 'native') {
    view.addEventListener('blur', () => drag.cancel(), { signal });
    listen(view, 'visibilitychange', () => drag.cancel(), signal);
  }
  // Scroll events do not leave their shadow root.
  for (const root of new Set([view, ...drag.ancestors.map(rootOf)]))
    listen(root, 'scroll resize', () => drag.wake(), signal);
}

export function beginDrag(
  item: HTMLElement,
  { input = 'api', point, sourceEvent }: StartOptions = {},
): Drag | undefined {
  const isBusy = (element: Element): boolean =>
    !canDrag(element) ||
    [...drags].some(({ items }) => items.some((held) => isWithin(held, element) || isWithin(element, held)));
  // An item that was picked up gives way to a new drag.
  for (const other of drags) if (!other.isHeld && input !== 'api') other.cancel();
  if (dragOf(item)?.isReleased) dragOf(item)!.drop();
  if (!item.isConnected || isBusy(item)) return undefined;
  // An item that is still on its way is grabbed where it is seen.
  const seen = boxOf(item);
  finishHolds(item);
  extensions.finishMotion?.();

  const drag = new Drag(item, input, point, seen, sourceEvent ?? null);
  askPlugins((plugin) => plugin.start?.(drag));
  const offered = new Set([...drag.items, item]);
  // The others must be of the held item's kind, and one that lies in another goes along as part of it.
  const canJoin = (element: HTMLElement): boolean =>
    !isBusy(element) &&
    element.getClientRects().length > 0 &&
    !containerOf(element) === !drag.from &&
    !isWithin(item, element) &&
    !lineage(element)
      .slice(1)
      .some((ancestor) => offered.has(ancestor));
  drag.items = [...offered].filter((element) => element === item || canJoin(element));
  drag.loads = drag.items.map((element) => (element === item ? drag.lead : loadOf(element)));
  drags.add(drag);
  if (!drag.fire(item, 'drag-start', true) && !drag.signal.aborted) {
    drags.delete(drag);
    drag.stopper.abort();
    drag.canceled = true;
    askPlugins((plugin) => plugin.end?.(drag));
  }
  if (!item.isConnected) drag.cancel();
  if (drag.signal.aborted) return undefined;

  // A Lit host may render from its controller's `dragging`.
  const update = (): void => (item as Partial<ReactiveControllerHost>).requestUpdate?.();
  update();
  drag.signal.addEventListener('abort', update);
  prepareRegion(item);
  watchPage(drag);
  drag.isHeadless = axisOf(item) === 'none' || (!!controllers.get(item)?.isPlain && !previewOf(item) && !drag.from);
  if (drag.isHeadless && !point) drag.leader = 'offset';
  // The placer reads the list's layout before a preview changes it.
  if (!drag.isHeadless) drag.placer = extensions.createPlacer?.(drag);
  // What is shown last lies on top.
  for (const load of [...drag.loads.filter((each) => each !== drag.lead), drag.lead]) {
    if (!drag.from) raiseIfAsked(load.element);
    if (!drag.isHeadless) load.view = previewFor(drag, load);
    load.element.toggleAttribute('dragging', true);
  }
  drag.placer?.begin();
  drag.advance(true);
  return drag.signal.aborted ? undefined : drag;
}

/** Starts a drag for a custom input. Undefined if the item cannot move now, or `drag-start` was prevented. */
export const startDrag: (item: HTMLElement, options?: StartOptions) => ActiveDrag | undefined = beginDrag;
