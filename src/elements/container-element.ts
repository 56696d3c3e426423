import { acceptOf, collisionOf, isRequired, maxOf, minOf, nameOf } from '../controllers/model/container-options.js';
import { ObservedContainer } from '../controllers/model/container.js';
import { engine } from '../controllers/model/engine-link.js';
import { correctFormData, submitValues } from '../controllers/model/form-values.js';
import { isDisabled } from '../controllers/model/item-options.js';
import { isReadonly, occupancyOf, valueOf } from '../controllers/model/item.js';
import { updateControls } from '../controllers/model/lazy-controls.js';
import { askPlugins } from '../controllers/model/plugins.js';
import type { Validity } from '../controllers/model/validity.js';
import { applyWantedOrder, setWantedOrder } from '../controllers/model/wanted-order.js';
import { listen } from '../dom/listen.js';
import { styleShadowOf } from '../dom/sheets.js';
import { rootOf, whenParsed } from '../dom/lineage.js';
import type { Option } from '../types/plugin.js';
import { DragwellElement } from './base.js';
import { allowFocus } from './lent-focus.js';
import { SHARED_OPTIONS } from './shared-options.js';

/** Editors put breaks and empty paragraphs between tags. Scroll anchoring would chase the gap. */
const STYLES = /* css */ `
  :host(:not([hidden])) { display: block }
  :host([active]) { overflow-anchor: none }
  :host([role=list]) ::slotted([role=listitem]:not([hidden], [drag-styled])) { display: block; position: relative }
  :host([role=list]) ::slotted(:is(br, p:empty)) { display: none }
`;
const ROOM_STYLES = /* css */ `:host { min-width: 2.5em; min-height: 2.5em }`;

export const CONTAINER_OPTIONS: Option[] = [
  ...SHARED_OPTIONS,
  acceptOf,
  maxOf,
  minOf,
  isRequired,
  collisionOf,
  nameOf,
  isReadonly,
];

function onInvalid({ target, currentTarget }: Event): void {
  if (target === currentTarget) allowFocus(target as HTMLElement);
}

/** What lists and zones share: their items' values, and their part in a form. */
export abstract class ContainerElement extends DragwellElement {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  readonly container: ObservedContainer;
  /** @internal A simulated DOM has only a part of them, or none. */
  readonly internals: Partial<ElementInternals> = this.attachInternals?.() ?? {};

  /** @internal */
  constructor(kind: 'list' | 'zone') {
    super();
    this.container = new ObservedContainer(this, {
      isList: kind === 'list',
      internals: this.internals,
      update: (changed) => this.#update(changed),
      showRoom: ({ looksEmpty }) => this.#showStyles({ hasRoom: looksEmpty || this.#hasNothingToShow() }),
    });
    this.controller.hooks = { refresh: () => this.#refresh() };
    // Slots among its children say so when their items change.
    this.addEventListener('slotchange', () => this.container.invalidate());
    listen(this, 'invalid', onInvalid);
  }

  /** Its items' values, in order. Setting it reorders them and fires no event; values that have no item yet wait for one. */
  get value(): string[] {
    if (!this.isConnected) this.container.refresh();
    return this.container.items.map(valueOf);
  }

  set value(values: readonly (string | number)[] | null | undefined) {
    if (values != null && !Array.isArray(values)) {
      throw new TypeError(`<${this.localName}>.value takes an array of values, not ${JSON.stringify(values)}`);
    }
    if (!this.isConnected) this.container.refresh();
    setWantedOrder(this.container, values?.map(String));
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form === undefined ? this.closest('form') : this.internals.form;
  }

  /** The `<label>`s that name it. */
  get labels(): NodeList {
    return this.internals.labels ?? this.ownerDocument.createDocumentFragment().childNodes;
  }

  /** What is wrong with it: `valueMissing` for `required`, `rangeUnderflow` for `min`, or `customError`. */
  get validity(): ValidityState {
    const { flags, message } = this.#currentValidity();
    return this.internals.validity ?? ({ ...flags, valid: !message } as ValidityState);
  }

  /** Why it is invalid, in the page's language; empty if it is not. */
  get validationMessage(): string {
    return this.willValidate ? this.#currentValidity().message : '';
  }

  /** Whether its form checks it: not while it is disabled or read-only. */
  get willValidate(): boolean {
    return this.internals.willValidate ?? !(isDisabled(this) || isReadonly(this));
  }

  /** Whether it is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    const isValid = !this.validationMessage;
    return this.internals.checkValidity?.() ?? isValid;
  }

  /** Also shows the message, and takes the focus, if it is invalid. */
  reportValidity(): boolean {
    const isValid = !this.validationMessage;
    return this.internals.reportValidity?.() ?? isValid;
  }

  /** Makes it invalid with this message, until that is set to an empty one. */
  setCustomValidity(message: string): void {
    this.container.validity.setCustomMessage(String(message));
  }

  /** Focuses the list or zone itself, which is no tab stop. */
  override focus(options?: FocusOptions): void {
    allowFocus(this);
    super.focus(options);
  }

  /**
   * Moves an item here, by default to the end, with the same rules, events and announcement as a drag.
   * Returns false if that is refused. Throws if `item` is no item or there is no such index.
   */
  move(item: HTMLElement, index?: number): boolean {
    return engine?.move?.(this.container, item, index) ?? false;
  }

  /** @internal */
  abstract updateRole(): void;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    listen(rootOf(this), 'formdata', correctFormData);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.container.refresh();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    // A form leaves out any control that has the attribute, whatever it says.
    if (name === 'disabled' && value !== null && !isDisabled(this)) this.removeAttribute(name);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.optionChanged();
  }

  /** @internal */
  formResetCallback(): void {
    this.cancel();
    if (this.form) engine?.resetForm?.(this.form);
    askPlugins((plugin) => plugin.reset?.(this));
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    whenParsed(this, () => engine?.restoreForm?.(this.container, state));
  }

  #currentValidity(): Validity {
    if (!this.isConnected) this.container.refresh();
    this.container.revalidate();
    return this.container.validity;
  }

  #hasNothingToShow(): boolean {
    return this.container.items.every((item) => item.hasAttribute('hidden'));
  }

  #showStyles({ hasRoom }: { hasRoom: boolean }): void {
    styleShadowOf(this, hasRoom ? STYLES + ROOM_STYLES : STYLES);
  }

  #refresh(): void {
    // The items may be yet to upgrade, so they are not asked.
    this.#showStyles({ hasRoom: this.hasAttribute('empty') });
    this.updateRole();
    this.container.refresh();
  }

  #update(changed: Set<Node>): void {
    const { container } = this;
    applyWantedOrder(container);
    this.updateRole();
    this.toggleAttribute('empty', !container.count);
    this.toggleAttribute('full', occupancyOf(container) >= (maxOf(this) ?? Infinity));
    this.#showStyles({ hasRoom: this.#hasNothingToShow() });
    submitValues(container);
    container.revalidate();
    updateControls(container, changed);
    engine?.containerUpdated?.(container);
  }
}
