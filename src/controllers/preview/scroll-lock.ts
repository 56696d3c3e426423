// `auto-scroll="lock"`: nothing scrolls while a pointer holds the item.
import { listen, preventDefault } from '../../dom/listen.js';
import { isScroller, pageScrollerOf } from '../../dom/space.js';
import { ancestorsOf, rootOf, windowOf } from '../../dom/tree.js';
import type { Drag } from '../drag/drag.js';
import { autoScrollOf } from '../model/item-options.js';

const SCROLL_KEYS = /^(Arrow|Page|Home$|End$| $)/;

export function lockScrollingIfAsked({ item, signal }: Drag): void {
  const isLocked = (): boolean => autoScrollOf(item) === 'lock';
  if (!isLocked()) return;
  const view = windowOf(item);
  const refuse = (event: Event): void => {
    if (isLocked() && (event.type !== 'keydown' || SCROLL_KEYS.test((event as KeyboardEvent).key))) {
      preventDefault(event);
    }
  };
  listen(view, 'wheel touchmove keydown', refuse, signal);

  // What no listener can prevent, such as a fling or a script, is taken back.
  const scrollers = [...ancestorsOf(item).filter(isScroller), pageScrollerOf(item)];
  const positions = scrollers.map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }));
  const scrollBack = (): void => {
    if (!isLocked()) return;
    for (const { element, left, top } of positions) element.scrollTo({ left, top, behavior: 'instant' });
  };
  for (const root of new Set([view, ...scrollers.map(rootOf)])) listen(root, 'scroll', scrollBack, signal);
}
