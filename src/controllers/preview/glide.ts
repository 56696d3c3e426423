// Motion is a passing offset from where the layout has put an element, so nothing ever waits for it.
import { type Box, boxAt } from '../../geometry/box.js';
import { type Point, ORIGIN, add, distance, subtract, times, untransform } from '../../geometry/vector.js';
import { boxOf, spaceOf, styleOf } from '../core/space.js';
import { lineage, parentOf, windowOf } from '../core/tree.js';

const DURATION_MS = 150;
const EASING = 'cubic-bezier(.2,0,0,1)';

interface Motion {
  animation: Animation;
  from: Point;
  to: Point;
  onStop?(): void;
}

const motions = new Map<HTMLElement, Motion>();

function offsetOf(element: HTMLElement): Point {
  const motion = motions.get(element);
  return motion
    ? add(
        motion.from,
        times(subtract(motion.to, motion.from), motion.animation.effect!.getComputedTiming().progress ?? 1),
      )
    : ORIGIN;
}

/** Where an element lies without its own motion and that of its ancestors. */
export function restingBox(element: HTMLElement): Box {
  let box = boxOf(element);
  // No ancestor carries what is in the top layer.
  for (let each = motions.size ? element : undefined; each; each = each.popover ? undefined : parentOf(each)) {
    if (motions.has(each)) box = boxAt(subtract(box, offsetOf(each)), box.size);
  }
  return box;
}

export const isGliding = (): boolean =>
  [...motions.values()].some(({ animation }) => animation.playState === 'running');

export function stopMotion(element: HTMLElement): void {
  const motion = motions.get(element);
  motions.delete(element);
  motion?.animation.cancel();
  motion?.onStop?.();
}

export const finishMotion = (): void => [...motions.keys()].forEach(stopMotion);

export function durationOf(element: Element): number {
  const time = styleOf(element).getPropertyValue('--drag-duration').trim();
  const ms = parseFloat(time) * (/\ds$/i.test(time) ? 1000 : 1);
  return windowOf(element).matchMedia('(prefers-reduced-motion)').matches ? 0 : ms >= 0 ? ms : DURATION_MS;
}

/** Does the reading for a slide between two viewport offsets, and returns a function that starts it. It stays at `to`. */
export function prepareSlide(element: HTMLElement, from: Point, to = ORIGIN, onStop?: () => void): () => void {
  const space = spaceOf(element);
  const style = styleOf(element);
  const easing = style.getPropertyValue('--drag-easing');
  const timing: KeyframeAnimationOptions = {
    duration: durationOf(element),
    easing: CSS.supports('animation-timing-function', easing) ? easing : EASING,
    fill: distance(to) ? 'both' : 'none',
    // Only a replacing animation runs off the main thread.
    composite:
      (motions.get(element)?.animation.effect as KeyframeEffect | undefined)?.composite ??
      (style.translate === 'none' ? 'replace' : 'add'),
  };
  const translate = [from, to].map((offset) => untransform(space, offset)).map(({ x, y }) => `${x}px ${y}px`);
  return () => {
    stopMotion(element);
    const animation = element.animate({ translate }, timing);
    motions.set(element, { animation, from, to, onStop });
    animation.onfinish = animation.oncancel = () => {
      if (!distance(to) && motions.get(element)?.animation === animation) stopMotion(element);
    };
  };
}

/** For an element that is about to jump: a slide from `back`, where it lay before, that takes up any motion under way. */
export const prepareGlide = (element: HTMLElement, back: Point, to?: Point): (() => void) =>
  prepareSlide(element, add(back, offsetOf(element)), to);

/** Makes a change to the layout while `elements` glide to their new places. `change` may return offsets at which some are to stay. */
export function glide(elements: HTMLElement[], change: () => Map<HTMLElement, Point> | void): void {
  const before = new Map(elements.map((element) => [element, restingBox(element)]));
  const nudges = change() ?? new Map<HTMLElement, Point>();
  const shifts = new Map<HTMLElement, Point>();
  for (const element of new Set([...elements, ...nudges.keys()])) {
    const [old, now] = [before.get(element), restingBox(element)];
    shifts.set(element, old && distance(old.size) && distance(now.size) ? subtract(old, now) : ORIGIN);
  }
  const hasNesting = new Set(elements.map(parentOf)).size > 1;
  const starts = [...shifts].map(([element, total]) => {
    if (!distance(total) && !nudges.has(element) && !motions.has(element) && !hasNesting) return undefined;
    // A nested item is carried along by the one around it.
    const outer = lineage(element)
      .slice(1)
      .find((ancestor) => shifts.has(ancestor));
    const shift = subtract(total, shifts.get(outer!) ?? ORIGIN);
    const to = nudges.get(element) ?? ORIGIN;
    const hasMoved = distance(shift) > 0.5 || distance(to, motions.get(element)?.to) > 0.5;
    return hasMoved && prepareGlide(element, shift, to);
  });
  for (const start of starts) if (start) start();
}
