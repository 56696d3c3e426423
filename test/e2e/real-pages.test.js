// Five pages as products have them, in Bootstrap and Tailwind. On each, lifting an item changes nothing that is seen,
// the preview is the layout that the drop gives, and what the user has typed or opened survives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PAGES } from './pages/products.js';
import {
  at,
  carry,
  drag,
  drop,
  eventually,
  openPage,
  orderOf,
  saveScreenshot,
  serveBundled,
  settled,
} from './support/index.js';

const origin = await serveBundled(PAGES);

async function open(t, name) {
  const page = await openPage(t, `${origin}/${name}.html`, { viewport: { width: 1100, height: 760 } });
  await page.waitForSelector('sortable-list:defined', { state: 'attached' });
  await settled(page);
  return page;
}

/** In the page: the box and the looks of each element that is shown. Those of `held` and its parts are relative to it. */
function looksOf(held) {
  const PROPERTIES = ['color', 'backgroundColor', 'boxShadow', 'borderRadius', 'borderWidth', 'fontSize', 'textAlign'];
  window.parts ??= [...document.querySelectorAll('main *')];
  return window.parts.map((element) => {
    const box = element.getBoundingClientRect();
    const corner = held.contains(element) && element.checkVisibility() ? held.getBoundingClientRect() : { x: 0, y: 0 };
    const style = getComputedStyle(element);
    return {
      name: `<${element.localName}> ${element.textContent.trim().replace(/\s+/g, ' ').slice(0, 20)}`,
      isHeld: held.contains(element),
      box: [box.x - corner.x, box.y - corner.y, box.width, box.height],
      styles: Object.fromEntries(PROPERTIES.map((property) => [property, style[property]])),
    };
  });
}

function differences(one, other) {
  return one.flatMap(({ name, box, styles }, index) => {
    const next = other[index];
    const moves = box.some((length, side) => Math.abs(length - next.box[side]) > 1)
      ? [`${name}: ${box} became ${next.box}`]
      : [];
    const changed = Object.keys(styles).filter((property) => styles[property] !== next.styles[property]);
    return [
      ...moves,
      ...changed.map((property) => `${name}: ${property} ${styles[property]} became ${next.styles[property]}`),
    ];
  });
}

/** Drags `item` by `grab` to `to`, and checks each stage. */
async function dragFaithfully(page, name, { item, grab, to }) {
  const looks = async () => {
    await settled(page);
    return page.locator(item).evaluate(looksOf);
  };
  const others = (all) => all.filter(({ isHeld }) => !isHeld);
  // A press takes the focus ring from a field.
  await page.evaluate(() => document.activeElement.matches('input') && document.activeElement.blur());
  const [start, end] = [await at(page, grab), await at(page, ...to)];
  const home = await page.locator(item).boundingBox();
  await saveScreenshot(page, `${name}-at-rest`);
  const atRest = await looks();

  await carry(page, start, { x: start.x + 8, y: start.y }, { steps: 2 });
  await page.waitForSelector(`${item}[dragging]`);
  assert.deepEqual(differences(atRest, await looks()), [], 'lifted');

  await page.mouse.move(end.x, end.y, { steps: 6 });
  const previewed = await looks();
  await saveScreenshot(page, `${name}-held`);
  const held = await page.locator(item).boundingBox();
  const slip = Math.hypot(held.x - home.x - (end.x - start.x), held.y - home.y - (end.y - start.y));
  assert.ok(slip < 1.5, `The item is ${slip} px from the pointer.`);

  await drop(page);
  await page.mouse.move(0, 0);
  assert.deepEqual(differences(others(previewed), others(await looks())), [], 'dropped');
  assert.equal(await page.locator('[dragging], [drag-placeholder], [drag-marks], [drag-style], [popover]').count(), 0);
}

test('a board: a rich card goes to another column, and its menu, checklist and tooltip go on working', async (t) => {
  const page = await open(t, 'board');
  await page.check('#login input');
  await dragFaithfully(page, 'board', { item: '#login', grab: '#login .card-title', to: ['#search', 0.4, 0.8] });
  assert.deepEqual(await orderOf(page, '#doing'), ['search', 'login', 'export']);
  assert.ok(await page.isChecked('#login input'));

  await page.click('#login [data-bs-toggle=dropdown]');
  await page.click('#login .dropdown-item >> text=Archive');
  assert.equal(await page.locator('.dropdown-menu.show').count(), 0);

  await page.hover('#export .badge');
  await page.waitForSelector('.tooltip.show');
  await carry(page, '#export .badge', await at(page, '#done', 0.5, 0.5));
  await eventually(async () => assert.equal(await page.locator('.tooltip').count(), 0));
  await drop(page);
  assert.deepEqual(await orderOf(page, '#done'), ['export']);
});

