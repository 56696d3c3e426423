// Chromium sorts the whole page into layers again whenever an element's `translate` changes, since it may now overlap
// others. For an element with an animation it assumes the worst once, and from then on only moves that one layer.
import { builtIn } from './built-ins.js';
import { KIT_ANIMATION } from './transitions.js';

/** Says that an element in front of all others will move in every frame. Returns a function that takes that back. */
export function hintAtMotion(element: HTMLElement): () => void {
  // Paused within its delay, the animation changes nothing.
  const animation = builtIn(element, 'animate').call(
    element,
    { translate: ['0px', '0px'] },
    { id: KIT_ANIMATION, delay: 1, duration: 0 },
  );
  animation.pause();
  return () => animation.finish();
}
