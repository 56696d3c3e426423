import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { longestInSequence, moveItem, reorder } from '../../src/geometry/order.ts';
import { forAll } from './for-all.js';

const range = (length) => Array.from({ length }, (_, i) => i);
const without = (order, ...left) => order.filter((entry) => !left.includes(entry));
const move = fc.integer({ min: 1, max: 12 }).chain((length) => fc.tuple(fc.constant(range(length)), fc.nat(length - 1), fc.nat(length - 1)));

test('moveItem puts one entry at its index, keeps the rest in order, and can be undone', () => {
  forAll(move, ([order, from, to]) => {
    const moved = moveItem(Object.freeze(order), from, to);
    assert.deepEqual([moved[to], without(moved, from), moveItem(moved, to, from)], [from, without(order, from), order]);
  });
});

test('moveItem names an index that is impossible', () => {
  forAll(move, fc.constantFrom(-1, 0.5, 12, NaN, undefined), ([order, good], bad) => {
    for (const indices of [[good, bad], [bad, good]]) {
      assert.throws(() => moveItem(order, ...indices), { name: 'RangeError', message: new RegExp(`index ${bad} `) });
    }
  });
});

test('reorder keeps the pinned at their indices, and the others in order around them', () => {
  forAll(move, fc.subarray(range(12)), ([order, from, to], wished) => {
    const pinned = without(wished, from, to).filter((entry) => entry < order.length);
    const result = reorder(order, new Set([from]), [[from, to]], pinned);
    assert.deepEqual([result[to], pinned.map((entry) => result[entry])], [from, pinned]);
    assert.deepEqual(without(result, from, ...pinned), without(order, from, ...pinned));
  });
});

test('reorder loses and doubles nothing, whatever leaves and arrives', () => {
  forAll(fc.subarray(range(10)), fc.subarray(range(10)), fc.array(fc.nat(14), { maxLength: 4 }), (leaving, pinned, indices) => {
    const arriving = indices.map((index, i) => [100 + i, index]);
    const result = reorder(range(10), new Set(leaving), arriving, pinned);
    assert.deepEqual(result.toSorted((a, b) => a - b), [...without(range(10), ...leaving), ...arriving.map(([entry]) => entry)]);
  });
});

test('reorder keeps entries together that arrive at one index', () => {
  forAll(fc.nat(8), (index) => {
    assert.deepEqual(reorder(range(8), new Set(), [['a', index], ['b', index]], []), range(8).toSpliced(index, 0, 'a', 'b'));
  });
});

test('longestInSequence leaves out no more entries than were moved, and keeps none that is out of sequence', () => {
  forAll(fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { maxLength: 5 }), (moves) => {
    const order = moves.reduce((each, [from, to]) => moveItem(each, from, to), range(12));
    const kept = longestInSequence(range(12), ['new', ...order]);
    assert.ok(kept.length >= 12 - moves.length);
    assert.deepEqual([order.filter((entry) => kept.includes(entry)), kept], [kept, kept.toSorted((a, b) => a - b)]);
  });
});
