import type { Messages } from '../types/settings.js';

type Locales = Record<string, Partial<Messages> | undefined>;

/** On the global object, so that a translation's script may load before or after the kit's. */
export const locales: Locales = ((globalThis as unknown as Record<symbol, Locales>)[Symbol.for('dragwell.locales')] ??=
  {});

export function addLocale(language: string, messages: Partial<Messages>): void {
  const tag = language.toLowerCase();
  locales[tag] = { ...locales[tag], ...messages };
  // Controls that are named already take the new words.
  globalThis.dispatchEvent?.(new Event('dragwell-locale'));
}
