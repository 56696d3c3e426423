// Inline styles that the kit sets for a while, and takes back without a trace. It goes longhand by longhand,
// and never rewrites the rest: a shorthand with `var()` and one longhand of its own cannot be read back.
import { builtIn, inlineStyleOf } from './built-ins.js';
import { OWN_STYLE, removeMark, setMark } from './marks.js';
import { type Styles, dropEmptyStyle } from './styles.js';
import { KIT_ANIMATION } from './transitions.js';

export interface StyleLoan {
  /** As important, so that they also beat utility classes. */
  set(styles: Styles): void;
  /** Not as important, so that the kit's animations can add to it. */
  translate(value: string): void;
  /** From now on `translate` also outranks the page's animations, at some cost for each change. */
  outrankAnimations(): void;
  /** Sets again whatever the page has wiped or replaced. */
  renew(): void;
  giveBack(): void;
}

interface Declaration {
  value: string;
  priority: string;
}

type Declarations = Map<string, Declaration>;

/** A longhand that the kit has set. */
interface Cover {
  /** The page's own declaration. */
  own: Declaration;
  /** What stands in the inline style for as long as the page leaves it alone. */
  shown: Declaration;
  /** Carries the value where it cannot be set inline. */
  animation?: Animation;
}

const read = (style: CSSStyleDeclaration, name: string): Declaration => ({
  value: style.getPropertyValue(name),
  priority: style.getPropertyPriority(name),
});

const isSame = (a: Declaration, b: Declaration): boolean => a.value === b.value && a.priority === b.priority;

/** The same text for the same declarations, in whatever order. */
const fingerprintOf = (style: CSSStyleDeclaration): string =>
  JSON.stringify([...style].sort().map((name) => [name, read(style, name)]));

const camelCased = (name: string): string => name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

let scratch: CSSStyleDeclaration | undefined;

function longhandsOf(styles: Styles): [string, string][] {
  scratch ??= document.createElement('i').style;
  const style = scratch;
  style.cssText = '';
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value);
  return [...style].map((name) => [name, style.getPropertyValue(name)]);
}

/** All the loans of one element. Of two that set the same longhand, the later wins. */
class Ledger {
  readonly loans = new Set<Declarations>();
  /** The longhands that are to outrank the page's animations. */
  readonly outranking = new Set<string>();

  readonly #element: HTMLElement;
  readonly #style: CSSStyleDeclaration;
  readonly #covers = new Map<string, Cover>();
  readonly #attribute: string;
  readonly #cssText: string;
  readonly #fingerprint: string;
  /** Whether some of the page's declarations come from a shorthand with `var()`. */
  readonly #hasUnreadable: boolean;

  constructor(element: HTMLElement) {
    const style = inlineStyleOf(element);
    this.#element = element;
    this.#style = style;
    this.#attribute = element.getAttribute('style') ?? '';
    this.#cssText = style.cssText;
    this.#fingerprint = fingerprintOf(style);
    this.#hasUnreadable = [...style].some((name) => !style.getPropertyValue(name));
    setMark(element, OWN_STYLE, this.#attribute, () => this.renew());
  }

  /** Brings one longhand in line with the loans. */
  update(name: string): void {
    const wanted = [...this.loans].findLast((loan) => loan.has(name))?.get(name);
    const cover = this.#coverOf(name);
    if (wanted) this.#show(name, cover, wanted);
    else this.#uncover(name, cover);
  }

  renew(): void {
    for (const [name, { shown }] of this.#covers) if (!isSame(read(this.#style, name), shown)) this.update(name);
  }

  /** Gives a clone's inline style the page's own declarations. */
  uncoverIn(style: CSSStyleDeclaration): void {
    for (const [name, { own, animation }] of this.#covers) {
      if (!animation) style.setProperty(name, own.value, own.priority);
    }
  }

  close(): void {
    const element = this.#element;
    removeMark(element, OWN_STYLE);
    const isAsItWas = fingerprintOf(this.#style) === this.#fingerprint;
    // Text that differs from its parsed form came from markup, so the page's CSP allows it.
    if (isAsItWas && this.#cssText && this.#attribute !== this.#cssText) element.setAttribute('style', this.#attribute);
    else if (isAsItWas && !this.#hasUnreadable) this.#style.cssText = this.#cssText;
    dropEmptyStyle(element);
  }

  #coverOf(name: string): Cover {
    const present = read(this.#style, name);
    const cover = this.#covers.get(name) ?? { own: present, shown: present };
    // If the page sets the very value that is on loan, only the priority tells.
    if (!isSame(present, cover.shown)) Object.assign(cover, { own: present, shown: present });
    this.#covers.set(name, cover);
    return cover;
  }

  #show(name: string, cover: Cover, { value, priority }: Declaration): void {
    const isUnreadable = this.#hasUnreadable && !cover.shown.value && [...this.#style].includes(name);
    if (isUnreadable || this.outranking.has(name)) {
      this.#hold(name, cover, value);
      return;
    }
    this.#style.setProperty(name, value, priority);
    cover.shown = read(this.#style, name);
  }

  /** An animation that has ended keeps its value over the inline style, and over earlier animations. */
  #hold(name: string, cover: Cover, value: string): void {
    const keyframes = { [camelCased(name)]: [value, value] };
    cover.animation ??= builtIn(this.#element, 'animate').call(this.#element, keyframes, {
      id: KIT_ANIMATION,
      fill: 'both',
    });
    cover.animation.persist();
    (cover.animation.effect as KeyframeEffect).setKeyframes(keyframes);
  }

  #uncover(name: string, { own, shown, animation }: Cover): void {
    animation?.cancel();
    if (!isSame(own, shown)) this.#style.setProperty(name, own.value, own.priority);
    this.#covers.delete(name);
  }
}

const ledgers = new WeakMap<Element, Ledger>();

/** Sets inline styles for a while. Afterwards the attribute is as it was, but for what the page changed meanwhile. */
export function borrowStyle(element: HTMLElement, initial: Styles): StyleLoan {
  const ledger = ledgers.get(element) ?? new Ledger(element);
  const declarations: Declarations = new Map();
  ledgers.set(element, ledger);
  ledger.loans.add(declarations);

  function declare(name: string, value: string, priority: string): void {
    declarations.set(name, { value, priority });
    ledger.update(name);
  }

  const loan: StyleLoan = {
    set(styles) {
      for (const [name, value] of longhandsOf(styles)) declare(name, value, 'important');
    },
    translate: (value) => declare('translate', value, ''),
    outrankAnimations() {
      ledger.outranking.add('translate');
      ledger.update('translate');
    },
    renew: () => ledger.renew(),
    giveBack() {
      if (!ledger.loans.delete(declarations)) return;
      for (const name of declarations.keys()) ledger.update(name);
      if (ledger.loans.size) return;
      ledgers.delete(element);
      ledger.close();
    },
  };
  loan.set(initial);
  return loan;
}

/** Gives a clone only the page's own inline styles, without what its original has on loan. */
export function dropLoans(clone: HTMLElement, original: Element): void {
  const ledger = ledgers.get(original);
  if (!ledger) return;
  ledger.uncoverIn(inlineStyleOf(clone));
  dropEmptyStyle(clone);
}

/** The longhands that the kit has set on an element. */
export const lentNamesOf = (element: Element): string[] =>
  [...(ledgers.get(element)?.loans ?? [])].flatMap((loan) => [...loan.keys()]);

/** The same kind of loan on a set of elements that changes. */
export class LoanGroup {
  readonly #loans = new Map<HTMLElement, StyleLoan>();

  has(element: HTMLElement): boolean {
    return this.#loans.has(element);
  }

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
