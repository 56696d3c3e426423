// `width` and `height`, and the styles that give an item that border box.
import { type Axis, type Point, AXES } from '../../geometry/vector.js';
import { type Reader, defineOption, length, lineage } from '../../toolkit.js';

/** Layouts begin to break at a few million pixels. */
export const LONGEST = 100_000;

export const NAMES = { x: 'width', y: 'height' } as const;

/** Null leaves an axis to the page. */
export type Lengths = Record<Axis, number | null>;

const sizeReader: Reader<number> = {
  read(text) {
    const pixels = length.read(text);
    return pixels && pixels <= LONGEST ? pixels : undefined;
  },
  accepts: `a number of pixels above 0, up to ${LONGEST}`,
};

export const widthOf = defineOption('width', sizeReader);
export const heightOf = defineOption('height', sizeReader);

export const lengthsOf = (item: Element): Lengths => ({ x: widthOf(item), y: heightOf(item) });

/** What the styles of an item's size depend on. */
export interface Sizing {
  /** Its padding and borders. */
  trim: Point;
  /** Whether its `width`, and with it the limits, leave the trim out. */
  isContentBox: boolean;
  /** The axis on which a flex container would overrule it. */
  flexAxis?: Axis;
}

function flexAxisOf(item: Element): Axis | undefined {
  for (const ancestor of lineage(item).slice(1)) {
    const { display, flexDirection, writingMode } = getComputedStyle(ancestor);
    if (display === 'contents') continue;
    if (!display.includes('flex')) return undefined;
    return flexDirection.startsWith('row') === writingMode.startsWith('horizontal') ? 'x' : 'y';
  }
  return undefined;
}

export function sizingOf(item: Element): Sizing {
  const style = getComputedStyle(item);
  const pixelsOf = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const trimAt = (side: string): number => pixelsOf(`padding-${side}`) + pixelsOf(`border-${side}-width`);
  const trim = { x: trimAt('left') + trimAt('right'), y: trimAt('top') + trimAt('bottom') };
  // With no trim the two are the same, and a border box stays right if a style sheet comes later.
  const isContentBox = style.boxSizing === 'content-box' && trim.x + trim.y > 0;
  return { trim, isContentBox, flexAxis: flexAxisOf(item) };
}

export const NO_STYLES = Object.fromEntries(
  ['width', 'height', 'box-sizing', 'flex-grow', 'flex-shrink', 'flex-basis'].map((name) => [name, null]),
);

/** The item keeps its `box-sizing`, or its limits and an axis that is left to the page would change their meaning. */
export function stylesFor(lengths: Lengths, { trim, isContentBox, flexAxis }: Sizing): Record<string, string> {
  const styles: Record<string, string> = {};
  for (const axis of AXES) {
    const pixels = lengths[axis];
    if (pixels === null) continue;
    styles[NAMES[axis]] = `${Math.max(0, isContentBox ? pixels - trim[axis] : pixels)}px`;
    styles['box-sizing'] = isContentBox ? 'content-box' : 'border-box';
    if (axis === flexAxis) Object.assign(styles, { 'flex-grow': '0', 'flex-shrink': '0', 'flex-basis': 'auto' });
  }
  return styles;
}
