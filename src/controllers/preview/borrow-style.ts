import { dropEmptyStyle } from '../core/position.js';

export type Styles = Record<string, string>;

export interface StyleLoan {
  /** As important, so that they also beat utility classes. Earlier ones that the page has wiped are set again. */
  set(styles: Styles): void;
  /** Sets `translate`: quickly, since it changes in every frame, and not as important, so that it can be animated. */
  translate(value: string): void;
  giveBack(): void;
}

interface Ledger {
  attribute: string | null;
  /** The page's own declarations. */
  own: CSSStyleDeclaration;
  written: string;
  isTranslated?: boolean;
  loans: Set<Map<string, string[]>>;
}

const ledgers = new WeakMap<Element, Ledger>();

function hasChanged({ cssText }: CSSStyleDeclaration, { written, isTranslated }: Ledger): boolean {
  const [now, before] = [cssText, written].map((text) =>
    isTranslated ? text.replace(/ ?(?<![\w-])translate: [^;]*;/, '') : text,
  );
  return now !== before;
}

/** Copies to the page's own declarations whatever it has changed since the kit last wrote. */
function noteChanges({ style, ownerDocument }: HTMLElement, ledger: Ledger): void {
  if (!hasChanged(style, ledger)) return;
  const last = ownerDocument.createElement('i').style;
  last.cssText = ledger.written;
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

/** Sets inline styles for a while. Afterwards the attribute is as it was, but for what the page changed meanwhile. */
export function borrowStyle(element: HTMLElement, styles: Styles): StyleLoan {
  const { style } = element;
  const ledger: Ledger = ledgers.get(element) ?? {
    attribute: element.getAttribute('style'),
    own: element.ownerDocument.createElement('i').style,
    written: style.cssText,
    loans: new Set(),
  };
  const loan = new Map<string, string[]>();
  if (!ledger.loans.size) ledger.own.cssText = ledger.written;
  ledgers.set(element, ledger);
  ledger.loans.add(loan);

  const rewrite = (): void => {
    noteChanges(element, ledger);
    style.cssText = ledger.own.cssText;
    for (const each of ledger.loans)
      for (const [name, [value, priority]] of each) style.setProperty(name, value, priority);
    ledger.written = style.cssText;
  };
  const set = (more: Styles): void => {
    const wasChanged = hasChanged(style, ledger);
    for (const [name, value] of Object.entries(more)) {
      loan.set(name, [value, 'important']);
      if (!wasChanged) style.setProperty(name, value, 'important');
    }
    if (wasChanged) rewrite();
    else ledger.written = style.cssText;
  };
  set(styles);
  return {
    set,
    translate(value) {
      loan.set('translate', [(style.translate = value), '']);
      ledger.isTranslated = true;
    },
    giveBack() {
      if (!ledger.loans.delete(loan)) return;
      rewrite();
      if (ledger.loans.size) return;
      ledgers.delete(element);
      // Text that differs from its parsed form came from markup, so the page's CSP allows it.
      if (ledger.written && ledger.attribute && ledger.attribute !== ledger.written)
        element.setAttribute('style', ledger.attribute);
      dropEmptyStyle(element);
    },
  };
}

/** Gives a clone only the page's own inline styles, without what its original has on loan. */
export function dropLoans(clone: HTMLElement, original: Element): void {
  const ledger = ledgers.get(original);
  if (!ledger) return;
  clone.style.cssText = ledger.own.cssText;
  dropEmptyStyle(clone);
}

export function computedStyles(element: Element, names: string[]): Styles {
  const style = getComputedStyle(element);
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}
