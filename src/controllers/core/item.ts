// What makes an element an item: its value, its label, and whether it may move.
import { handleOf, isDisabled, isPinned } from './item-options.js';
import { ownValue } from './option.js';
import { containers, controllers, kitNodes } from './registry.js';
import { containerOf } from './tree.js';

const LONGEST_LABEL = 100;
const UNSPOKEN = 'style,script,[hidden],[aria-hidden=true]';

export const VALUE = { property: 'value', attribute: 'value' };
export const LABEL = { property: 'label', attribute: 'label' };

/** An item's text without that of the lists and items inside it, which changes as they are sorted. */
export function ownText(parent: Node, separator: string, skipped = 'style,script'): string {
  return [...parent.childNodes]
    .map((node) => {
      const element = node as Element;
      if (node.nodeType !== 1) return node.nodeType === 3 ? node.nodeValue : '';
      return controllers.has(element) || kitNodes.has(node) || element.matches(skipped)
        ? ''
        : ownText(node, separator, skipped);
    })
    .join(separator)
    .trim();
}

/** An item's identity. */
export const valueOf = (item: Element): string => String(ownValue(item, VALUE) ?? (item.id || ownText(item, '')));

/** Not so for a symbol, or for the name of a glyph in an icon font, such as `drag_indicator`. */
export const hasWords = (element: Element | null): boolean =>
  !!element && /^(?!\w+_\w+$).*\p{L}{2}/su.test(ownText(element, ' ', UNSPOKEN));

/** An item's spoken name. */
export function labelOf(item: Element): string {
  const handle = handleOf(item);
  // A handle may be an icon, or the item's title bar.
  const icon = handle && !hasWords(item.querySelector(handle)) ? handle : UNSPOKEN;
  const label =
    ownValue(item, LABEL) ||
    item.getAttribute('aria-label') ||
    ownText(item, ' ', `${UNSPOKEN},button,select,textarea,${icon}`) ||
    (item.querySelector('img') ?? item).getAttribute('alt') ||
    ownText(item, ' ') ||
    ownText(item.shadowRoot ?? item, ' ') ||
    valueOf(item);
  return String(label).replace(/\s+/g, ' ').slice(0, LONGEST_LABEL);
}

/** The innermost item on an event's path. */
export const itemOn = (path: HTMLElement[]): HTMLElement | undefined =>
  path.find(
    (element) =>
      (controllers.has(element) && !containers.has(element)) || containerOf(element)?.members.includes(element),
  );

export const isMovable = (item: Element): boolean =>
  !isDisabled(item) && !isPinned(item) && !containerOf(item)?.isLocked();

/** False if it is disabled, pinned, pending or in a locked container. */
export const isPickedUp = (item: Element): boolean => item.getAttribute('dragging') === 'picked';

export const canDrag = (item: Element): boolean => isMovable(item) && !item.hasAttribute('pending');

/** The index that a row of a virtualised list carries; NaN for any other item. */
export const dataIndexOf = (item: HTMLElement | undefined): number => parseInt(item?.dataset.index ?? '');
