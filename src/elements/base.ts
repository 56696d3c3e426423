import { ReactiveElement } from 'lit';
import { DragController } from '../controllers/core/drag-controller.js';
import * as shared from '../controllers/core/item-options.js';
import { connected, drags, extensions } from '../controllers/core/registry.js';
import { rootOf } from '../controllers/core/tree.js';
import { autoScrollOf } from '../controllers/preview/auto-scroll.js';
import '../controllers/preview/install.js';
import { sheetFor } from '../controllers/preview/sheets.js';
import type { Option } from '../types/plugin.js';

/** For what has no shadow root of the kit's: handles and existing markup. */
const ROOT_STYLES = /* css */ `
  @layer dragwell {
    :where([drag-handle]) { cursor: grab; -webkit-touch-callout: none }
    :where([drag-handle='']) { touch-action: none; -webkit-user-select: none; user-select: none }
    :where([dragging], [dragging] [drag-handle]) { cursor: grabbing }
    :where([dragging=picked]) { outline: 2px solid Highlight; outline-offset: 1px }
    :where([dragging], [settling], [drag-preview])::backdrop { display: none }
  }
`;

export const SHARED_OPTIONS: Option[] = [
  shared.isDisabled,
  shared.handleOf,
  shared.ignoreOf,
  shared.hasGrip,
  shared.axisOf,
  shared.gridOf,
  shared.boundsOf,
  shared.boundsPaddingOf,
  shared.distanceOf,
  shared.delayOf,
  shared.takesAnyButton,
  shared.typeOf,
  shared.groupOf,
  shared.isControlled,
  shared.isCopied,
  shared.previewOf,
  shared.stepOf,
  autoScrollOf,
];

const styledRoots = new WeakSet<Node>();
/** Every name that an element may have been given a property by before it was defined. */
const optionNames = new Set<string>();

export function refreshAll(): void {
  for (const controller of connected) controller.refresh();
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
    for (const name of Object.keys(this)) if (optionNames.has(name)) adoptProperty(this, name);
    const root = rootOf(this);
    if (!styledRoots.has(root) && this.ownerDocument.defaultView) {
      styledRoots.add(root);
      root.adoptedStyleSheets.push(sheetFor(this, ROOT_STYLES));
      globalThis.addEventListener('dragwell-locale', refreshAll);
      new MutationObserver(refreshAll).observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    super.connectedCallback();
  }

  /** @internal Having this keeps `moveBefore` from disconnecting the element. */
  connectedMoveCallback(): void {
    this.controller.hostConnected();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const option = (this.constructor as typeof DragwellElement).optionsByAttribute.get(name);
    if (!option) return super.attributeChangedCallback(name, old, value);
    if (value !== null) delete (this.controller.options as Record<string, unknown>)[option.property];
    // Reading is what warns of a bad value.
    option(this);
    this.optionChanged();
  }

  /** @internal */
  optionChanged(): void {
    if (connected.has(this.controller)) this.controller.refresh();
    extensions.setUpPlugins?.(this);
    for (const drag of drags) {
      drag.placer?.reconsider();
      drag.wake(true);
    }
  }

  /** @internal The kit has nothing to render, so only a subclass's own properties ask for an update. */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    if (change.length || this.hasUpdated) super.requestUpdate(...change);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A property that was set before its accessor existed hides that accessor. */
export function adoptProperty(element: Element, name: string): void {
  if (!Object.hasOwn(element, name)) return;
  const properties = element as unknown as Record<string, unknown>;
  const value = properties[name];
  delete properties[name];
  properties[name] = value;
}

export function addProperty(
  prototype: DragwellElement,
  option: Option,
  read: (element: DragwellElement) => unknown = option,
): void {
  optionNames.add(option.property);
  Object.defineProperty(prototype, option.property, {
    configurable: true,
    get(this: DragwellElement) {
      return read(this);
    },
    set(this: DragwellElement, value: unknown) {
      this.controller.setOption(option, value === 0 && typeof option(this) === 'boolean' ? false : value);
      this.optionChanged();
    },
  });
}

export function defineOptions(
  element: { prototype: DragwellElement; optionsByAttribute: Map<string, Option> },
  options: Option[],
): void {
  element.optionsByAttribute = new Map(options.map((option) => [option.attribute, option]));
  for (const option of options)
    if (!Object.hasOwn(element.prototype, option.property)) addProperty(element.prototype, option);
}

optionNames.add('value');
