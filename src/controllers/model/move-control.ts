// Each item has one control in the tab order that picks it up: its handle, the kit's button, or the item itself.
import { lineage, rootOf } from '../../dom/lineage.js';
import { ADDED, type Attributes, isAdded, setAddedAttributes } from './added-attributes.js';
import { engine, restMessage } from './engine-link.js';
import { instructionsFor } from './instructions.js';
import { handleOf } from './item-options.js';
import { hasWords, isMovable, labelOf } from './item.js';
import { askPlugins } from './plugins.js';
import { controllers, itemOn } from './registry.js';

export const INTERACTIVE = 'a[href],button,input,select,textarea,summary,label,[contenteditable]';

/** As buttons, these would be lost to a table, an outline or a list. */
const KEEPS_ROLE = 'button,summary,td,th,li,header,h1,h2,h3,h4,h5,h6';

interface MoveControl {
  /** What the pointer grabs. */
  handle: HTMLElement;
  /** What takes the focus: the same, or the button inside a component. */
  element: HTMLElement;
}

const moveControls = new WeakMap<Element, MoveControl>();

/** The control that an item has now, if it has one. */
export const presentControlOf = (item: Element): HTMLElement | undefined => moveControls.get(item)?.element;

export const hasMoveControl = (item: Element): boolean => moveControls.has(item);

/** The matches in an item, without those of the items inside it. */
const findOwn = (item: HTMLElement, selector: string): HTMLElement[] =>
  [item, item.shadowRoot]
    .flatMap((root) => [...(root?.querySelectorAll<HTMLElement>(selector) ?? [])])
    .filter((match) => itemOn(lineage(match)) === item);

function chooseControl(item: HTMLElement): MoveControl {
  const hooks = controllers.get(item)?.hooks;
  const selector = handleOf(item);
  const [handle] = selector ? findOwn(item, selector) : [];
  if (!handle) {
    const element = hooks?.supplyButton?.(item) ?? item;
    return { handle: element, element };
  }
  hooks?.removeButton?.(item);
  const innerButton = engine?.buttonOf?.(handle, () => {
    if (hasMoveControl(item)) updateMoveControl(item);
  });
  return { handle, element: innerButton ?? handle };
}

function handleAttributes({ handle }: MoveControl, item: HTMLElement): Attributes {
  if (handle === item) return handleOf(item) ? {} : { 'drag-handle': 'item' };
  const isDecoration = handle.getAttribute('aria-hidden') === 'true' || isAdded(handle, 'aria-hidden');
  return isDecoration ? { 'drag-handle': '', 'aria-hidden': 'false' } : { 'drag-handle': '' };
}

function controlAttributes({ handle, element }: MoveControl, item: HTMLElement): Attributes {
  const attributes: Attributes = { 'aria-description': instructionsFor(item) };
  Object.assign(attributes, ...askPlugins((plugin) => plugin.equip?.(item, element)));
  if (element.localName !== 'button') attributes.tabindex = '0';
  if (element === item) return attributes;

  if (!element.matches(KEEPS_ROLE) && !element.querySelector(INTERACTIVE)) attributes.role = 'button';
  // A handle with words of its own keeps them as its name, which voice control needs.
  if (![handle, element].some(hasWords)) attributes['aria-label'] = restMessage(item, 'move', { label: labelOf(item) });
  return attributes;
}

function setAttributes(control: MoveControl, item: HTMLElement): void {
  const forHandle = handleAttributes(control, item);
  const forControl = controlAttributes(control, item);
  if (control.handle === control.element) {
    setAddedAttributes(control.element, { ...forHandle, ...forControl });
    return;
  }
  setAddedAttributes(control.handle, forHandle);
  setAddedAttributes(control.element, forControl);
}

function removeAttributes({ handle, element }: MoveControl): void {
  setAddedAttributes(handle, {});
  setAddedAttributes(element, {});
}

/** Makes an item's move control an ordinary element again. */
export function removeMoveControl(item: HTMLElement): void {
  const control = moveControls.get(item);
  if (control) removeAttributes(control);
  moveControls.delete(item);
}

/** A copy of an item brings the attributes of the original's control, which may not be its own. */
function removeLeftovers(item: HTMLElement, { handle, element }: MoveControl): void {
  for (const marked of [item, ...findOwn(item, `[${ADDED}]`)]) {
    if (marked !== handle && marked !== element) setAddedAttributes(marked, {});
  }
}

/** The control that picks an item up, brought up to date. */
export function updateMoveControl(item: HTMLElement): HTMLElement {
  const previous = moveControls.get(item);
  const control = chooseControl(item);
  const { element } = control;
  const isNew = previous?.element !== element;
  const takesFocus = isNew && previous && rootOf(previous.element).activeElement === previous.element;
  if (isNew) {
    removeMoveControl(item);
    removeLeftovers(item, control);
    moveControls.set(item, control);
  }
  // The kit's button stays in the page when it is disabled, and so needs its name.
  const isKitButton = element.parentNode === item.shadowRoot && !!controllers.get(item)?.hooks;
  if (isKitButton || isMovable(item)) setAttributes(control, item);
  else removeAttributes(control);
  if (takesFocus) element.focus({ preventScroll: true });
  return element;
}
