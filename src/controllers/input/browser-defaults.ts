// What the browser would do with a press and its release, and must not when they are a drag.
import { swallow } from '../../dom/input-events.js';
import { listen, pathOf, preventDefault } from '../../dom/listen.js';
import { INTERACTIVE } from '../model/move-control.js';

/** The click that follows a release comes within this time. */
const CLICK_MS = 80;

/** Keeps the click that follows a gesture's release from the page. */
export function swallowNextClick(view: Window): void {
  const done = new AbortController();
  const swallowReal = (event: Event): void => {
    if (event.isTrusted) swallow(event);
  };
  listen(view, 'click auxclick contextmenu', swallowReal, done.signal);
  listen(view, 'touchend', preventDefault, done.signal);
  listen(view, 'pointerdown keydown', () => done.abort(), done.signal);
  setTimeout(() => done.abort(), CLICK_MS);
}

/**
 * While a press may become a text selection, Chromium makes a hit test for every move, which walks all of a long list.
 * Preventing the press stops that, and what else it would have done is done here.
 */
export function pressWithoutSelecting(event: MouseEvent): void {
  const path = pathOf(event);
  const isPlainPress = event.button === 0 && !event.shiftKey && event.detail <= 1;
  if (!isPlainPress || path.some((element) => element.matches(INTERACTIVE))) return;
  preventDefault(event);
  const page = path[0].ownerDocument;
  page.getSelection()?.removeAllRanges();
  const focusable = path.find((element) => element.hasAttribute('tabindex'));
  if (focusable) focusable.focus({ preventScroll: true, focusVisible: false });
  else (page.activeElement as HTMLElement | null)?.blur();
}

export function clearSelection(view: Window): void {
  const selection = view.getSelection();
  if (!selection?.isCollapsed) selection?.removeAllRanges();
}
