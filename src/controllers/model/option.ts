// Options are read when they are needed, so each can change at any time and an idle item stores nothing.
import { warn } from '../../dom/warn.js';
import type { Option } from '../../types/plugin.js';
import { type Reader, flag } from './readers.js';
import { type Controller, type OptionNames, containerOf, controllers, originOptions } from './registry.js';

type Values = Record<string, unknown>;

// Editors turn the quotes around a value into typographic ones, which then are part of it.
const QUOTES_AROUND = /^[\s“”„‘’″«»]+|[\s“”‘’″«»]+$/g;
const UNCLOSED_QUOTE = /^[“”„‘’″«»][^“”‘’″«»]+$/;

/** The last argument of `defineOption` and `defineFlag`, by name. */
export const INHERITED = true;

/** As `configure` has left them. */
export const defaults: Values = {};

/** The options that were set as properties, and that no attribute can hold. */
export const propertiesOf = (controller: Controller): Values => controller.options;

/** On existing markup these are HTML's own, as on a picture or a cell. */
const HTML_ATTRIBUTES = ['width', 'height'];

/** Whether an attribute without `data-` is an option on this element. */
export const takesPlainAttribute = (element: Element, attribute: string): boolean =>
  controllers.has(element) || !HTML_ATTRIBUTES.includes(attribute);

/** What the element itself sets, unread. Existing markup may use `data-` attributes. */
export function ownValue(element: Element, { property, attribute }: OptionNames): unknown {
  const controller = controllers.get(element);
  const value = controller && propertiesOf(controller)[property];
  // A plain element's attributes, such as the x of an SVG shape, are not the kit's.
  if (controller?.isPlain) return value;
  const plain = takesPlainAttribute(element, attribute) ? element.getAttribute(attribute) : null;
  return value ?? plain ?? element.getAttribute(`data-${attribute}`);
}

/** The element to name in a warning about an option that an item may have inherited. */
export function setterOf(item: Element, option: Option): Element {
  if (ownValue(item, option) != null) return item;
  return containerOf(item)?.host ?? item;
}

const isObject = (value: unknown): boolean => Object(value) === value && !Array.isArray(value);

/** Undefined if nothing is set, or if it cannot be read, which `element` is then warned about. */
function readValue<T>(element: Element, attribute: string, reader: Reader<T>, value: unknown): T | undefined {
  if (value == null) return undefined;
  if (reader.rich && isObject(value)) return value as T;
  const raw = (value as string | number | boolean).toString();
  if (UNCLOSED_QUOTE.test(raw)) warn(element, `has ${attribute}=${raw}, which ends at a space. Use straight quotes.`);
  const written = raw.replace(QUOTES_AROUND, '');
  const isUnset = !written || value === false;
  if (isUnset && !reader.readsEmpty) return undefined;
  const result = reader.read(written);
  if (result === undefined) warn(element, `cannot read ${attribute}="${written}". It takes ${reader.accepts}.`);
  return result;
}

/** Defines an option by its property's name. An inherited one falls back on the item's list or zone. */
export function defineOption<T, F = null>(
  property: string,
  reader: Reader<T>,
  fallback: F = null as F,
  inherited = false,
): Option<T | F> {
  const attribute = property.replace(/[A-Z]/g, '-$&').toLowerCase();
  const names = { property, attribute };

  function readInherited(item: Element): T | undefined {
    const host = inherited ? containerOf(item)?.host : undefined;
    if (!host) return undefined;
    return readValue(host, attribute, reader, ownValue(host, names) ?? originOptions.get(item)?.[property]);
  }

  function readDefault(element: Element): T | undefined {
    if (!(property in defaults)) return undefined;
    return readValue(element.ownerDocument.documentElement ?? element, attribute, reader, defaults[property]);
  }

  const option = (element: Element): T | F =>
    readValue(element, attribute, reader, ownValue(element, names)) ??
    readInherited(element) ??
    readDefault(element) ??
    fallback;
  return Object.assign(option, names);
}

/** Defines a boolean option, which is off by default. */
export const defineFlag = (property: string, inherited?: boolean): Option<boolean> =>
  defineOption(property, flag, false, inherited);
