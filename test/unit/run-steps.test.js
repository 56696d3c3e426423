import assert from 'node:assert/strict';
import { test } from 'node:test';
import { choose, nextStep } from '../../scripts/testing/run-steps.js';
import { filesOfShard } from '../../scripts/testing/shards.js';
import { describeTest, namesIn, summaryOf, tallyOf } from '../../scripts/testing/summary.js';

test('the total takes the last count that a step printed', () => {
  assert.deepEqual(tallyOf('ℹ pass 2\nℹ fail 0\n3 passed, 0 failed\n7 passed, 2 failed, 1 skipped\n', false), { passed: 7, failed: 2 });
  assert.deepEqual(tallyOf('\u001b[34mℹ pass 4\u001b[39m\n\u001b[34mℹ fail 1\u001b[39m\n', false), { passed: 4, failed: 1 });
});

test('a step that counts nothing counts as one', () => {
  assert.deepEqual(tallyOf('', true), { passed: 1, failed: 0 });
  assert.deepEqual(tallyOf('', false), { passed: 0, failed: 1 });
});

test('a step that crashes after its tests pass is a failure', () => {
  assert.deepEqual(tallyOf('5 passed, 0 failed\n', false), { passed: 5, failed: 1 });
});

test('retried and failed tests are read back by name', () => {
  const names = { retried: [describeTest(['a.test.js', '', 'sorts'], 'two\nlines')], failures: ['b.test.js'] };
  assert.deepEqual(namesIn(`noise\n${summaryOf({ passed: 1, failed: 1, ...names })}\n`), names);
  assert.deepEqual(names.retried, ['a.test.js > sorts (two lines)']);
});

const build = { name: 'build', dist: 'writes' };
const pack = { name: 'pack', dist: 'writes' };
const [first, second] = [1, 2].map((part) => ({ name: `firefox:${part}`, dist: 'reads', needs: 'build' }));
const lint = { name: 'lint' };

test('a chosen step brings its shards and what it needs', () => {
  const steps = [build, pack, first, second, lint];
  assert.deepEqual(choose(steps, ['firefox']), [build, first, second]);
  assert.deepEqual(choose(steps, ['lint', 'firefox:2']), [build, second, lint]);
  assert.throws(() => choose(steps, ['fire']), /no step "fire"/);
});

test('a step waits for what it needs, and nothing uses dist/ while it is written', () => {
  assert.equal(nextStep([first, build], []), build);
  assert.equal(nextStep([pack, first, lint], [build]), lint);
  assert.equal(nextStep([first], [pack]), undefined);
  assert.equal(nextStep([pack, second], [first]), second);
});

test('steps that claim the same thing take turns', () => {
  const [one, other] = ['one', 'other'].map((name) => ({ name, claims: 'orca' }));
  assert.equal(nextStep([other, lint], [one]), lint);
  assert.equal(nextStep([other], [lint]), other);
});

test('a step that runs alone has no other beside it', () => {
  const alone = { name: 'alone', runsAlone: true };
  assert.equal(nextStep([lint], [alone]), undefined);
  assert.equal(nextStep([alone], [lint]), undefined);
  assert.equal(nextStep([alone, lint], []), alone);
});

test('the shards hold each file of the browser suite once', () => {
  assert.deepEqual(['1/3', '2/3', '3/3'].flatMap(filesOfShard).sort(), filesOfShard('1/1'));
  assert.ok(filesOfShard('1/1').includes('test/support/example.test.js'));
  assert.throws(() => filesOfShard('4/3'), /SHARD/);
});
