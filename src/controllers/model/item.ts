// What makes an element an item: its value, its label, and whether it may move.
import { kitNodes } from '../../dom/kit-nodes.js';
import { isElement, isText } from '../../dom/lineage.js';
import { handleOf, isControlled, isDisabled, isPinned } from './item-options.js';
import { defineFlag, ownValue } from './option.js';
import { type Container, type OptionNames, containerOf, controllers } from './registry.js';

const LONGEST_LABEL = 100;
const UNSPOKEN = 'style,script,[hidden],[aria-hidden=true]';
/** As in `drag_indicator`, which an icon font turns into a glyph. */
const GLYPH_NAME = /^\w+_\w+$/;
const TWO_LETTERS = /\p{L}{2}/u;

export const VALUE: OptionNames = { property: 'value', attribute: 'value' };
export const LABEL: OptionNames = { property: 'label', attribute: 'label' };

export const isReadonly = defineFlag('readonly');

/** An element's text without that of the lists and items inside it, which changes as they are sorted. */
export function ownText(parent: Node, separator: string, skipped = 'style,script'): string {
  const texts = [...parent.childNodes].map((node) => {
    if (isText(node)) return node.data;
    if (!isElement(node) || controllers.has(node) || kitNodes.has(node) || node.matches(skipped)) return '';
    return ownText(node, separator, skipped);
  });
  return texts.join(separator).trim();
}

/** A page may well set a number. */
const writtenText = (item: Element, names: OptionNames): string | undefined =>
  (ownValue(item, names) as string | number | null | undefined)?.toString();

/** An item's identity. */
export const valueOf = (item: Element): string =>
  writtenText(item, VALUE) ?? (item.getAttribute('id') || ownText(item, ''));

/** False for an element that shows only a symbol or an icon. */
export function hasWords(element: Element): boolean {
  const text = ownText(element, ' ', UNSPOKEN);
  return TWO_LETTERS.test(text) && !GLYPH_NAME.test(text);
}

/** An item's text without that of its controls. A handle counts if it has words, as a title bar does. */
function spokenText(item: Element): string {
  const skipped = [UNSPOKEN, 'button,select,textarea'];
  const selector = handleOf(item);
  if (selector) {
    const handle = item.querySelector(selector);
    if (!handle || !hasWords(handle)) skipped.push(selector);
  }
  return ownText(item, ' ', skipped.join());
}

/** Best first. */
const LABEL_SOURCES: ((item: Element) => string | null | undefined)[] = [
  (item) => writtenText(item, LABEL),
  (item) => item.getAttribute('aria-label'),
  spokenText,
  (item) => (item.querySelector('img') ?? item).getAttribute('alt'),
  (item) => ownText(item, ' '),
  (item) => item.shadowRoot && ownText(item.shadowRoot, ' '),
  valueOf,
];

/** An item's spoken name. */
export function labelOf(item: Element): string {
  for (const source of LABEL_SOURCES) {
    const label = source(item);
    if (label) return label.replace(/\s+/g, ' ').slice(0, LONGEST_LABEL);
  }
  return '';
}

/** Read-only, or in a disabled fieldset: unlike the container's own `disabled`, no item can overrule that. */
export const locksItems = ({ host }: Container): boolean =>
  isReadonly(host) || host.matches(':disabled:not([disabled])');

export function isMovable(item: Element): boolean {
  if (isDisabled(item) || isPinned(item)) return false;
  const container = containerOf(item);
  return !container || !locksItems(container);
}

/** False if it is disabled, pinned, pending or in a locked container. */
export const canDrag = (item: Element): boolean => isMovable(item) && !item.hasAttribute('pending');

/** The index that a row of a virtualised list carries; NaN for any other item. */
export const dataIndexOf = (item: HTMLElement | undefined): number => parseInt(item?.getAttribute('data-index') ?? '');

/** The items that have these values, in that order. Unknown values are skipped. */
export function orderByValues(items: HTMLElement[], values: string[]): HTMLElement[] {
  const itemsByValue = new Map<string, HTMLElement[]>();
  for (const item of items) {
    const value = valueOf(item);
    itemsByValue.set(value, [...(itemsByValue.get(value) ?? []), item]);
  }
  return values.flatMap((value) => itemsByValue.get(value)?.shift() ?? []);
}

/** What counts against `max`. Only an app that renders the list keeps its items' `data-index` up to date. */
export const occupancyOf = (container: Container): number =>
  isControlled(container.host) ? container.count : container.items.length;
