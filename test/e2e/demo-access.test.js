// What holds on every page of the demo.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EXAMPLES } from '../../demo/site/render/catalog.js';
import { axeViolations, openPage } from './support/index.js';
import { pickUpByKeyboard, pressKeys, site } from './support/demo.js';

const PAGES = [
  { path: 'index.html' },
  ...EXAMPLES.map(({ name, library, moveControl }) => ({ path: `demo/${library ? 'live/' : ''}${name}.html`, moveControl })),
];
const PHONE = { width: 320, height: 640 };

async function tabToAndPickUp(page, selector) {
  for (let stops = 0; !(await page.locator(selector).and(page.locator(':focus')).count()); stops++) {
    assert.ok(stops < 60, `Tab does not reach ${selector}.`);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Space');
  await page.waitForSelector('[dragging]', { state: 'attached' });
}

for (const { path, moveControl } of PAGES) {
  test(`${path}: passes axe at rest and with an item picked up, and fits a phone`, async (t) => {
    const requests = [];
    const beforeLoad = (page) => page.on('request', (request) => requests.push(request.url()));
    const page = await openPage(t, `${site}/${path}`, { beforeLoad });
    // The rows are all alike, and axe needs minutes for 10,000.
    if (path === 'demo/rows.html') await page.selectOption('#count', '100');
    assert.deepEqual(await axeViolations(page), [], 'at rest, light');

    await page.emulateMedia({ colorScheme: 'dark' });
    assert.deepEqual(await axeViolations(page, { runOnly: ['color-contrast'] }), [], 'at rest, dark');

    if (moveControl !== null) {
      await (moveControl ? tabToAndPickUp(page, moveControl) : pickUpByKeyboard(page));
      await pressKeys(page, 'ArrowDown');
      assert.deepEqual(await axeViolations(page), [], 'picked up');
      await pressKeys(page, 'Escape');
    }

    await page.setViewportSize(PHONE);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth), 0, 'sideways scroll');
    assert.deepEqual(requests.filter((url) => !url.startsWith(site)), []);
  });
}
