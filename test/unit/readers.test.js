// The selector reader needs a browser: see test/options/reading.test.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { count, either, flag, keyword, length, lengths, signedLength, splitWords, time } from '../../src/controllers/model/readers.ts';
import { forAll } from './for-all.js';

const amount = fc.nat(400_000).map((quarters) => quarters / 4);
const unit = (...units) => fc.mixedCase(fc.constantFrom(...units));
const separator = fc.constantFrom(' ', ',', ', ', ' , ', '\n\t', '\u00a0');
const scrap = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'0123456789.,-+e pxms') }));

test('a length reads with or without px, and only a signed one may be negative', () => {
  forAll(amount, unit('', 'px'), (value, px) => {
    assert.deepEqual([length.read(value + px), length.read(`-${value}${px}`), signedLength.read(`-${value}${px}`)], [value, undefined, -value]);
  });
});

test('an offset that the kit writes is read back as it was', () => {
  forAll(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => signedLength.read(String(value)) === value);
});

test('a time is in milliseconds, unless it ends in s', () => {
  forAll(amount, unit('', 'ms'), unit('s'), (value, ms, s) => assert.deepEqual([time.read(value + ms), time.read(value + s)], [value, value * 1000]));
});

test('other units are refused', () => {
  forAll(amount, unit('em', '%', 'pxs', 'min'), (value, other) => [length, signedLength, time, count].every(({ read }) => read(value + other) === undefined));
});

test('a count is whole', () => {
  forAll(amount, (value) => count.read(String(value)) === (Number.isInteger(value) ? value : undefined));
});

test('lengths take spaces or commas, up to their limit', () => {
  forAll(fc.array(amount, { minLength: 1, maxLength: 6 }), separator, unit('', 'px'), (values, between, px) => {
    const expected = values.length > 4 ? undefined : values.length > 1 ? values : values[0];
    assert.deepEqual(lengths(4).read(values.map((value) => value + px).join(between)), expected);
  });
});

test('words take spaces or commas', () => {
  forAll(fc.array(fc.stringMatching(/^[\w-]+$/)), separator, (words, between) => assert.deepEqual(splitWords(between + words.join(between)), words));
});

test('a keyword ignores letter case, and nothing else is one', () => {
  const words = ['shift', 'line', 'swap'];
  const { read, accepts } = keyword(...words);
  forAll(unit(...words), fc.string({ minLength: 1 }), (word, more) => read(word) === word.toLowerCase() && read(word + more) === undefined);
  assert.equal(accepts, 'shift, line, swap');
});

test('only false turns a flag off', () => {
  forAll(fc.oneof(scrap, unit('false', 'true')), (text) => flag.read(text) === (text.toLowerCase() !== 'false'));
});

test('either keeps a zero from its first reader', () => {
  assert.deepEqual(['0', 'OFF', 'on'].map(either(length, keyword('off')).read), [0, 'off', undefined]);
});

test('no text makes a reader throw, or give a number that is not finite or is negative', () => {
  forAll(scrap, (text) => [length, time, count, lengths(2)].every(({ read }) => [read(text) ?? 0].flat().every((value) => value >= 0 && value < Infinity)));
});
