// The gallery's dashboard, doing its tasks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { at, carry, drag, dragBy, drop, eventually, orderOf, saveScreenshot, settled } from './support/index.js';
import { item, openExample, pressKeys } from './support/demo.js';
import { areasOf, cornerOf } from './support/tiles.js';

const START = { revenue: '1,1 4x2', customers: '5,1 4x2', share: '9,1 4x4', visits: '1,3 8x4', loaves: '9,5 4x2' };
/** With its gap. */
const ROW = 62;

const expectAreas = (page, areas) => eventually(async () => assert.deepEqual(await areasOf(page, '#board'), areas));

async function openDashboard(t, options) {
  const page = await openExample(t, 'dashboard', { viewport: { width: 1280, height: 1100 }, ...options });
  await expectAreas(page, START);
  await settled(page);
  return page;
}

/** Whether each chart on the board is drawn, at the size that it is shown in. */
const areChartsDrawn = (page) =>
  page.locator('#board canvas').evaluateAll((canvases) =>
    canvases.every((canvas) => {
      const isSharp = Math.abs(canvas.width - canvas.clientWidth * devicePixelRatio) <= devicePixelRatio;
      return isSharp && canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    }),
  );

const expectCharts = (page) => eventually(async () => assert.ok(await areChartsDrawn(page), 'A chart is blank.'));

test('dashboard: a move and a resize are undone, redone and remembered', async (t) => {
  const page = await openDashboard(t);
  await saveScreenshot(page, 'dashboard-rest');
  const target = await at(page, item('revenue'));
  await carry(page, item('loaves'), { x: target.x + 25, y: target.y + 20 });
  await settled(page);
  await saveScreenshot(page, 'dashboard-drag');
  await drop(page);
  const moved = { ...START, loaves: START.revenue, revenue: START.loaves };
  await expectAreas(page, moved);

  const corner = await cornerOf(page, item('loaves'));
  await carry(page, corner, { x: corner.x + 20, y: corner.y + ROW - 15 });
  await settled(page);
  await saveScreenshot(page, 'dashboard-resize');
  await drop(page);
  const resized = { ...moved, loaves: '1,1 4x3', visits: '1,4 8x4' };
  await expectAreas(page, resized);
  await expectCharts(page);

  await page.getByRole('button', { name: 'Undo' }).click();
  await expectAreas(page, moved);
  await page.getByRole('button', { name: 'Redo' }).click();
  await expectAreas(page, resized);
  await page.reload();
  await expectAreas(page, resized);
});

test('dashboard: a chart comes from the palette, outlives a reload, and goes into the bin', async (t) => {
  const page = await openDashboard(t);
  await carry(page, item('orders'), await at(page, item('revenue'), 0.1, 0.2));
  await settled(page);
  await saveScreenshot(page, 'dashboard-palette');
  await drop(page);
  const [copy] = await orderOf(page, '#board');
  await page.reload();
  await expectAreas(page, { ...START, [copy]: '1,1 4x3', revenue: '1,4 4x2', visits: '1,6 8x4' });
  await expectCharts(page);

  await drag(page, `#board ${item(copy)}`, '#bin');
  await expectAreas(page, START);
  assert.deepEqual(await orderOf(page, '#palette'), ['orders', 'speed', 'note']);
});

test('dashboard: keys move and resize a tile', async (t) => {
  const page = await openDashboard(t);
  await page.getByRole('button', { name: 'Move Loaves a day' }).focus();
  await pressKeys(page, 'Space', 'Shift+ArrowLeft', 'ArrowRight', 'Space');
  await expectAreas(page, { ...START, loaves: '10,5 3x2' });
});

test('dashboard: on a phone the tiles stack and sort, and the wide layout comes back', async (t) => {
  const page = await openDashboard(t, { viewport: { width: 375, height: 1100 } });
  await page.waitForSelector('#board[narrow]');
  await saveScreenshot(page, 'dashboard-phone', { fullPage: true });
  const board = await page.locator('#board').boundingBox();
  for (const value of Object.keys(START)) {
    const { x, width } = await page.locator(item(value)).boundingBox();
    assert.ok(x - board.x < 15 && width > board.width - 30, `${value} does not fill the width.`);
  }
  await dragBy(page, item('revenue'), 0, 2 * ROW);
  assert.deepEqual((await orderOf(page, '#board')).slice(0, 2), ['customers', 'revenue']);

  await page.setViewportSize({ width: 1280, height: 1100 });
  await page.waitForSelector('#board:not([narrow])');
  await expectAreas(page, START);
  await page.getByLabel('Phone width').check();
  await page.waitForSelector('#board[narrow]');
  await expectCharts(page);
});
