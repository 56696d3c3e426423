// A free item's offset: a `translate` that is added to any that the author gave it.
import { boxOf, spaceOf, styleOf } from '../../dom/space.js';
import { dropEmptyStyle } from '../../dom/styles.js';
import { skipTransitions } from '../../dom/transitions.js';
import { type Point, ORIGIN, rounded, subtract, untransform } from '../../geometry/vector.js';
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
let styleObserver: MutationObserver | undefined;

const showsOffset = (item: HTMLElement): boolean => item.style.translate.includes(MARK);

function authoredTranslateOf(item: HTMLElement): AuthoredTranslate {
  const known = authored.get(item);
  if (known) return known;
  if (showsOffset(item)) item.style.translate = '';
  skipTransitions(item, /translate/);
  const lengths = styleOf(item).translate.match(/calc\(.*?\)|[-\d]\S*/g) ?? [];
  const translate = { inline: item.style.translate, lengths };
  authored.set(item, translate);
  return translate;
}

const withUnit = (length: number | string): string => (typeof length === 'number' ? `${length}px` : length);

export function showOffset(item: HTMLElement, { x, y }: Offset): void {
  if (x || y) {
    const [ownX = '0px', ownY = '0px'] = authoredTranslateOf(item).lengths;
    item.style.translate = `var(${MARK},calc(${ownX} + ${withUnit(x)}) calc(${ownY} + ${withUnit(y)}))`;
  } else if (showsOffset(item)) {
    item.style.translate = authored.get(item)?.inline ?? '';
    authored.delete(item);
    dropEmptyStyle(item);
  } else return;
  skipTransitions(item, /translate/);
}

const writtenOffset = (item: Element): Offset => (containerOf(item) ? ORIGIN : { x: xOf(item), y: yOf(item) });

/** A morph, or a script that writes the whole `style`, leaves the inline styles as the author has them. */
function restoreWipedOffsets(records: MutationRecord[]): void {
  for (const { target } of records) {
    const item = target as HTMLElement;
    if (authored.get(item)?.inline === item.style.translate && !isDragged(item)) showRestingOffset(item);
  }
}

export function showRestingOffset(item: HTMLElement): void {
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
  return engine?.startOffsetOf(item) ?? measureOffset(item, { x, y });
}

/** Null takes the offset away. */
export function setRestingOffset(item: HTMLElement, offset: Point | null): void {
  const controller = controllers.get(item);
  controller?.setOption(xOf, offset?.x);
  controller?.setOption(yOf, offset?.y);
  showRestingOffset(item);
}

export function reportPosition(item: HTMLElement, reason: PositionDetail['reason']): void {
  emit(item, 'position-change', { ...restingOffsetOf(item), reason });
}
