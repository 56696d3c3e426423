import { ReactiveElement } from 'lit';
import { DragController } from '../controllers/drag-controller.js';
import { engine } from '../controllers/model/engine-link.js';
import { propertiesOf } from '../controllers/model/option.js';
import { connectedControllers, reportHostChange } from '../controllers/model/registry.js';
import { styleShadowOf } from '../dom/sheets.js';
import type { Option } from '../types/plugin.js';

/** Every name that an element may have been given a property by before it was defined. */
const propertyNames = new Set(['value']);

/** A property that was set before its accessor existed hides that accessor. */
export function adoptProperty(element: Element, name: string): void {
  if (!Object.hasOwn(element, name)) return;
  const value: unknown = Reflect.get(element, name);
  Reflect.deleteProperty(element, name);
  Reflect.set(element, name, value);
}

/** What the three elements share: a controller, and options as attributes and properties. */
export abstract class DragwellElement extends ReactiveElement {
  /** @internal */
  static optionsByAttribute: Map<string, Option>;

  /** @internal */
  readonly controller: DragController = new DragController(this);

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.optionsByAttribute.keys()];
  }

  /** Ends the drag of this item, or of any that comes from or is over this container. */
  cancel(): void {
    this.controller.cancel();
  }

  /** @internal */
  override connectedCallback(): void {
    for (const name of Object.keys(this)) if (propertyNames.has(name)) adoptProperty(this, name);
    engine?.elementConnected?.(this);
    super.connectedCallback();
  }

  /** @internal Having this keeps `moveBefore` from disconnecting the element. */
  connectedMoveCallback(): void {
    this.controller.hostConnected();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const option = (this.constructor as typeof DragwellElement).optionsByAttribute.get(name);
    if (!option) {
      super.attributeChangedCallback(name, old, value);
      return;
    }
    // The attribute overrules what the property was set to before.
    if (value !== null) delete propertiesOf(this.controller)[option.property];
    // Reading is what warns of a bad value.
    option(this);
    this.optionChanged();
  }

  /** @internal */
  optionChanged(): void {
    if (connectedControllers.has(this.controller)) this.controller.refresh();
    reportHostChange(this);
    engine?.optionsChanged?.(this);
  }

  /** @internal The kit has nothing to render, so only a subclass pays for Lit's updates. */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    const isSubclass = !Object.hasOwn(this.constructor, 'optionsByAttribute');
    if (isSubclass) super.requestUpdate(...change);
  }

  /** @internal A subclass with `static styles` renders where they apply: in the shadow root, after the kit's slot. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (!(this.constructor as typeof DragwellElement).elementStyles.length) return this;
    styleShadowOf(this, '');
    return super.createRenderRoot();
  }
}

interface Accessors {
  get(element: DragwellElement): unknown;
  set(element: DragwellElement, value: unknown): void;
}

export function addAccessors(prototype: DragwellElement, name: string, accessors: Accessors): void {
  propertyNames.add(name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: DragwellElement) {
      return accessors.get(this);
    },
    set(this: DragwellElement, value: unknown) {
      accessors.set(this, value);
    },
  });
}

/** Makes an option a property. `read` is for one that reads as more than was set. */
export function addProperty(
  prototype: DragwellElement,
  option: Option,
  read: (element: DragwellElement) => unknown = option,
): void {
  addAccessors(prototype, option.property, {
    get: read,
    set(element, value) {
      // Templates write `count && …`, and mean false.
      const isFalse = value === 0 && typeof option(element) === 'boolean';
      element.controller.setOption(option, isFalse ? false : value);
      element.optionChanged();
    },
  });
}

/** @internal Gives an element class its options, as attributes and as properties. */
export function defineOptions(
  element: Pick<typeof DragwellElement, 'prototype' | 'optionsByAttribute'>,
  options: Option[],
): void {
  element.optionsByAttribute = new Map(options.map((option) => [option.attribute, option]));
  for (const option of options) {
    if (!Object.hasOwn(element.prototype, option.property)) addProperty(element.prototype, option);
  }
}
