import { attempt } from '../../dom/attempt.js';
import { closest } from '../../dom/tree.js';
import type { Message, MessageValues, Messages } from '../../types/settings.js';
import { allLocales } from './locales.js';

/** Plug-ins add to it. */
export const english: Partial<Messages> = {
  move: 'Move {label}',
  instructions: 'Press Space to pick up. Move with the arrow keys or the Place buttons. Space drops, Escape cancels.',
  picked: 'Picked up {label}, {place}.',
  moved: '{label}, {place}.',
  dropped: 'Dropped {label}, {place}.',
  canceled: 'Not moved: {label}, {place}.',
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
  required: 'Add at least one item.',
  tooFew: 'At least {min} items are needed.',
};

/** As `configure` has left them. */
export const replacedMessages: Partial<Messages> = {};

function findMessage(element: Element, name: keyof Messages): Message {
  const tag = closest(element, '[lang]')?.getAttribute('lang')?.trim().toLowerCase() ?? '';
  const [language] = tag.split(/[-_]/);
  const locales = allLocales();
  return replacedMessages[name] ?? locales[tag]?.[name] ?? locales[language]?.[name] ?? english[name] ?? '';
}

/** A message in the language of the nearest `lang`. */
export function translate(element: Element, name: keyof Messages, values: MessageValues = {}): string {
  const message = findMessage(element, name);
  if (typeof message === 'function') return attempt(() => message(values)) ?? '';
  return message.replace(/{(\w+)}/g, (placeholder, key: string) => String(values[key] ?? placeholder));
}
