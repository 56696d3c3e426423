// A free item's offset: a `translate` that is added to any the author gave it.
import { type Point, AXES, ORIGIN, rounded, subtract, untransform } from '../../geometry/vector.js';
import { xOf, yOf } from './item-options.js';
import { controllers, dragOf } from './registry.js';
import { boxOf, spaceOf, styleOf } from './space.js';
import { containerOf } from './tree.js';

type Offset = Record<'x' | 'y', number | string>;

/** Never defined: it marks the declaration as the kit's, also in markup that was saved or cloned with it. */
const MARK = '--drag-offset';

const authored = new WeakMap<Element, { inline: string; parts: string[] }>();

/** The author's transitions would make what the kit sets lag behind the pointer. */
export function skipTransitions(element: Element, properties: RegExp): void {
  for (const animation of element.getAnimations())
    if (properties.test((animation as CSSTransition).transitionProperty ?? '')) animation.finish();
}

export function dropEmptyStyle(element: Element): void {
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}

export function showOffset(item: HTMLElement, offset: Offset): void {
  const { style } = item;
  let own = authored.get(item);
  const isMarked = style.translate.includes(MARK);
  if (!offset.x && !offset.y) {
    if (!isMarked) return;
    authored.delete(item);
    style.translate = own?.inline ?? '';
    dropEmptyStyle(item);
  } else {
    if (!own) {
      if (isMarked) style.translate = '';
      skipTransitions(item, /translate/);
      authored.set(
        item,
        (own = { inline: style.translate, parts: styleOf(item).translate.match(/calc\(.*?\)|[-\d]\S*/g) ?? [] }),
      );
    }
    const sums = AXES.map(
      (axis, i) => `calc(${own!.parts[i] ?? '0px'} + ${offset[axis]}${typeof offset[axis] === 'number' ? 'px' : ''})`,
    );
    style.translate = `var(${MARK},${sums.join(' ')})`;
  }
  skipTransitions(item, /translate/);
}

const writtenOffset = (item: Element): Offset => (containerOf(item) ? ORIGIN : { x: xOf(item), y: yOf(item) });

export const showRest = (item: HTMLElement): void => showOffset(item, writtenOffset(item));

/** The offset at which an item rests, in pixels. Other lengths are measured. */
export function restOf(item: HTMLElement): Point {
  const offset = writtenOffset(item);
  if (typeof offset.x === 'number' && typeof offset.y === 'number') return offset as Point;
  const known = item.isConnected ? dragOf(item)?.loads.find(({ element }) => element === item)?.rest : ORIGIN;
  if (known) return known;
  const [without, moved] = [ORIGIN, offset].map((trial) => {
    showOffset(item, trial);
    return boxOf(item);
  });
  return rounded(untransform(spaceOf(item), subtract(moved, without)));
}

/** Null takes the offset away. */
export function writeRest(item: HTMLElement, offset: Point | null): void {
  const controller = controllers.get(item);
  for (const axis of controller ? AXES : []) controller!.setOption(axis === 'x' ? xOf : yOf, offset?.[axis]);
  showRest(item);
}
