// A lifted item is a popover only to be on top, so the rules for popovers must not change how it looks.
import { removeMark, setMark } from '../../dom/marks.js';
import { styleRootOf } from '../../dom/root-styles.js';
import { styleOf } from '../../dom/space.js';
import { type StyleLoan, borrowStyle, lentNamesOf } from '../../dom/style-loans.js';
import { SIDES, type Styles, computedStyles } from '../../dom/styles.js';
import { rootOf, subtreeOf } from '../../dom/tree.js';

const POPOVER_SELECTOR = /\[popover|:popover-open/i;
/** The page's rules reach so many of an item's elements at most. */
const MOST_PARTS = 200;
const PSEUDO_ELEMENTS = ['before', 'after'];
/** These follow from what the lift sets. */
const DERIVED =
  /^(width|height|(min-|max-)?(inline|block)-size|inset-|margin-(block|inline)|overlay|float|grid-template-)|(transform|perspective)-origin/;

const RESETS = /* css */ `
  [drag-marks~=popover]::backdrop, [drag-preview]::backdrop { display: none !important }
  [drag-no-before]::before, [drag-no-after]::after { content: none !important }
`;

/** What the browser's own rules change, besides the position. */
const browserProperties = (): string[] => [
  'color',
  'background-color',
  'overflow',
  ...SIDES.flatMap((side) => [`padding-${side}`, `border-${side}`]),
];

/** The properties that a sheet sets for popovers, and how many rules it had then. */
const scannedSheets = new WeakMap<CSSStyleSheet, { ruleCount: number; names: string[] | undefined }>();

type AnyRule = Partial<CSSStyleRule & CSSImportRule>;

const declaredIn = (rule: AnyRule): string[] => [
  ...(rule.style ?? []),
  ...[...(rule.cssRules ?? [])].flatMap(declaredIn),
];

function popoverPropertiesIn(rules: CSSRuleList): string[] {
  return [...rules].flatMap((rule: AnyRule) => {
    if (rule.selectorText && POPOVER_SELECTOR.test(rule.selectorText)) return declaredIn(rule);
    const inner = rule.styleSheet?.cssRules ?? rule.cssRules;
    return inner?.length ? popoverPropertiesIn(inner) : [];
  });
}

/** Undefined for a sheet from another origin, which cannot be read. */
function scan(sheet: CSSStyleSheet): string[] | undefined {
  try {
    const ruleCount = sheet.cssRules.length;
    const known = scannedSheets.get(sheet);
    const names = known?.ruleCount === ruleCount ? known.names : popoverPropertiesIn(sheet.cssRules);
    scannedSheets.set(sheet, { ruleCount, names });
    return names;
  } catch {
    return undefined;
  }
}

/** The properties to watch on each element. Most pages have no rule for popovers, and then these are few. */
function watchedProperties(item: HTMLElement): Map<HTMLElement, string[]> {
  const root = rootOf(item);
  const scans = [...root.styleSheets, ...root.adoptedStyleSheets].map(scan);
  const known = [...new Set(scans.flatMap((names) => names ?? []))];
  const unknown = scans.includes(undefined) ? [...styleOf(item)] : [];
  const watched = new Map(
    known.length
      ? subtreeOf(item)
          .slice(0, MOST_PARTS)
          .map((part) => [part, known])
      : [],
  );
  return watched.set(
    item,
    [...browserProperties(), ...known, ...unknown].filter((name) => !DERIVED.test(name)),
  );
}

const pseudoElementsOf = (item: Element): string[] =>
  PSEUDO_ELEMENTS.filter((name) => getComputedStyle(item, `::${name}`).content !== 'none');

function changedStyles(element: HTMLElement, before: Styles): Styles {
  const lent = lentNamesOf(element);
  const now = computedStyles(
    element,
    Object.keys(before).filter((name) => !lent.includes(name)),
  );
  return Object.fromEntries(Object.entries(before).filter(([name, value]) => name in now && now[name] !== value));
}

/** Notes how an item looks before it becomes a popover, and keeps it so. */
export class KeptLooks {
  readonly #item: HTMLElement;
  readonly #before = new Map<HTMLElement, Styles>();
  readonly #ownPseudoElements: string[];
  readonly #loans: StyleLoan[] = [];

  constructor(item: HTMLElement) {
    this.#item = item;
    for (const [element, names] of watchedProperties(item)) this.#before.set(element, computedStyles(element, names));
    this.#ownPseudoElements = this.#hasPageRules ? pseudoElementsOf(item) : PSEUDO_ELEMENTS;
    // Pinned afterwards, its own animation would have stopped and started again.
    const animations = this.#before.get(item)?.['animation-name'];
    if (animations && animations !== 'none') this.#loans.push(borrowStyle(item, { 'animation-name': animations }));
    // The kit's elements have the rule for backdrops in their shadow roots.
    if (this.#hasPageRules || !item.shadowRoot) styleRootOf(item, RESETS);
  }

  get #hasPageRules(): boolean {
    return Object.keys(this.#before.get(this.#item) ?? {}).length > browserProperties().length || this.#before.size > 1;
  }

  /** Call it when the item has become a popover. */
  restore(): void {
    if (this.#hasPageRules) this.#endPopoverEffects();
    // The item comes first, so that its parts inherit from it as it should be.
    for (const [element, before] of this.#before) {
      const changed = changedStyles(element, before);
      if (Object.keys(changed).length) this.#loans.push(borrowStyle(element, changed));
    }
    if (this.#hasPageRules) this.#endPopoverEffects();
  }

  giveBack(): void {
    for (const loan of this.#loans) loan.giveBack();
    for (const name of PSEUDO_ELEMENTS) removeMark(this.#item, `drag-no-${name}`);
    if (this.#hasPageRules) this.#finishTransitions();
  }

  #endPopoverEffects(): void {
    const item = this.#item;
    this.#finishTransitions();
    for (const name of pseudoElementsOf(item)) {
      if (!this.#ownPseudoElements.includes(name)) setMark(item, `drag-no-${name}`);
    }
  }

  #finishTransitions(): void {
    for (const animation of this.#item.getAnimations({ subtree: true })) {
      if ('transitionProperty' in animation) animation.finish();
    }
  }
}
