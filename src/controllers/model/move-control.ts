// Each item has one control in the tab order that picks it up: its handle, the kit's button, or the item itself.
import { lineage } from '../../dom/tree.js';
import { handleOf } from './item-options.js';
import { hasWords, isMovable, labelOf } from './item.js';
import { translate } from './messages.js';
import { passThroughPlugins } from './plugins.js';
import { controllers, itemOn } from './registry.js';

export const INTERACTIVE = 'a[href],button,input,select,textarea,summary,label,[contenteditable]';

/** As buttons, these would be lost to a table, an outline or a list. */
const KEEPS_ROLE = 'button,summary,td,th,li,header,h1,h2,h3,h4,h5,h6';

interface MoveControl {
  element: HTMLElement;
  /** The attributes that the kit has set, each with what was there before, so that it changes and removes only its own. */
  replaced: Map<string, string | null>;
}

const moveControls = new WeakMap<Element, MoveControl>();

export const hasMoveControl = (item: Element): boolean => moveControls.has(item);

function findHandle(item: HTMLElement): HTMLElement | undefined {
  const selector = handleOf(item);
  if (!selector) return undefined;
  return [item, item.shadowRoot]
    .flatMap((root) => [...(root?.querySelectorAll<HTMLElement>(selector) ?? [])])
    .find((handle) => itemOn(lineage(handle)) === item);
}

function chooseElement(item: HTMLElement): HTMLElement {
  const hooks = controllers.get(item)?.hooks;
  const handle = findHandle(item);
  if (!handle) return hooks?.supplyButton?.(item) ?? item;
  hooks?.removeButton?.(item);
  return handle;
}

function attributesFor(control: HTMLElement, item: HTMLElement): Map<string, string> {
  const attributes = new Map<string, string>();
  const isHandle = control !== item;
  if (isHandle) attributes.set('drag-handle', '');
  else if (!handleOf(item)) attributes.set('drag-handle', 'item');
  attributes.set(
    'aria-description',
    passThroughPlugins(translate(item, 'instructions'), (plugin, words) => plugin.instruct?.(item, words)),
  );
  if (control.localName !== 'button') attributes.set('tabindex', '0');
  if (!isHandle) return attributes;

  if (!control.matches(KEEPS_ROLE) && !control.querySelector(INTERACTIVE)) attributes.set('role', 'button');
  // An icon that was only decoration is now a control.
  if (control.hasAttribute('aria-hidden')) attributes.set('aria-hidden', 'false');
  // A handle with words of its own keeps them as its name, which voice control needs.
  if (!hasWords(control)) attributes.set('aria-label', translate(item, 'move', { label: labelOf(item) }));
  return attributes;
}

function setAttributes({ element, replaced }: MoveControl, item: HTMLElement): void {
  for (const [name, value] of attributesFor(element, item)) {
    const present = element.getAttribute(name);
    if (!replaced.has(name)) {
      const isAuthors = present !== null && name !== 'aria-hidden';
      if (isAuthors) continue;
      replaced.set(name, present);
    }
    if (present !== value) element.setAttribute(name, value);
  }
}

function restoreAttributes({ element, replaced }: MoveControl): void {
  for (const [name, value] of replaced) {
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  replaced.clear();
}

/** Makes an item's move control an ordinary element again. */
export function removeMoveControl(item: HTMLElement): void {
  const control = moveControls.get(item);
  if (control) restoreAttributes(control);
  moveControls.delete(item);
}

/** The control that picks an item up, brought up to date. */
export function updateMoveControl(item: HTMLElement): HTMLElement {
  const element = chooseElement(item);
  let control = moveControls.get(item);
  if (control?.element !== element) {
    removeMoveControl(item);
    control = { element, replaced: new Map() };
    moveControls.set(item, control);
  }
  // The kit's button stays in the page when it is disabled, and so needs its name.
  const isKitButton = element.parentNode === item.shadowRoot && !!controllers.get(item)?.hooks;
  if (isKitButton || isMovable(item)) setAttributes(control, item);
  else restoreAttributes(control);
  return element;
}
