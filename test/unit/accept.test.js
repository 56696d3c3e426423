// The `files` attribute reads as `<input accept>` does, and as people type it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { matchesAccept, patternsIn, unreadableIn } from '../../src/plugins/native/accept.ts';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 6, numRuns: 1000 });

const file = fc.record({
  name: fc.constantFrom('a.png', 'a.tar.gz', 'png', 'a.png.exe', '.txt', 'größe.txt'),
  type: fc.constantFrom('', 'image/png', 'image/svg+xml', 'text/plain', 'imagery/png'),
});
const patterns = fc.array(fc.constantFrom('.png', '.gz', '.tar.gz', '.txt', 'image/*', 'image/svg+xml', 'text/plain'), { minLength: 1 });

test('knows extensions, types and families of types', () => {
  for (const [accept, name, type, expected] of [
    ['.png', 'a.png', '', true], ['.png', 'png', '', false], ['.png', 'a.png.exe', '', false], ['.tar.gz', 'a.tar.gz', '', true],
    ['image/*', 'a', 'image/png', true], ['image/*', 'a', 'imagery/png', false], ['image/*', 'a.png', '', false],
    ['text/plain', 'a', 'text/plain;charset=utf-8', true], ['image/svg+xml', 'a', 'image/svgg+xml', false],
    ['', 'a', '', true], ['*/*', 'a', '', true], ['?!', 'a', '', true], ['?!, .png', 'a', '', false],
  ]) assert.equal(matchesAccept(accept, { name, type }), expected, `${accept} for ${name} of ${type}`);
});

test('a list matches if one of its patterns does, whatever the letter case and the separators', () => {
  const written = (all) => fc.constantFrom(',', ' ', ' , ').chain((gap) => fc.mixedCase(fc.constant(all.join(gap))));
  holds(patterns.chain((all) => fc.tuple(fc.constant(all), written(all))), file, ([all, accept], { name, type }) => {
    assert.equal(matchesAccept(accept, { name: name.toUpperCase(), type }), all.some((pattern) => matchesAccept(pattern, { name, type })));
  });
});

test('a file that will be taken is never refused while it hovers', () => {
  holds(patterns, file, (all, { name, type }) => !matchesAccept(all.join(), { name, type }) || matchesAccept(all.join(), { type }));
});

test('reads types as people type them, and names what it cannot read', () => {
  for (const [written, read, unread = ''] of [
    ['*.PNG jpg; .pdf', '.png,.jpg,.pdf'], ['tar.gz|7z', '.tar.gz,.7z'], ['images, video', 'image/*,video/*'],
    ['true', '*/*'], ['*.*', '*/*'], ['image/ report*.pdf .txt', '.txt', 'image/,report*.pdf'],
  ]) assert.deepEqual([patternsIn(written).join(), unreadableIn(written).join()], [read, unread], written);
});
