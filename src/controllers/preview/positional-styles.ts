// Rules such as `* + *`, `:first-child` and `:nth-child()` go by the DOM, where the lifted item and the gap both count.
// For as long as those are there, the items concerned are given the styles that the drop would give them.
import { cellsOf } from '../../dom/box-parts.js';
import { kitNodes } from '../../dom/kit-nodes.js';
import { borrowStyle } from '../../dom/style-loans.js';
import { SIDES, type Styles, computedStyles } from '../../dom/styles.js';
import { skipTransitions } from '../../dom/transitions.js';
import { childrenOf, rootOf } from '../../dom/tree.js';
import { type Container, containerOf } from '../model/registry.js';
import type { Gap } from './gap.js';
import { createProbe } from './probes.js';

const SIZES = ['width', 'height', 'flex', 'grid-area', 'clear'];
const LONGEST_PERIOD = 6;
/** So many of an item's children are looked at, as a table's rules are written for its cells. */
const MOST_PARTS = 24;

const looks = (): string[] => [
  'color',
  'background-color',
  'box-shadow',
  'font-weight',
  ...['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => `border-${corner}-radius`),
  ...SIDES.flatMap((side) => [`margin-${side}`, `padding-${side}`, `border-${side}`]),
];

/** The styles of an item, and then those of its children. */
type ItemStyles = Styles[];

/** How a container's items are styled by their position. */
export interface PositionalStyles {
  /** The styles that differ at either end, as an item between the ends has them. */
  middle: ItemStyles;
  first: ItemStyles;
  last: ItemStyles;
  /** After how many items the `:nth-child()` rules repeat. */
  period: number;
  /** Whether those rules count only elements with the item's tag, as `:nth-of-type()` does. */
  countsByTag: boolean;
}

/** A row's cells, or else its first child, which is often all that is seen of an item. */
const partsOf = (item: HTMLElement): HTMLElement[] =>
  item.localName === 'tr' || cellsOf(item).length
    ? childrenOf(item).slice(0, MOST_PARTS)
    : childrenOf(item).slice(0, 1);

const stylesOf = (item: HTMLElement, parts = partsOf(item)): ItemStyles => [
  computedStyles(item, [...SIZES, ...looks()]),
  ...parts.map((part) => computedStyles(part, looks())),
];

const areAlike = (a: ItemStyles, b: ItemStyles): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Keeps the styles that pass a test, which is given the position of their element and their name. */
const filterStyles = (item: ItemStyles, test: (part: number, name: string) => boolean): ItemStyles =>
  item.map((styles, part) => Object.fromEntries(Object.entries(styles).filter(([name]) => test(part, name))));

/** The styles of a first item, of some that follow, and of a last one. */
function probeStyles(
  { items, itemParent, host }: Container,
  model: HTMLElement,
): { probed: ItemStyles[]; countsByTag: boolean } {
  const original = items[0] ?? model;
  const probes = Array.from({ length: 2 * LONGEST_PERIOD + 2 }, () => createProbe(original, partsOf(original)));
  const parent = items.at(-1)?.parentNode ?? (itemParent?.isConnected ? itemParent : host);
  const next = items.at(-1)?.nextSibling ?? null;
  for (const probe of probes) parent.insertBefore(probe, next);
  items[0]?.parentNode?.insertBefore(probes[0], items[0]);
  const probed = probes.map((probe) => stylesOf(probe, childrenOf(probe)));

  const stranger = parent.insertBefore(original.ownerDocument.createElement('template'), probes[1]);
  kitNodes.add(stranger);
  const countsByTag = probes
    .slice(2, -1)
    .every((probe, i) => areAlike(stylesOf(probe, childrenOf(probe)), probed[i + 2]));
  for (const node of [...probes, stranger]) node.parentNode?.removeChild(node);
  return { probed, countsByTag };
}

function periodOf(run: ItemStyles[]): number {
  let period = 1;
  while (run.slice(period).some((styles, i) => !areAlike(styles, run[i]))) period++;
  return period;
}

/** Undefined if an item's styles do not depend on its position. */
export function measurePositionalStyles(container: Container, model: HTMLElement): PositionalStyles | undefined {
  const { items } = container;
  const sample = [...items.slice(0, LONGEST_PERIOD), ...items.slice(-1)].map((item) => stylesOf(item));
  if (items.length > 1 && sample.every((styles) => areAlike(styles, sample[0]))) return undefined;

  const { probed, countsByTag } = probeStyles(container, model);
  const middles = probed.slice(1, -1);
  const [ordinary] = middles;
  const isSteady = (part: number, name: string): boolean =>
    middles.every((styles) => styles[part][name] === ordinary[part][name]);
  const specialTo = (end: ItemStyles): ItemStyles =>
    filterStyles(end, (part, name) => end[part][name] !== ordinary[part][name] && isSteady(part, name));
  const first = specialTo(probed[0]);
  const last = specialTo(probed[probed.length - 1]);
  const middle = filterStyles(ordinary, (part, name) => name in first[part] || name in last[part]);
  const period = periodOf(middles);
  const differsAtEnds = middle.some((styles) => Object.keys(styles).length > 0);
  return differsAtEnds || period > 1 ? { first, last, middle, period, countsByTag } : undefined;
}

/** Hidden elements around `node`, the first `before` of them ahead of it, that make the rules count as they will after the drop. */
function addFillers(node: HTMLElement, count: number, like: HTMLElement | undefined, before = 0): HTMLElement[] {
  return Array.from({ length: count }, (_, i) => {
    const filler = createProbe(like ?? node.ownerDocument.createElement('template'), []);
    node.parentNode?.insertBefore(filler, i < before ? node : node.nextSibling);
    return filler;
  });
}

function fillersFor(
  { period, countsByTag }: PositionalStyles,
  absent: HTMLElement[],
  gaps: HTMLElement[],
  item: HTMLElement | undefined,
): HTMLElement[] {
  if (period === 1) return [];
  // An absent item then counts for one whole period, which is as good as not counting.
  const forAbsent = absent.flatMap((each, i) => {
    // It keeps its own stripe if the nodes that are added ahead of it come to whole periods.
    const gapsAhead = gaps.filter((gap) => gap.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_FOLLOWING);
    const added = gapsAhead.length + i * (period - 1);
    return addFillers(each, period - 1, countsByTag ? each : undefined, (period - (added % period)) % period);
  });
  const uncounted = countsByTag ? gaps.filter((gap) => gap.localName !== item?.localName) : [];
  return [...forAbsent, ...uncounted.flatMap((gap) => addFillers(gap, 1, item))];
}

/** `sequence` is the items that stay, with the gaps among them, and `absent` those that are out of the layout. Returns what undoes it. */
export function applyPositionalStyles(
  positional: PositionalStyles,
  sequence: HTMLElement[],
  absent: HTMLElement[],
  gaps: Gap[],
): () => void {
  const { first, middle, last } = positional;
  const staying = sequence.filter((element) => !kitNodes.has(element));
  const fillers = fillersFor(
    positional,
    absent,
    sequence.filter((element) => kitNodes.has(element)),
    staying[0],
  );
  const lastIndex = sequence.length - 1;
  const stylesAt = (index: number, part: number): Styles => ({
    ...middle[part],
    ...(index === lastIndex ? last[part] : {}),
    ...(index === 0 ? first[part] : {}),
  });
  const mayBeMisstyled = (element: HTMLElement, index: number): boolean => {
    const previous = element.previousElementSibling;
    return !kitNodes.has(element) && (index <= 1 || index >= lastIndex - 1 || (!!previous && kitNodes.has(previous)));
  };
  const lendTo = (item: HTMLElement, index: number): (() => void)[] =>
    [item, ...partsOf(item)].flatMap((element, part) => {
      const styles = stylesAt(index, part);
      if (!Object.keys(styles).length) return [];
      const loan = borrowStyle(element, styles);
      return () => loan.giveBack();
    });

  const returns = sequence.flatMap((element, i) => (mayBeMisstyled(element, i) ? lendTo(element, i) : []));
  for (const gap of gaps) if (sequence.includes(gap.element)) gap.fit(stylesAt(sequence.indexOf(gap.element), 0));
  return () => {
    for (const filler of fillers) filler.parentNode?.removeChild(filler);
    for (const giveBack of returns) giveBack();
  };
}

/** A held item that was the first or the last keeps its corners, though a gap now stands at that end. Returns what undoes it. */
export function keepEndCorners(
  { first, middle, last }: PositionalStyles,
  items: HTMLElement[],
  held: HTMLElement,
): () => void {
  const special = { ...(held === items.at(-1) ? last[0] : {}), ...(held === items[0] ? first[0] : {}) };
  const corners = Object.keys(special).filter((name) => name.endsWith('radius'));
  if (!corners.length) return () => {};
  // Any other value than an ordinary item's comes from the page's rules for a held one.
  const shown = computedStyles(held, corners);
  const lost = corners.filter((name) => shown[name] === middle[0][name]);
  const loan = borrowStyle(held, Object.fromEntries(lost.map((name) => [name, special[name]])));
  return () => loan.giveBack();
}

/** Neighbours glide by the kit's own animations, from a layout that has to be final. */
export function skipPositionalTransitions(container: Container): void {
  for (const { effect } of rootOf(container.host).getAnimations()) {
    const { target } = effect as KeyframeEffect;
    if (target && containerOf(target) === container) skipTransitions(target, /margin|padding|border|width|height|flex/);
  }
}
