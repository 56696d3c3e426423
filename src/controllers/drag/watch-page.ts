import { swallow } from '../../dom/input-events.js';
import { listen } from '../../dom/listen.js';
import { lineage, rootOf, windowOf } from '../../dom/tree.js';
import { keys } from '../model/keys.js';
import type { Drag } from './drag.js';
import type { Measurements } from './measurements.js';

/** A render may restyle the held item, or strip what the kit has set on it. Its content may change its size. */
function watchItem(drag: Drag): void {
  if (drag.isHeadless) return;
  const mutations = new MutationObserver(() => drag.pageChanged('thorough'));
  mutations.observe(drag.item, { attributeFilter: ['dragging', 'class', 'hidden'] });
  const resizes = new ResizeObserver(() => drag.pageChanged('thorough'));
  // A gesture changes the size itself, in every frame.
  if (!drag.gesture) resizes.observe(drag.previewElement);
  drag.signal.addEventListener('abort', () => {
    mutations.disconnect();
    resizes.disconnect();
  });
}

/** Listens, until the drag ends, for what cancels it and for what moves the page under it. */
export function watchPage(drag: Drag, measurements: Measurements): void {
  const { item, signal } = drag;
  const view = windowOf(item);
  const cancel = (): void => drag.cancel();
  const onKey = (event: KeyboardEvent): void => {
    if (!keys.cancel.includes(event.key)) return;
    swallow(event);
    cancel();
  };
  listen(view, 'keydown', onKey, signal);
  // A native drag is meant to leave the window.
  if (drag.input !== 'native') {
    view.addEventListener('blur', cancel, { signal });
    listen(view, 'visibilitychange', cancel, signal);
  }
  const onScroll = ({ target }: Event): void => {
    if (measurements.isBehindScrollOf(target)) drag.pageChanged();
  };
  listen(view, 'resize', () => drag.pageChanged(), signal);
  // These events do not leave their shadow root.
  for (const root of new Set([view, ...lineage(item).map(rootOf)])) {
    // A <details> that closes hides the item, and changes no size.
    listen(root, 'toggle', () => drag.pageChanged('thorough'), signal);
    listen(root, 'scroll', onScroll, signal);
  }
  watchItem(drag);
}
