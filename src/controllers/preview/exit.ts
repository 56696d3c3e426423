import { builtIn } from '../../dom/built-ins.js';

const animationsOf = (element: Element): Animation[] =>
  builtIn(element, 'getAnimations').call(element, { subtree: true });

const isFinite = (animation: Animation): boolean => animation.effect?.getComputedTiming().endTime !== Infinity;

/** Marks a stand-in as `settling`, and calls `remove` once the animations that this starts have run. */
export function playExit(element: HTMLElement, remove: () => void): void {
  const running = new Set(animationsOf(element));
  element.toggleAttribute('settling', true);
  const exits = animationsOf(element).filter((animation) => !running.has(animation) && isFinite(animation));
  if (exits.length) void Promise.allSettled(exits.map(({ finished }) => finished)).then(remove);
  else remove();
}