test('a data table: a row keeps its columns, and the stripes follow the preview', async (t) => {
  const page = await open(t, 'table');
  await page.fill('#kettle input[type=number]', '7');
  await dragFaithfully(page, 'table', { item: '#kettle', grab: '#kettle .grip', to: ['#toaster .grip', 0.5, 1] });
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['lamp', 'chair', 'toaster', 'kettle', 'rug']);
  assert.equal(await page.inputValue('#kettle input[type=number]'), '7');

  // This row alone makes its column wide.
  await dragFaithfully(page, 'table-widest', { item: '#chair', grab: '#chair .grip', to: ['#lamp .grip', 0.5, 0] });
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['chair', 'lamp', 'toaster', 'kettle', 'rug']);
});

test('a form builder: questions keep their answers, and a copy has labels and radios of its own', async (t) => {
  const page = await open(t, 'builder');
  await page.click('#size >> text=Large');
  await dragFaithfully(page, 'builder', { item: '#size', grab: '#size .grip', to: ['#name', 0.1, 0.1] });
  assert.deepEqual(await orderOf(page, '#questions'), ['size', 'name', 'notes']);

  const textarea = await page.locator('#notes textarea').boundingBox();
  const corner = { x: textarea.x + textarea.width - 4, y: textarea.y + textarea.height - 4 };
  await drag(page, corner, { x: corner.x, y: corner.y + 40 });
  assert.equal((await page.locator('#notes textarea').boundingBox()).height, textarea.height + 40);

  for (let copies = 0; copies < 2; copies++)
    await drag(page, '#palette .grip >> nth=0', await at(page, '#size', 0.1, 0.1));
  await page.click('#questions >> text=Yes >> nth=0');
  await page.click('#questions >> text=No >> nth=1');
  const answers = await page
    .locator('main :checked')
    .evaluateAll((radios) => radios.map((radio) => radio.labels[0].textContent));
  assert.deepEqual(answers, ['Yes', 'No', 'Large']);
});

test('a media gallery: a linked picture crosses the grid, loads nothing again and opens nothing', async (t) => {
  const page = await open(t, 'gallery');
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await dragFaithfully(page, 'gallery', { item: '#dunes', grab: '#dunes img', to: ['#moss', 0.7, 0.5] });
  assert.deepEqual(await orderOf(page, 'sortable-list'), ['harbour', 'pines', 'ice', 'moss', 'dunes', 'clay']);
  assert.deepEqual([requests, new URL(page.url()).hash], [[], '']);
  await page.click('#dunes img');
  assert.equal(new URL(page.url()).hash, '#view-dunes');
});

test('a settings page: switches in a list group, and an open accordion in a modal', async (t) => {
  const page = await open(t, 'settings');
  await page.click('#email label');
  await dragFaithfully(page, 'settings', { item: '#email', grab: '#email .grip', to: ['#chat .grip', 0.5, 1.2] });
  assert.deepEqual(await orderOf(page, '#channels'), ['push', 'chat', 'email']);
  assert.ok(await page.isChecked('#email input'));

  await page.click('text=Edit rules');
  await page.waitForSelector('.modal.show:focus');
  await settled(page);
  await dragFaithfully(page, 'settings-modal', { item: '#spam', grab: '#spam .grip', to: ['#bills .grip', 0.5, 1.2] });
  assert.deepEqual(await orderOf(page, '#rules'), ['news', 'bills', 'spam']);

  // Escape puts the item back, and leaves the modal open.
  await page.focus('#news .grip');
  for (const key of ['Space', 'ArrowDown', 'Escape']) await page.keyboard.press(key);
  await settled(page);
  assert.deepEqual(await orderOf(page, '#rules'), ['news', 'bills', 'spam']);
  assert.equal(await page.locator('.modal.show').count(), 1);
});
