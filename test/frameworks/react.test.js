import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  at,
  axeViolations,
  carry,
  drag,
  drop,
  eventually,
  openPage,
  saveScreenshot,
  settled,
} from '../e2e/support/index.js';
import { areasOf, cornerOf } from '../e2e/support/tiles.js';
import { testBoard } from './support/board-tests.js';

const origin = await testBoard('react');

const START = { walked: '1,1 2x1', climbed: '3,1 2x1', nights: '1,2 3x1', rain: '4,2 1x1' };
const SWAPPED = { climbed: '1,1 2x1', walked: '3,1 2x1', nights: START.nights, rain: START.rain };

const tile = (value) => `drag-item[value="${value}"]`;

/** React's state, the zone's `layout` and the DOM's order must all agree with `areas`, which is in reading order. */
async function expectAreas(page, areas) {
  const state = Object.entries(areas).map(([value, area]) => `${value} ${area.replace('x', '×')}`);
  await eventually(async () => {
    assert.equal(await page.textContent('output'), state.join('; '));
    assert.deepEqual(Object.entries(await areasOf(page, 'drop-zone')), Object.entries(areas));
    assert.equal(await page.locator('[drag-placeholder]').count(), 0);
  });
  await settled(page);
}

async function openDashboard(t, options) {
  const page = await openPage(t, `${origin}/dashboard.html`, options);
  await expectAreas(page, START);
  return page;
}

describe('the react dashboard', () => {
  test('renders a move, a resize, an undo and a layout of its own', async (t) => {
    const page = await openDashboard(t);
    await drag(page, tile('walked'), tile('climbed'));
    await expectAreas(page, SWAPPED);

    const corner = await cornerOf(page, tile('climbed'));
    await carry(page, corner, { x: corner.x, y: corner.y + 85 });
    await settled(page);
    await saveScreenshot(page, 'react-dashboard-resize');
    await drop(page);
    await expectAreas(page, { climbed: '1,1 2x2', walked: SWAPPED.walked, rain: START.rain, nights: '1,3 3x1' });

    await page.keyboard.press('Control+z');
    await expectAreas(page, SWAPPED);
    await page.getByRole('button', { name: 'Reset' }).click();
    await expectAreas(page, START);
  });

  test('moves a tile by keys, which keeps the focus', async (t) => {
    const page = await openDashboard(t);
    const control = page.getByRole('button', { name: 'Move Walked' });
    await control.focus();
    for (const key of ['Space', 'ArrowRight', 'ArrowRight', 'Space']) await page.keyboard.press(key);
    await expectAreas(page, SWAPPED);
    assert.ok(await control.evaluate((element) => element.matches(':focus')));
    assert.deepEqual(await axeViolations(page), []);
  });

  test('sorts on a phone, and keeps the wide layout', async (t) => {
    const page = await openDashboard(t, { viewport: { width: 320, height: 700 } });
    await page.waitForSelector('drop-zone[narrow]');
    const { y: top } = await at(page, tile('walked'));
    await drag(page, tile('walked'), tile('climbed'));
    const { walked, climbed, ...others } = START;
    await expectAreas(page, { climbed, walked, ...others });
    assert.equal((await at(page, tile('climbed'))).y, top);
  });
});
