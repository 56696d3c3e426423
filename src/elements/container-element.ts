import { isControlled, isDisabled } from '../controllers/core/item-options.js';
import { valueOf } from '../controllers/core/item.js';
import { extensions } from '../controllers/core/registry.js';
import { dress } from '../controllers/preview/sheets.js';
import { Container } from '../controllers/sorting/container.js';
import { acceptOf, collisionOf, isReadonly, maxOf, nameOf } from '../controllers/sorting/container-options.js';
import { applyWantedOrder, resetForm } from '../controllers/sorting/form.js';
import { restoreValues, submitValues } from '../controllers/sorting/form-state.js';
import { updateControls } from '../controllers/sorting/lazy-controls.js';
import { moveByScript } from '../controllers/sorting/move-by-script.js';
import { ListPlacer } from '../controllers/sorting/placer.js';
import type { Option } from '../types/plugin.js';
import { DragwellElement, SHARED_OPTIONS } from './base.js';
import { checkMarkup, whenParsed } from './check-markup.js';

/** Editors put breaks and empty paragraphs between tags. Scroll anchoring would chase the gap. */
const STYLES = /* css */ `
  :host(:not([hidden])) { display: block }
  :host([active]) { overflow-anchor: none }
  :host([role=list]) ::slotted([role=listitem]:not([hidden])) { display: block; position: relative }
  :host([role=list]) ::slotted(:is(br, p:empty)) { display: none }
`;
const EMPTY_STYLES = /* css */ `:host { min-width: 2.5em; min-height: 2.5em }`;

export const CONTAINER_OPTIONS: Option[] = [...SHARED_OPTIONS, acceptOf, maxOf, collisionOf, nameOf, isReadonly];

extensions.createPlacer = (drag) => new ListPlacer(drag);

/** What lists and zones share: their items' values, and their part in a form. */
export abstract class ContainerElement extends DragwellElement {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  readonly container: Container;
  /** @internal */
  readonly internals = this.attachInternals();

  /** @internal */
  constructor(isList: boolean) {
    super();
    const container = (this.container = new Container(this, isList));
    container.onChange = (changed) => this.#update(changed);
    container.onVacancy = (isVacant) => this.#showRoom(isVacant);
    this.controller.onRefresh = () => {
      this.#showRoom(false, this.hasAttribute('empty'));
      this.updateRole();
      container.refresh();
    };
    // Slots among its children say so when their items change.
    this.addEventListener('slotchange', () => container.invalidate());
  }

  /** Its items' values, in order. Setting it reorders them and fires no event; values that have no item yet wait for one. */
  get value(): string[] {
    if (!this.isConnected) this.container.refresh();
    return this.container.members.map(valueOf);
  }

  set value(values: readonly (string | number)[] | null | undefined) {
    if (values != null && !Array.isArray(values))
      throw new TypeError(`<${this.localName}>.value takes an array of values, not ${JSON.stringify(values)}`);
    if (!this.isConnected) this.container.refresh();
    this.container.wantedOrder =
      values && !isControlled(this) ? { values: values.map(String), placed: new WeakSet() } : undefined;
    applyWantedOrder(this.container);
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The `<label>`s that name it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /**
   * Moves an item here, by default to the end, with the same rules, events and announcement as a drag.
   * Returns false if that is refused. Throws if `item` is no item or there is no such index.
   */
  move(item: HTMLElement, index?: number): boolean {
    return moveByScript(this.container, item, index);
  }

  /** @internal */
  abstract updateRole(): void;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    whenParsed(this, () => checkMarkup(this.container));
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
    resetForm(this.form!);
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    whenParsed(this, () => restoreValues(this.container, state));
  }

  #showRoom(isVacant: boolean, isEmpty = this.container.members.every(({ hidden }) => hidden)): void {
    dress(this, STYLES + (isVacant || isEmpty ? EMPTY_STYLES : ''));
  }

  #update(changed: Set<Node>): void {
    const { container } = this;
    applyWantedOrder(container);
    this.toggleAttribute('empty', !container.count);
    this.toggleAttribute('full', container.occupancy >= (maxOf(this) ?? Infinity));
    this.#showRoom(false);
    submitValues(container, this.internals);
    updateControls(container, changed);
  }
}
