import assert from 'node:assert/strict';
import { test } from 'node:test';
import { at, drag, dragBy, eventually } from './support/index.js';
import { item, openExample, pickUpByKeyboard, pressKeys } from './support/demo.js';

const shapeOf = (page, value) =>
  page.locator(item(value)).evaluate(({ width, height, angle }) => [width, height, angle ?? 0].map(Math.round));
const partOf = (value, name) => `${item(value)} [part~="${name}"]`;

test('moodboard: a note resizes and turns, a picture keeps its ratio, and all is undone and remembered', async (t) => {
  const page = await openExample(t, 'moodboard');
  await page.locator('.sheet').scrollIntoViewIfNeeded();
  await dragBy(page, partOf('lake', 'resize-e'), -60, 4);
  assert.deepEqual(await shapeOf(page, 'lake'), [210, 140, 356]);

  await dragBy(page, partOf('pack', 'resize-se'), -30, -10);
  const centre = await at(page, item('pack'));
  await drag(page, partOf('pack', 'rotate'), { x: centre.x + 150, y: centre.y });
  assert.deepEqual(await shapeOf(page, 'pack'), [160, 100, 90]);

  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  assert.deepEqual(await shapeOf(page, 'pack'), [160, 100, 0]);
  await page.reload();
  await eventually(async () => assert.deepEqual(await shapeOf(page, 'pack'), [160, 100, 0]));
});

test('moodboard: the keyboard resizes and turns a picture in one drag', async (t) => {
  const page = await openExample(t, 'moodboard');
  await pickUpByKeyboard(page);
  await pressKeys(page, 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'PageDown', 'Space');
  assert.deepEqual(await shapeOf(page, 'lake'), [195, 130, 11]);
});
