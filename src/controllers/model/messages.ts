import { attempt } from '../../dom/attempt.js';
import { closest } from '../../dom/tree.js';
import type { Message, MessageValues, Messages } from '../../types/settings.js';
import { type Language, formatNumber, readLanguage } from './language.js';
import { allLocales } from './locales.js';
import { REST_MESSAGES } from './rest-messages.js';

/** Plug-ins add to it. */
export const english: Partial<Messages> = {
  ...REST_MESSAGES,
  howToMove: 'Move with the arrow keys or the Place buttons. Space drops, Escape cancels.',
  picked: 'Picked up {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Dropped {label}, {place}.',
  canceled: 'Not moved: {label}, {place}.',
  removed: 'Removed {label}.',
  remove: 'Remove {label}',
  offset: 'x {x}, y {y}',
  position: 'position {position} of {total} in {container}',
  swap: '{place}, swap with {target}',
  list: 'the list',
  zone: 'the drop zone',
  full: '{container} is full.',
  refused: '{container} does not take {label}.',
  placeBefore: 'Place before {label}',
  swapWith: 'Swap with {label}',
  placeIn: 'Place in {label}',
};

/** Each is told the language in which a message is wanted. */
export const languageWatchers = new Set<(language: Language) => void>();

/** As `configure` has left them. */
export const replacedMessages: Partial<Messages> = {};

/** Hebrew, Arabic and the scripts between them. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc]/;
const LEFT_TO_RIGHT = /(?![\u0590-\u08ff\ufb1d-\ufefc])\p{L}/u;

/** The first table with this message for the nearest `lang`, and the language that it is in. */
export function findTable(element: Element, name: keyof Messages): [Partial<Messages>, Language] {
  const language = readLanguage(closest(element, '[lang]')?.getAttribute('lang') ?? '');
  for (const watcher of languageWatchers) watcher(language);
  const locales = allLocales();
  const table = [replacedMessages, ...language.fallbacks.map((tag) => locales[tag])].find(
    (each) => each?.[name] != null,
  );
  return table ? [table, language] : [english, readLanguage('en')];
}

function formatValue(value: string | number, language: Language): string {
  if (typeof value === 'number') return formatNumber(value, language);
  const runsAgainst = (language.isRightToLeft ? LEFT_TO_RIGHT : RIGHT_TO_LEFT).test(value);
  return runsAgainst ? `\u2068${value}\u2069` : value;
}

function choosePlural(forms: Exclude<Message, string | CallableFunction>, values: MessageValues, tag: string): string {
  const amount = Number(values.count ?? values.limit ?? values.min ?? values.total);
  return forms[new Intl.PluralRules(tag).select(amount)] ?? forms.other;
}

/** A message in the language of the nearest `lang`. */
export function translate(element: Element, name: keyof Messages, values: MessageValues = {}): string {
  const [table, language] = findTable(element, name);
  const message = table[name] ?? '';
  if (typeof message === 'function') return attempt(() => message(values)) ?? '';
  const text = typeof message === 'string' ? message : choosePlural(message, values, language.tag);
  return text.replace(/{(\w+)}/g, (placeholder, key: string) => {
    const value = values[key] ?? placeholder;
    // A place is a message itself, whose own values are isolated already.
    return key === 'place' || value === placeholder ? String(value) : formatValue(value, language);
  });
}
