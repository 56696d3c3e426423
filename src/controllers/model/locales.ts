import type { Messages } from '../../types/settings.js';

type Locales = Record<string, Partial<Messages> | undefined>;

export const LOCALE_ADDED = 'dragwell-locale';

/** They are kept on the global object, so that a translation's script may load before or after the kit's. */
export function allLocales(): Locales {
  const shared = globalThis as Record<symbol, Locales | undefined>;
  const key = Symbol.for('dragwell.locales');
  shared[key] ??= {};
  return shared[key];
}

export function addLocale(language: string, messages: Partial<Messages>): void {
  const locales = allLocales();
  const tag = language.toLowerCase();
  locales[tag] = { ...locales[tag], ...messages };
  // Controls that are named already take the new words.
  globalThis.dispatchEvent?.(new Event(LOCALE_ADDED));
}
