// An app may render a drop after the preview has ended, or twice. Each time it may take the focused node away.
import { renderWatchers } from '../core/hold.js';
import { itemOn, valueOf } from '../core/item.js';
import { listen } from '../core/listen.js';
import { equip } from '../core/move-control.js';
import { pathOf } from '../core/tree.js';
import { type Container, liveContainers } from './container.js';

/** Gives lost focus back to the item of this value, until the user turns to something else. It keeps no element alive. */
export function followFocus(page: Document, value: string, places: WeakSet<Container>): void {
  const stopper = new AbortController();
  const regain = (): void => {
    if (page.activeElement !== page.body) return;
    const item = [...liveContainers]
      .flatMap((container) => (places.has(container) ? container.members : []))
      .find((each) => valueOf(each) === value);
    if (item) equip(item).focus({ preventScroll: true });
  };
  renderWatchers.add(regain);
  listen(
    page,
    'pointerdown focusin drag-start',
    (event) => {
      const item = event.type === 'focusin' && itemOn(pathOf(event));
      if (item && valueOf(item) === value) return;
      renderWatchers.delete(regain);
      stopper.abort();
    },
    stopper.signal,
  );
}
