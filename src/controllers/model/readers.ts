// Each reader turns an attribute's text into a value, or into undefined if it cannot.

export interface Reader<T> {
  read(text: string): T | undefined;
  /** For the warning: what would have been understood. */
  accepts: string;
  /** Whether the property also takes objects or functions. */
  rich?: boolean;
  /** Whether an attribute with no value means something. */
  readsEmpty?: boolean;
}

export const splitWords = (text: string | null | undefined): string[] => text?.match(/[^\s,]+/g) ?? [];

export const flag: Reader<boolean> = { read: (text) => text.toLowerCase() !== 'false', accepts: '', readsEmpty: true };

/** Reads any text. */
export const text: Reader<string> = { read: (value) => value, accepts: 'text' };

/** Reads one of some words, in any letter case. */
export const keyword = <const T extends string>(...words: T[]): Reader<T> => ({
  read: (value) => words.find((word) => word === value.toLowerCase()),
  accepts: words.join(', '),
});

/** The pattern has one group for the digits, and may have one for the unit. Seconds become milliseconds. */
function readAmount(value: string, pattern: RegExp): number | undefined {
  const [, digits, unit] = pattern.exec(value) ?? [];
  const amount = Number(digits) * (unit?.toLowerCase() === 's' ? 1000 : 1);
  return Number.isFinite(amount) ? amount : undefined;
}

/** Reads a length in pixels. */
export const length: Reader<number> = {
  read: (value) => readAmount(value, /^([\d.]+)\s*(px)?$/i),
  accepts: 'a length such as 20 or 20px',
};

export const signedLength: Reader<number> = {
  read: (value) => readAmount(value, /^([-+\d.e]+)\s*(px)?$/i),
  accepts: 'a length',
};

/** jsdom has no `CSS`, and no layout that a wrong length could spoil. */
const isCssLength = (value: string): boolean => globalThis.CSS?.supports('translate', `calc(${value})`) ?? true;

/** Pixels read as a number, and any other length stays text. */
export const cssLength: Reader<number | string> = {
  read: (value) => signedLength.read(value) ?? (isCssLength(value) ? value : undefined),
  accepts: 'a CSS length',
};

/** Reads a time, in milliseconds. */
export const time: Reader<number> = {
  read: (value) => readAmount(value, /^([\d.]+)\s*(m?s)?$/i),
  accepts: 'a time such as 250ms',
};

/** Reads a whole number. */
export const count: Reader<number> = { read: (value) => readAmount(value, /^(\d+)$/), accepts: 'a whole number' };

/** One length reads as a number, several as an array. */
export const lengths = (most: number, each: Reader<number> = length): Reader<number | number[]> => ({
  read(value) {
    const numbers = splitWords(value).map((word) => each.read(word));
    if (numbers.length > most || !numbers.every((number) => number !== undefined)) return undefined;
    return numbers.length > 1 ? numbers : numbers[0];
  },
  accepts: `up to ${most} lengths`,
});

/** Reads a valid selector. */
export const selector: Reader<string> = {
  read(value) {
    try {
      new DocumentFragment().querySelector(value);
      return value;
    } catch {
      return undefined;
    }
  },
  accepts: 'a selector',
};

export const either = <A, B>(first: Reader<A>, second: Reader<B>): Reader<A | B> => ({
  read: (value) => first.read(value) ?? second.read(value),
  accepts: `${first.accepts} or ${second.accepts}`,
});

/** Lets the property take objects or functions of type `R` as well. */
export const rich = <R, T = string>(reader: Reader<T>): Reader<T | R> => ({ ...reader, rich: true });
