// Inline styles that the kit sets for a while, and takes back without a trace.
import { type Styles, dropEmptyStyle } from './styles.js';

export interface StyleLoan {
  /** As important, so that they also beat utility classes. Earlier ones that the page has wiped are set again. */
  set(styles: Styles): void;
  /** Sets `translate`: quickly, since it changes in every frame, and not as important, so that it can be animated. */
  translate(value: string): void;
  giveBack(): void;
}

type Declarations = Map<string, { value: string; priority: string }>;

/** All the loans of one element. */
interface Ledger {
  /** The `style` attribute as it was written, until the page changes it. */
  attribute: string | null;
  /** The page's own declarations. */
  own: CSSStyleDeclaration;
  /** The inline styles as the kit last left them. */
  written: string;
  isTranslated?: boolean;
  loans: Set<Declarations>;
}

const ledgers = new WeakMap<Element, Ledger>();

function parseStyles(element: Element, cssText: string): CSSStyleDeclaration {
  const { style } = element.ownerDocument.createElement('i');
  style.cssText = cssText;
  return style;
}

function openLedger(element: HTMLElement): Ledger {
  const written = element.style.cssText;
  const ledger: Ledger = {
    attribute: element.getAttribute('style'),
    own: parseStyles(element, written),
    written,
    loans: new Set(),
  };
  ledgers.set(element, ledger);
  return ledger;
}

function closeLedger(element: HTMLElement, { written, attribute }: Ledger): void {
  ledgers.delete(element);
  // Text that differs from its parsed form came from markup, so the page's CSP allows it.
  if (written && attribute && attribute !== written) element.setAttribute('style', attribute);
  dropEmptyStyle(element);
}

const withoutTranslate = (cssText: string): string => cssText.replace(/ ?(?<![\w-])translate: [^;]*;/, '');

function hasPageChanged({ style }: HTMLElement, { written, isTranslated }: Ledger): boolean {
  return isTranslated ? withoutTranslate(style.cssText) !== withoutTranslate(written) : style.cssText !== written;
}

/** Copies to the page's own declarations whatever it has changed since the kit last wrote. */
function notePageChanges(element: HTMLElement, ledger: Ledger): void {
  const { style } = element;
  const last = parseStyles(element, ledger.written);
  for (const name of [...last, ...style]) {
    const value = style.getPropertyValue(name);
    const priority = style.getPropertyPriority(name);
    // If the page sets the very value that is on loan, only the priority tells.
    const isSame = value === last.getPropertyValue(name) && priority === last.getPropertyPriority(name);
    if (isSame || (ledger.isTranslated && name === 'translate')) continue;
    ledger.own.setProperty(name, value, priority);
    ledger.attribute = null;
  }
}

function rewrite(element: HTMLElement, ledger: Ledger): void {
  const { style } = element;
  if (hasPageChanged(element, ledger)) notePageChanges(element, ledger);
  style.cssText = ledger.own.cssText;
  for (const loan of ledger.loans) {
    for (const [name, { value, priority }] of loan) style.setProperty(name, value, priority);
  }
  ledger.written = style.cssText;
}

/** Sets inline styles for a while. Afterwards the attribute is as it was, but for what the page changed meanwhile. */
export function borrowStyle(element: HTMLElement, initial: Styles): StyleLoan {
  const { style } = element;
  const ledger = ledgers.get(element) ?? openLedger(element);
  const declarations: Declarations = new Map();
  ledger.loans.add(declarations);

  const loan: StyleLoan = {
    set(styles) {
      const entries = Object.entries(styles);
      for (const [name, value] of entries) declarations.set(name, { value, priority: 'important' });
      if (hasPageChanged(element, ledger)) {
        rewrite(element, ledger);
        return;
      }
      for (const [name, value] of entries) style.setProperty(name, value, 'important');
      ledger.written = style.cssText;
    },
    translate(value) {
      style.translate = value;
      declarations.set('translate', { value, priority: '' });
      ledger.isTranslated = true;
    },
    giveBack() {
      if (!ledger.loans.delete(declarations)) return;
      rewrite(element, ledger);
      if (!ledger.loans.size) closeLedger(element, ledger);
    },
  };
  loan.set(initial);
  return loan;
}

/** Gives a clone only the page's own inline styles, without what its original has on loan. */
export function dropLoans(clone: HTMLElement, original: Element): void {
  const ledger = ledgers.get(original);
  if (!ledger) return;
  clone.style.cssText = ledger.own.cssText;
  dropEmptyStyle(clone);
}

/** The same kind of loan on a set of elements that changes. */
export class LoanGroup {
  readonly #loans = new Map<HTMLElement, StyleLoan>();

  /** Leaves exactly `elements` with a loan. The newcomers' styles are all read before any is written. */
  keepOn(elements: HTMLElement[], stylesFor: (element: HTMLElement) => Styles): void {
    const newcomers = elements.filter((element) => !this.#loans.has(element));
    const styles = newcomers.map(stylesFor);
    for (const [element, loan] of this.#loans) {
      if (elements.includes(element)) continue;
      loan.giveBack();
      this.#loans.delete(element);
    }
    newcomers.forEach((element, i) => this.#loans.set(element, borrowStyle(element, styles[i])));
  }

  giveBack(): void {
    this.keepOn([], () => ({}));
  }
}
