// Values that may differ by the kind of pointer, as in `delay="250 touch, 100 pen"`.
import type { PerPointer } from '../../types/options.js';
import type { Reader } from './readers.js';

const KIND = /\b(mouse|touch|pen)\b/i;

/** A value for all pointers reads as a number. */
export const perPointer = (each: Reader<number>): Reader<number | PerPointer> => ({
  read(text) {
    if (!KIND.test(text)) return each.read(text);
    const values: Record<string, number> = {};
    for (const part of text.split(',')) {
      const amount = each.read(part.replace(KIND, '').trim());
      if (amount === undefined) return undefined;
      values[KIND.exec(part)?.[0].toLowerCase() ?? 'other'] = amount;
    }
    return values;
  },
  accepts: `${each.accepts}, which mouse, touch or pen may follow`,
  rich: true,
});

/** Undefined if nothing is set for that kind. */
export function valueFor(pointerType: string, setting: number | PerPointer | null): number | undefined {
  if (typeof setting === 'number') return setting;
  return setting?.[pointerType as keyof PerPointer] ?? setting?.other;
}
