// Rules such as `* + *`, `:first-child` and `:nth-child()` go by the DOM, where the lifted item and the gap both count.
// For as long as those are there, the items concerned are given the styles that the drop would give them.
import { skipTransitions } from '../core/position.js';
import { kitNodes } from '../core/registry.js';
import { containerOf, rootOf } from '../core/tree.js';
import { type Styles, borrowStyle, computedStyles } from '../preview/borrow-style.js';
import type { Gap } from '../preview/gap.js';
import { lookAlike } from '../preview/look-alike.js';
import { createKitNode } from '../preview/sheets.js';
import type { Container } from './container.js';

const POSITIONAL = [
  'width',
  'height',
  'flex',
  'grid-area',
  'clear',
  'background-color',
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [`margin-${side}`, `padding-${side}`, `border-${side}`]),
];
const LONGEST_PERIOD = 6;

export interface Spacing {
  stylesAt(isFirst: boolean, isLast: boolean): Styles;
  /** After how many items the `:nth-child()` rules repeat. */
  period: number;
}

const stylesOf = (element: Element): Styles => computedStyles(element, POSITIONAL);
const differences = (all: Styles[]): string[] =>
  POSITIONAL.filter((name) => all.some((styles) => styles[name] !== all[0][name]));

/** Undefined if an item's styles do not depend on its position. */
export function measureSpacing({ members, itemParent, host }: Container, model: HTMLElement): Spacing | undefined {
  const [firstItem, lastItem] = [members[0], members.at(-1)];
  if (members[1] && !differences([...members.slice(0, LONGEST_PERIOD), lastItem!].map(stylesOf)).length)
    return undefined;
  // Without a box, a probe gives its styles as they were written, and needs no layout.
  const probes = Array.from({ length: 2 * LONGEST_PERIOD + 2 }, () => lookAlike(firstItem ?? model, false));
  for (const probe of probes) probe.style.cssText = 'display:none!important';
  if (lastItem) {
    firstItem.before(probes[0]);
    lastItem.after(...probes.slice(1));
  } else (itemParent?.isConnected ? itemParent : host).append(...probes);
  const [first, ...middles] = probes.map(stylesOf);
  const last = middles.pop()!;
  for (const probe of probes) probe.remove();

  let period = 1;
  while (middles.slice(period).some((styles, i) => differences([styles, middles[i]]).length)) period++;
  const periodic = differences(middles);
  const [atStart, atEnd] = [first, last].map((end) =>
    differences([end, middles[0]]).filter((name) => !periodic.includes(name)),
  );
  const names = [...atStart, ...atEnd];
  if (!names.length && period < 2) return undefined;
  return {
    period,
    stylesAt: (isFirst, isLast) =>
      Object.fromEntries(
        names.map((name) => [
          name,
          (isFirst && atStart.includes(name) ? first : isLast && atEnd.includes(name) ? last : middles[0])[name],
        ]),
      ),
  };
}

/** `sequence` is the items that stay, with the gaps among them, and `absent` those that are out of the layout. Returns what undoes it. */
export function applySpacing(
  { period, stylesAt }: Spacing,
  sequence: HTMLElement[],
  absent: HTMLElement[],
  gaps: Gap[],
): (() => void)[] {
  // With these, an absent item counts for one whole period, which is as good as not counting.
  const fillers = absent.flatMap((item) => {
    const nodes = Array.from({ length: period - 1 }, () =>
      createKitNode(item, 'hidden', ':host{display:none!important}'),
    );
    item.after(...nodes);
    return nodes.map((node) => () => node.remove());
  });
  const last = sequence.length - 1;
  const stylesFor = (i: number): Styles => stylesAt(i === 0, i === last);
  const loans = sequence.flatMap((element, i) => {
    if (kitNodes.has(element) || (i > 1 && i < last - 1 && !kitNodes.has(element.previousElementSibling!))) return [];
    return borrowStyle(element, stylesFor(i)).giveBack;
  });
  for (const gap of gaps) if (sequence.includes(gap.element)) gap.fit(stylesFor(sequence.indexOf(gap.element)));
  return [...fillers, ...loans];
}

/** Neighbours glide by the kit's own animations, from a layout that has to be final. */
export function skipSpacingTransitions({ host }: Container): void {
  for (const animation of rootOf(host).getAnimations()) {
    const target = (animation.effect as KeyframeEffect).target!;
    if (containerOf(target)?.host === host) skipTransitions(target, /margin|padding|border|width|height|flex/);
  }
}
