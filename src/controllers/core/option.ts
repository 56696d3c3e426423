// Options are read when they are needed, so each can change at any time and an idle item stores nothing.
import type { Option } from '../../types/plugin.js';
import { type Reader, flag } from './readers.js';
import { brought, controllers } from './registry.js';
import { containerOf } from './tree.js';

type Values = Record<string, unknown>;

export const defaults: Values = {};

const warned = new WeakMap<Element, Set<string>>();

let isQuiet = false;

/** A clone reads its attributes as it is made, and its original has already had the warnings. */
export function cloneQuietly(element: Element, deep: boolean): HTMLElement {
  isQuiet = true;
  // A frame that this script has filled does not know the kit's tags, and would not upgrade a clone of its own making.
  const clone = document.importNode(element, deep);
  isQuiet = false;
  return clone as HTMLElement;
}

/** Warns once for each element and problem. */
export function warn(element: Element, problem: string): void {
  const problems = warned.get(element) ?? new Set();
  if (!isQuiet && !problems.has(problem))
    console.warn(`Dragwell: <${element.localName}${element.id && ` id="${element.id}"`}> ${problem}`, element);
  warned.set(element, problems.add(problem));
}

/** What the element itself sets, unread. Existing markup may use `data-` attributes. */
export function ownValue(element: Element, { property, attribute }: Pick<Option, 'property' | 'attribute'>): unknown {
  const controller = controllers.get(element);
  const value = (controller?.options as Values | undefined)?.[property];
  // A plain element's attributes, such as the x of an SVG shape, are not the kit's.
  if (controller?.isPlain) return value;
  return value ?? element.getAttribute(attribute) ?? element.getAttribute(`data-${attribute}`);
}

/** The element to name in a warning about an option that an item may have inherited. */
export const setterOf = (item: Element, option: Option): Element =>
  (ownValue(item, option) == null && containerOf(item)?.host) || item;

/** Defines an option by its property's name. An inherited one falls back on the item's list or zone. */
export function defineOption<T, F = null>(
  property: string,
  reader: Reader<T>,
  fallback: F = null as F,
  inherited = false,
): Option<T | F> {
  const attribute = property.replace(/[A-Z]/g, '-$&').toLowerCase();
  const names = { property, attribute };

  function read(element: Element, value: unknown): T | undefined {
    if (value == null) return undefined;
    if (reader.rich && Object(value) === value && !Array.isArray(value)) return value as T;
    // Editors turn the quotes around a value into typographic ones, which then are part of it.
    const written = String(value).replace(/^[\s“”„‘’″«»]+|[\s“”‘’″«»]+$/g, '');
    if (/^[“”„‘’″«»][^“”‘’″«»]+$/.test(String(value)))
      warn(element, `has ${attribute}=${value}, which ends at a space. Use straight quotes.`);
    if (reader !== (flag as Reader<unknown>) && (!written || value === false)) return undefined;
    const result = reader.read(written);
    if (result === undefined) warn(element, `cannot read ${attribute}="${written}". It takes ${reader.accepts}.`);
    return result;
  }

  function option(element: Element): T | F {
    const own = read(element, ownValue(element, names));
    if (own !== undefined) return own;
    const host = inherited && containerOf(element)?.host;
    return (
      (host ? read(host, ownValue(host, names) ?? brought.get(element)?.[property]) : undefined) ??
      (property in defaults ? read(element.ownerDocument.documentElement ?? element, defaults[property]) : undefined) ??
      fallback
    );
  }
  return Object.assign(option, names);
}

/** Defines a boolean option, which is off by default. */
export const defineFlag = (property: string, inherited?: boolean): Option<boolean> =>
  defineOption(property, flag, false, inherited);
