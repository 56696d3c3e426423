// Rules such as `* + *`, `:first-child` and `:nth-child()` go by the DOM, where the lifted item and the gap both count.
// For as long as those are there, the items concerned are given the styles that the drop would give them.
import { createKitNode, kitNodes } from '../../dom/kit-nodes.js';
import { borrowStyle } from '../../dom/style-loans.js';
import { SIDES, type Styles, computedStyles } from '../../dom/styles.js';
import { skipTransitions } from '../../dom/transitions.js';
import { rootOf } from '../../dom/tree.js';
import { lookAlike } from '../drag/clones.js';
import { type Container, containerOf } from '../model/registry.js';
import type { Gap } from './gap.js';

const PROPERTIES = [
  'width',
  'height',
  'flex',
  'grid-area',
  'clear',
  'background-color',
  ...SIDES.flatMap((side) => [`margin-${side}`, `padding-${side}`, `border-${side}`]),
];
const LONGEST_PERIOD = 6;

/** How a container's items are styled by their position. */
export interface PositionalStyles {
  /** The styles that differ at either end, as an item between the ends has them. */
  middle: Styles;
  first: Styles;
  last: Styles;
  /** After how many items the `:nth-child()` rules repeat. */
  period: number;
}

const stylesOf = (element: Element): Styles => computedStyles(element, PROPERTIES);

const differences = (all: Styles[]): string[] =>
  PROPERTIES.filter((name) => all.some((styles) => styles[name] !== all[0][name]));

const pick = (styles: Styles, names: string[]): Styles => Object.fromEntries(names.map((name) => [name, styles[name]]));

/** The styles of a first item, of some that follow, and of a last one. */
function probeStyles({ items, itemParent, host }: Container, model: HTMLElement): Styles[] {
  const probes = Array.from({ length: 2 * LONGEST_PERIOD + 2 }, () => lookAlike(items[0] ?? model, 'shallow'));
  // Without a box, a probe gives its styles as they were written, and needs no layout.
  for (const probe of probes) probe.style.cssText = 'display:none!important';
  if (items.length) {
    items[0].before(probes[0]);
    items[items.length - 1].after(...probes.slice(1));
  } else (itemParent?.isConnected ? itemParent : host).append(...probes);
  const styles = probes.map(stylesOf);
  for (const probe of probes) probe.remove();
  return styles;
}

function periodOf(run: Styles[]): number {
  let period = 1;
  while (run.slice(period).some((styles, i) => differences([styles, run[i]]).length)) period++;
  return period;
}

/** Undefined if an item's styles do not depend on its position. */
export function measurePositionalStyles(container: Container, model: HTMLElement): PositionalStyles | undefined {
  const { items } = container;
  const sample = [...items.slice(0, LONGEST_PERIOD), ...items.slice(-1)];
  if (items.length > 1 && !differences(sample.map(stylesOf)).length) return undefined;

  const probed = probeStyles(container, model);
  const middles = probed.slice(1, -1);
  const periodic = differences(middles);
  const specialTo = (end: Styles): Styles =>
    pick(
      end,
      differences([end, middles[0]]).filter((name) => !periodic.includes(name)),
    );
  const first = specialTo(probed[0]);
  const last = specialTo(probed[probed.length - 1]);
  const names = Object.keys({ ...first, ...last });
  const period = periodOf(middles);
  return names.length || period > 1 ? { first, last, middle: pick(middles[0], names), period } : undefined;
}

/** With these after it, an absent item counts for one whole period, which is as good as not counting. */
function addFillers(item: HTMLElement, period: number): HTMLElement[] {
  const fillers = Array.from({ length: period - 1 }, () =>
    createKitNode(item, 'hidden', ':host{display:none!important}'),
  );
  item.after(...fillers);
  return fillers;
}

/** `sequence` is the items that stay, with the gaps among them, and `absent` those that are out of the layout. Returns what undoes it. */
export function applyPositionalStyles(
  { first, middle, last, period }: PositionalStyles,
  sequence: HTMLElement[],
  absent: HTMLElement[],
  gaps: Gap[],
): () => void {
  const fillers = absent.flatMap((item) => addFillers(item, period));
  const lastIndex = sequence.length - 1;
  const stylesAt = (index: number): Styles => ({
    ...middle,
    ...(index === lastIndex ? last : {}),
    ...(index === 0 ? first : {}),
  });
  const mayBeMisstyled = ({ previousElementSibling: previous }: HTMLElement, index: number): boolean =>
    index <= 1 || index >= lastIndex - 1 || (!!previous && kitNodes.has(previous));

  const loans = sequence.flatMap((element, i) =>
    !kitNodes.has(element) && mayBeMisstyled(element, i) ? borrowStyle(element, stylesAt(i)) : [],
  );
  for (const gap of gaps) if (sequence.includes(gap.element)) gap.fit(stylesAt(sequence.indexOf(gap.element)));
  return () => {
    for (const filler of fillers) filler.remove();
    for (const loan of loans) loan.giveBack();
  };
}

/** Neighbours glide by the kit's own animations, from a layout that has to be final. */
export function skipPositionalTransitions(container: Container): void {
  for (const { effect } of rootOf(container.host).getAnimations()) {
    const { target } = effect as KeyframeEffect;
    if (target && containerOf(target) === container) skipTransitions(target, /margin|padding|border|width|height|flex/);
  }
}
