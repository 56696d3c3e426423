// The demo's examples of springs, guides, the menu, the lasso and dismissing, each doing its task.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { at, axeViolations, carry, drag, dragBy, drop, eventually, orderOf } from './support/index.js';
import { item, openExample, pressKeys } from './support/demo.js';

test('planner: a task goes to another day by pointer, and on to a third by keys', async (t) => {
  const page = await openExample(t, 'planner');
  const grip = page.getByRole('button', { name: 'Move Dentist' });
  await carry(page, grip, page.getByRole('tab', { name: 'Wed 11' }));
  await page.waitForSelector('#wed');
  const { x, y } = await at(page, '#wed', 0.5, 0.8);
  await page.mouse.move(x, y, { steps: 5 });
  await drop(page);
  assert.deepEqual(await orderOf(page, '#wed sortable-list'), ['prototype', 'dentist']);

  await pressKeys(page, 'Space', 'Tab');
  await page.waitForSelector('details[open]');
  await pressKeys(page, 'Tab', 'Space');
  assert.deepEqual(await orderOf(page, 'details sortable-list'), ['shelves', 'dentist']);
});

test('slides: a shape lines up on the scaled slide, and the menu moves a slide', async (t) => {
  const page = await openExample(t, 'slides');
  const [sun, middle] = [await at(page, item('sun')), await at(page, '#slide-cover')];
  await carry(page, sun, { x: middle.x + 4, y: sun.y - 25 });
  assert.equal(await page.locator('[drag-guide=x]').count(), 1);
  await drop(page);
  assert.equal(Math.round(await page.locator(item('sun')).evaluate(({ x }) => x)), 245);

  await page.getByRole('button', { name: 'Move Plans' }).click();
  assert.deepEqual(await page.getByRole('menuitem').allTextContents(), ['Move up', 'Move to top']);
  assert.deepEqual(await axeViolations(page), []);
  await page.getByRole('menuitem', { name: 'Move to top' }).click();
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['plans', 'cover', 'harvest']);
  await page.getByLabel('Harvest', { exact: true }).check();
  assert.ok(await page.locator(item('beans')).isVisible());
});

test('picker: files are selected with the lasso, and attached together', async (t) => {
  const page = await openExample(t, 'picker');
  const file = (name) => page.locator('drag-item', { hasText: name });
  await drag(page, await at(page, 'sortable-list', 0.02, 0.03), file('Annual report'));
  assert.equal(await page.locator('.picker output').textContent(), '2 files selected');
  await drag(page, file('Agenda'), 'drop-zone');
  assert.deepEqual(await orderOf(page, 'drop-zone'), ['Agenda.doc', 'Annual report.pdf']);

  // On its way out the drag may have scrolled the list.
  await page.locator('sortable-list').evaluate((list) => list.scrollTo(0, 0));
  await drag(page, await at(page, 'sortable-list', 0.02, 0.03), file('Banner'));
  await page.getByRole('button', { name: 'Attach selected' }).click();
  assert.equal((await orderOf(page, 'drop-zone')).at(-1), 'Banner.png');
});

test('notifications: a long swipe dismisses, a short one does not, and Undo brings it back', async (t) => {
  const page = await openExample(t, 'notifications');
  const all = await orderOf(page, 'sortable-list');
  await dragBy(page, item('standup'), 60, 0);
  assert.deepEqual(await orderOf(page, 'sortable-list'), all);
  await dragBy(page, item('standup'), 220, 0);
  assert.deepEqual(await orderOf(page, 'sortable-list'), all.toSpliced(1, 1));
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(async () => assert.deepEqual(await orderOf(page, 'sortable-list'), all));
});
