import type { MessageValues, Messages } from '../../types/settings.js';
import { locales } from '../locales.js';
import { attempt } from './listen.js';
import { closest } from './tree.js';

/** Plug-ins add to it. */
export const english = {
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
} as Messages;

export const replacedMessages: Partial<Messages> = {};

/** A message in the language of the nearest `lang`. */
export function translate(element: Element, name: keyof Messages, values: MessageValues = {}): string {
  const language = closest(element, '[lang]')?.getAttribute('lang')!.trim().toLowerCase() ?? '';
  const message =
    replacedMessages[name] ?? locales[language]?.[name] ?? locales[language.split(/[-_]/)[0]]?.[name] ?? english[name];
  if (typeof message === 'function') return attempt(() => message(values)) ?? '';
  return message.replace(/{(\w+)}/g, (placeholder, key: string) => String(values[key] ?? placeholder));
}
