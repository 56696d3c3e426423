// What a <drag-item> has that other items do not: a role, styles, and a move button in its shadow root.
import type { ReactiveElement } from 'lit';
import { engine } from '../controllers/model/engine-link.js';
import { delayOf, handleOf, hasGrip } from '../controllers/model/item-options.js';
import { isMovable } from '../controllers/model/item.js';
import { valueFor } from '../controllers/model/per-pointer.js';
import { type ElementHooks, containerOf } from '../controllers/model/registry.js';
import { kitNodes } from '../dom/kit-nodes.js';
import { styleShadowOf } from '../dom/sheets.js';
import { keepRoomFor } from './grip-room.js';
import { GRABBABLE_STYLES, GRIP_STYLES, HIDDEN_BUTTON_STYLES, ITEM_STYLES, NO_PANNING_STYLES } from './item-styles.js';

function buttonStylesFor(item: HTMLElement): string {
  if (hasGrip(item)) return GRIP_STYLES;
  const isOwnHandle = isMovable(item) && item.matches(handleOf(item) ?? '*');
  if (!isOwnHandle) return HIDDEN_BUTTON_STYLES;
  const dragsAtOnce = !containerOf(item) && !valueFor('touch', delayOf(item));
  return HIDDEN_BUTTON_STYLES + GRABBABLE_STYLES + (dragsAtOnce ? NO_PANNING_STYLES : '');
}

const gripIn = (root: ShadowRoot | null): HTMLButtonElement | undefined =>
  root?.querySelector<HTMLButtonElement>('[part=grip]') ?? undefined;

function addButton(root: ShadowRoot): HTMLButtonElement {
  const button = root.ownerDocument.createElement('button');
  button.type = 'button';
  button.setAttribute('part', 'grip');
  root.prepend(button);
  return button;
}

function updateRole(item: HTMLElement, list: HTMLElement | undefined): void {
  const role = item.getAttribute('role');
  if (list) {
    if (!role) item.setAttribute('role', 'listitem');
    return;
  }
  const isListedByAuthor = item.parentElement?.matches('[role=list],ul,ol');
  if (role === 'listitem' && !kitNodes.has(item) && !isListedByAuthor) item.removeAttribute('role');
}

function updateStyles(item: HTMLElement, list: HTMLElement | undefined): void {
  // A list styles its own list items, which saves each of them a shadow root until it needs its button.
  const isStyledByList = item.parentNode === list && item.getAttribute('role') === 'listitem';
  // The list's rules would beat a subclass's own `:host`.
  const hasOwnStyles = (item as ReactiveElement).renderRoot === item.shadowRoot;
  if (hasOwnStyles) item.toggleAttribute('drag-styled', true);
  const needsStyles = hasOwnStyles ? !gripIn(item.shadowRoot) : !item.shadowRoot && !isStyledByList;
  if (needsStyles) styleShadowOf(item, ITEM_STYLES);
}

export const ITEM_HOOKS: ElementHooks = {
  refresh(item) {
    const host = containerOf(item)?.host;
    const list = host?.getAttribute('role') === 'list' ? host : undefined;
    updateRole(item, list);
    updateStyles(item, list);
    engine?.fitGrip?.(item);
  },
  supplyButton(item) {
    const root = styleShadowOf(item, ITEM_STYLES + buttonStylesFor(item));
    const button = gripIn(root) ?? addButton(root);
    button.disabled = !isMovable(item);
    keepRoomFor(item, hasGrip(item) ? button : undefined);
    return button;
  },
  removeButton(item) {
    gripIn(styleShadowOf(item, ITEM_STYLES))?.remove();
    keepRoomFor(item, undefined);
  },
};
