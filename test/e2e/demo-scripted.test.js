// The demo's examples with a script of their own, each doing its task.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { at, carry, drag, dragBy, eventually, orderOf } from './support/index.js';
import { assertNear, item, openExample, pressKeys } from './support/demo.js';

test('curve: a control point follows the pointer, and Escape puts it back', async (t) => {
  const page = await openExample(t, 'curve');
  const knob = page.locator('.curve circle').first();
  const target = await at(page, '.curve', 0.5, 0.5);
  await drag(page, knob, target);
  assertNear(await at(page, knob), target);
  assert.equal(await page.textContent('#path-data'), 'M 30 200 C 200 140, 270 230, 370 80');

  await carry(page, knob, await at(page, '.curve', 0.2, 0.2));
  await pressKeys(page, 'Escape');
  assertNear(await at(page, knob), target);
});

test('cube: turns by pointer, and back by keyboard', async (t) => {
  const page = await openExample(t, 'cube');
  const frontFacesUs = () => page.locator('.cube').evaluate(({ style }) => new DOMMatrix(style.transform).m33 > 0);
  assert.equal(await frontFacesUs(), true);
  await dragBy(page, await at(page, '.scene', 0.2, 0.5), 360, 0);
  assert.equal(await frontFacesUs(), false);

  await page.focus('.hint + *');
  await pressKeys(page, 'Space', ...Array(12).fill('ArrowLeft'), 'Space');
  assert.equal(await frontFacesUs(), true);
});

test('rows: sorts at the end of 10,000, and the meter reads', async (t) => {
  const page = await openExample(t, 'rows');
  const row = (number) => `.rows li:nth-child(${number})`;
  await page.locator(row(10_000)).scrollIntoViewIfNeeded();
  await drag(page, row(9995), await at(page, row(9997), 0.5, 0.8));
  const order = await orderOf(page, '.rows sortable-list');
  assert.equal(order.length, 10_000);
  assert.deepEqual(order.slice(9994, 9998), ['Row 9,996', 'Row 9,997', 'Row 9,995', 'Row 9,998']);
  assert.match(await page.textContent('#frame-time'), /^Median \d+\.\d ms, worst \d+\.\d ms$/);
});

for (const [refuses, reply, shipped] of [['never', /saved/, ['kettle']], ['always', /moved back/, []]]) {
  test(`server: a drop is pending until a server that ${refuses} refuses has answered`, async (t) => {
    const page = await openExample(t, 'server');
    await page.getByLabel('Refuses').selectOption({ label: refuses });
    await carry(page, item('kettle'), '#shipped');
    await Promise.all([page.waitForSelector(`#shipped ${item('kettle')}[pending]`), page.mouse.up()]);
    await eventually(async () => {
      assert.match(await page.textContent('#reply'), reply);
      assert.equal(await page.locator('[pending]').count(), 0);
      assert.deepEqual(await orderOf(page, '#shipped'), shipped);
    });
  });
}
