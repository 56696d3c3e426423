// An animation of the page's outranks inline styles, so an offset from it has to be an animation too, added on top.
import { builtIn } from './built-ins.js';
import { KIT_ANIMATION } from './transitions.js';

const additions = new WeakMap<Element, Animation>();

function movesElement(animation: Animation): boolean {
  if (animation.id === KIT_ANIMATION || 'transitionProperty' in animation) return false;
  return (animation.effect as KeyframeEffect).getKeyframes().some((keyframe) => 'translate' in keyframe);
}

/** Whether an element's `translate` is animated by the page, or was when something was last added to it. */
export const hasAnimatedTranslate = (element: Element): boolean =>
  additions.has(element) || !!element.getAnimations?.().some(movesElement);

/** Adds lengths to whatever `translate` an element has. Undefined takes them away. */
export function addToTranslate(element: Element, lengths: string | undefined): void {
  additions.get(element)?.cancel();
  additions.delete(element);
  if (!lengths) return;
  const timing: KeyframeAnimationOptions = { id: KIT_ANIMATION, fill: 'both', composite: 'add' };
  const animation = builtIn(element, 'animate').call(element, { translate: [lengths, lengths] }, timing);
  animation.persist();
  additions.set(element, animation);
}
