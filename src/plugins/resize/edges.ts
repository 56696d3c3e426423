// Which edges and corners of an item can be pulled.
import type { Side } from '../../geometry/frame.js';
import { type Reader, containerOf, defineOption } from '../../toolkit.js';

export const SIDES = {
  n: { x: 0, y: -1 },
  e: { x: 1, y: 0 },
  s: { x: 0, y: 1 },
  w: { x: -1, y: 0 },
  ne: { x: 1, y: -1 },
  nw: { x: -1, y: -1 },
  se: { x: 1, y: 1 },
  sw: { x: -1, y: 1 },
} satisfies Record<string, Side>;

export type Edge = keyof typeof SIDES;

const EDGES = Object.keys(SIDES) as Edge[];

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[^\s,]+/g) ?? [];

const isEdge = (word: string): word is Edge => EDGES.includes(word as Edge);

const edgesReader: Reader<boolean | string> = {
  readsEmpty: true,
  read(text) {
    if (/^(true|resizable|)$/i.test(text)) return true;
    if (/^false$/i.test(text)) return false;
    return wordsOf(text).every(isEdge) ? wordsOf(text).join(' ') : undefined;
  },
  accepts: `no value, or some of ${EDGES.join(' ')}`,
};

export const resizableOf = defineOption('resizable', edgesReader, false, true);

export const edgeAt = ({ x, y }: Side): Edge | undefined =>
  EDGES.find((edge) => SIDES[edge].x === x && SIDES[edge].y === y);

/** The corner towards which an element's content flows. */
export function endCornerOf(element: Element): Side {
  const { direction, writingMode = '' } = getComputedStyle(element);
  const inlineEnd = direction === 'rtl' ? -1 : 1;
  if (!/^(vertical|sideways)/.test(writingMode)) return { x: inlineEnd, y: 1 };
  return { x: writingMode.endsWith('rl') ? -1 : 1, y: writingMode === 'sideways-lr' ? -inlineEnd : inlineEnd };
}

/** Edges first, so that the corners lie on top of them. */
export function edgesOf(item: HTMLElement): Edge[] {
  const option = resizableOf(item);
  if (!option) return [];
  if (option !== true) return EDGES.filter((edge) => wordsOf(option).includes(edge));
  const container = containerOf(item);
  if (!container) return EDGES;
  const end = endCornerOf(container);
  return EDGES.filter((edge) => SIDES[edge].x !== -end.x && SIDES[edge].y !== -end.y);
}
