import { listen, swallow } from '../../dom/listen.js';
import { lineage, rootOf, windowOf } from '../../dom/tree.js';
import { keys } from '../model/keys.js';
import type { Drag } from './drag.js';

/** Listens, until the drag ends, for what cancels it and for what moves the page under it. */
export function watchPage(drag: Drag): void {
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
  // Scroll events do not leave their shadow root.
  for (const root of new Set([view, ...lineage(item).map(rootOf)])) {
    listen(root, 'scroll resize', () => drag.pageChanged(), signal);
  }
}
