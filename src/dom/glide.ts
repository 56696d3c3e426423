// Motion is a passing offset from where the layout has put an element, so nothing ever waits for it.
import { type Box, boxAt } from '../geometry/box.js';
import { type Point, ORIGIN, add, distance, subtract, times, untransform } from '../geometry/vector.js';
import { builtIn } from './built-ins.js';
import { boxOf, spaceOf, styleOf } from './space.js';
import { KIT_ANIMATION } from './transitions.js';
import { ancestorsOf, parentOf, windowOf } from './tree.js';

const DURATION_MS = 150;
const EASING = 'cubic-bezier(.2,0,0,1)';
/** A shorter way than this is not worth an animation. */
const LEAST_MOVE = 0.5;

/** A way between two viewport offsets from an element's place in the layout. It stays at `to`. */
export interface Slide {
  from: Point;
  to?: Point;
  onStop?: () => void;
}

/** Offsets, in viewport pixels, at which elements are to stay. */
export type Nudges = Map<HTMLElement, Point>;

interface Motion extends Slide {
  to: Point;
  animation: Animation;
  composite: CompositeOperation;
}

const motions = new Map<HTMLElement, Motion>();

function offsetOf(element: HTMLElement): Point {
  const motion = motions.get(element);
  if (!motion) return ORIGIN;
  const progress = motion.animation.effect?.getComputedTiming().progress ?? 1;
  return add(motion.from, times(subtract(motion.to, motion.from), progress));
}

/** Where an element lies without its own motion and that of its ancestors. */
export function restingBox(element: HTMLElement): Box {
  let box = boxOf(element);
  if (!motions.size) return box;
  for (let each: HTMLElement | undefined = element; each; each = parentOf(each)) {
    if (motions.has(each)) box = boxAt(subtract(box, offsetOf(each)), box.size);
    // No ancestor carries what is in the top layer.
    if (each.popover) break;
  }
  return box;
}

export const isGliding = (): boolean =>
  [...motions.values()].some(({ animation }) => animation.playState === 'running');

export function stopMotion(element: HTMLElement): void {
  const motion = motions.get(element);
  if (!motion) return;
  motions.delete(element);
  motion.animation.cancel();
  motion.onStop?.();
}

/** Ends all animations at once, so that what is measured next is at rest. */
export function stopAllMotion(): void {
  for (const element of [...motions.keys()]) stopMotion(element);
}

export function durationOf(element: Element): number {
  if (windowOf(element).matchMedia('(prefers-reduced-motion)').matches) return 0;
  const time = styleOf(element).getPropertyValue('--drag-duration').trim();
  const isInSeconds = /\ds$/i.test(time);
  const ms = parseFloat(time) * (isInSeconds ? 1000 : 1);
  return ms >= 0 ? ms : DURATION_MS;
}

function easingOf(element: Element): string {
  const easing = styleOf(element).getPropertyValue('--drag-easing');
  return easing && CSS.supports('animation-timing-function', easing) ? easing : EASING;
}

/** Does the reading for a slide, and returns a function that starts it. So many can be read before any is written. */
export function prepareSlide(element: HTMLElement, { from, to = ORIGIN, onStop }: Slide): () => void {
  const space = spaceOf(element);
  const stays = distance(to) > 0;
  // Only a replacing animation runs off the main thread.
  const composite = motions.get(element)?.composite ?? (styleOf(element).translate === 'none' ? 'replace' : 'add');
  const timing: KeyframeAnimationOptions = {
    id: KIT_ANIMATION,
    duration: durationOf(element),
    easing: easingOf(element),
    fill: stays ? 'both' : 'none',
    composite,
  };
  const translate = [from, to].map((offset) => untransform(space, offset)).map(({ x, y }) => `${x}px ${y}px`);
  return () => {
    stopMotion(element);
    const animation = builtIn(element, 'animate').call(element, { translate }, timing);
    const forget = (): void => {
      if (!stays && motions.get(element)?.animation === animation) stopMotion(element);
    };
    motions.set(element, { animation, composite, from, to, onStop });
    animation.onfinish = forget;
    animation.oncancel = forget;
  };
}

/** For an element that is about to jump: a slide from `back`, where it lay before, that takes up any motion under way. */
export const prepareGlide = (element: HTMLElement, back: Point, to?: Point): (() => void) =>
  prepareSlide(element, { from: add(back, offsetOf(element)), to });

/** The way back to where an element was; none if it has only just come or gone. */
function wayBack(element: HTMLElement, before: Box | undefined): Point {
  const now = restingBox(element);
  return before && distance(before.size) && distance(now.size) ? subtract(before, now) : ORIGIN;
}

/** Makes a change to the layout while `elements` glide to their new places. */
export function glide(elements: HTMLElement[], change: () => Nudges | void): void {
  const boxesBefore = new Map(elements.map((element) => [element, restingBox(element)]));
  const nudges = change() ?? new Map<HTMLElement, Point>();
  const waysBack = new Map<HTMLElement, Point>();
  for (const element of new Set([...elements, ...nudges.keys()])) {
    waysBack.set(element, wayBack(element, boxesBefore.get(element)));
  }

  const hasNesting = new Set(elements.map(parentOf)).size > 1;
  const starts: (() => void)[] = [];
  for (const [element, total] of waysBack) {
    const isUntouched = !distance(total) && !nudges.has(element) && !motions.has(element);
    if (isUntouched && !hasNesting) continue;
    // A nested element is carried along by the one around it.
    const carried = ancestorsOf(element)
      .map((ancestor) => waysBack.get(ancestor))
      .find(Boolean);
    const back = subtract(total, carried ?? ORIGIN);
    const to = nudges.get(element) ?? ORIGIN;
    const hasMoved = distance(back) > LEAST_MOVE || distance(to, motions.get(element)?.to) > LEAST_MOVE;
    if (hasMoved) starts.push(prepareGlide(element, back, to));
  }
  for (const start of starts) start();
}
