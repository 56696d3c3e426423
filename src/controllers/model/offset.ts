// A free item's offset: a `translate` that is added to any that the author gave it.
import { addToTranslate, hasAnimatedTranslate } from '../../dom/added-translate.js';
import { inlineStyleOf } from '../../dom/built-ins.js';
import { boxOf, spaceOf, styleOf } from '../../dom/space.js';
import { dropEmptyStyle } from '../../dom/styles.js';
import { skipTransitions } from '../../dom/transitions.js';
import { type Point, ORIGIN, distance, rounded, subtract, untransform } from '../../geometry/vector.js';
import type { PositionDetail } from '../../types/events.js';
import { engine, isDragged } from './engine-link.js';
import { emit } from './events.js';
import { xOf, yOf } from './item-options.js';
import { containerOf, controllers } from './registry.js';

/** In pixels, or as any CSS length. */
type Offset = Record<'x' | 'y', number | string>;

interface AuthoredTranslate {
  inline: string;
  /** The computed length for each axis. */
  lengths: string[];
}

/** Never defined: it marks the declaration as the kit's, also in markup that was saved or cloned with it. */
const MARK = '--drag-offset';

const authored = new WeakMap<Element, AuthoredTranslate>();
const starts = new WeakMap<Element, Point>();
let styleObserver: MutationObserver | undefined;

const showsOffset = (item: HTMLElement): boolean => inlineStyleOf(item).translate.includes(MARK);

function authoredTranslateOf(item: HTMLElement): AuthoredTranslate {
  const known = authored.get(item);
  if (known) return known;
  if (showsOffset(item)) inlineStyleOf(item).translate = '';
  skipTransitions(item, /translate/);
  const lengths = styleOf(item).translate.match(/calc\(.*?\)|[-\d]\S*/g) ?? [];
  const translate = { inline: inlineStyleOf(item).translate, lengths };
  authored.set(item, translate);
  return translate;
}

const withUnit = (length: number | string): string => (typeof length === 'number' ? `${length}px` : length);

function writeOffset(item: HTMLElement, { x, y }: Offset): void {
  const [ownX = '0px', ownY = '0px'] = authoredTranslateOf(item).lengths;
  inlineStyleOf(item).translate = `var(${MARK},calc(${ownX} + ${withUnit(x)}) calc(${ownY} + ${withUnit(y)}))`;
  skipTransitions(item, /translate/);
}

function eraseOffset(item: HTMLElement): void {
  if (!showsOffset(item)) return;
  inlineStyleOf(item).translate = authored.get(item)?.inline ?? '';
  authored.delete(item);
  dropEmptyStyle(item);
  skipTransitions(item, /translate/);
}

export function showOffset(item: HTMLElement, offset: Offset): void {
  const { x, y } = offset;
  if (!x && !y) {
    addToTranslate(item, undefined);
    eraseOffset(item);
  } else if (hasAnimatedTranslate(item)) {
    eraseOffset(item);
    addToTranslate(item, `${withUnit(x)} ${withUnit(y)}`);
  } else writeOffset(item, offset);
}

const writtenOffset = (item: Element): Offset => (containerOf(item) ? ORIGIN : { x: xOf(item), y: yOf(item) });

/** A morph, or a script that writes the whole `style`, leaves the inline styles as the author has them. */
function restoreWipedOffsets(records: MutationRecord[]): void {
  for (const { target } of records) {
    const item = target as HTMLElement;
    if (authored.get(item)?.inline === inlineStyleOf(item).translate && !isDragged(item)) showRestingOffset(item);
  }
}

/** Call it before the kit or the user first moves an item: up to then, the page is still setting it up. */
export function rememberStart(item: HTMLElement): void {
  if (!starts.has(item)) starts.set(item, restingOffsetOf(item));
}

function showWhetherMoved(item: HTMLElement): void {
  const start = starts.get(item);
  if (start) item.toggleAttribute('moved', !containerOf(item) && distance(restingOffsetOf(item), start) > 0);
}

export function showRestingOffset(item: HTMLElement): void {
  showWhetherMoved(item);
  showOffset(item, writtenOffset(item));
  if (!authored.has(item)) return;
  styleObserver ??= new MutationObserver(restoreWipedOffsets);
  styleObserver.observe(item, { attributeFilter: ['style'] });
}

function measureOffset(item: HTMLElement, offset: Offset): Point {
  showOffset(item, ORIGIN);
  const without = boxOf(item);
  showOffset(item, offset);
  return rounded(untransform(spaceOf(item), subtract(boxOf(item), without)));
}

/** The offset at which an item rests, in pixels. Other lengths are measured. */
export function restingOffsetOf(item: HTMLElement): Point {
  const { x, y } = writtenOffset(item);
  if (typeof x === 'number' && typeof y === 'number') return { x, y };
  if (!item.isConnected) return ORIGIN;
  return engine?.startOffsetOf?.(item) ?? measureOffset(item, { x, y });
}

/** Null takes the offset away. */
export function setRestingOffset(item: HTMLElement, offset: Point | null): void {
  const controller = controllers.get(item);
  rememberStart(item);
  controller?.setOption(xOf, offset?.x);
  controller?.setOption(yOf, offset?.y);
  showRestingOffset(item);
  // It is about to join a container.
  if (!offset) item.removeAttribute('moved');
}

export function reportPosition(item: HTMLElement, reason: PositionDetail['reason']): void {
  emit(item, 'position-change', { ...restingOffsetOf(item), reason });
}
