// The data table and the photo folders, each doing its task.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { at, carry, drag, drop, eventually, orderOf, settled } from './support/index.js';
import { item, openExample, pressKeys } from './support/demo.js';

const heading = (value) => `th[data-value="${value}"]`;
const textsOf = (page, row) => page.locator(row).first().locator('> *').allInnerTexts();

test('columns: moves a column, a group and a row, undoes, and remembers the columns', async (t) => {
  const page = await openExample(t, 'columns');
  await drag(page, heading('status'), await at(page, heading('customer'), 0.2));
  await drag(page, heading('amount'), await at(page, heading('dates'), 0.2));
  const expected = ['INV-2041', 'Paid', 'Harbour Bakery', '€1,280', '€256', '3 Mar', '17 Mar'];
  assert.deepEqual(await textsOf(page, '.invoices tbody tr'), expected);
  assert.deepEqual(await textsOf(page, '.invoices tfoot tr'), ['Total', '8 customers', '€10,230', '€2,046', 'March']);

  await drag(page, '[data-value="INV-2041"] .handle', await at(page, '[data-value="INV-2042"]', 0.05, 0.9));
  assert.equal((await textsOf(page, '.invoices tbody tr'))[0], 'INV-2042');
  await pressKeys(page, 'ControlOrMeta+z');
  assert.deepEqual(await textsOf(page, '.invoices tbody tr'), expected);

  await page.reload();
  await eventually(async () => assert.deepEqual(await textsOf(page, '.invoices tbody tr'), expected));
});

test('folders: files a photo, takes one out, and sorts by the edges', async (t) => {
  const page = await openExample(t, 'folders');
  const contents = (name) => orderOf(page, `${item(name)} drop-zone`);
  await carry(page, item('dusk'), item('print'));
  await page.waitForSelector(`${item('print')}[over]`);
  await drop(page);
  assert.deepEqual(await contents('print'), ['dusk']);

  await drag(page, item('lagoon'), await at(page, item('bay'), 0.2));
  assert.deepEqual(await contents('coast'), ['night']);

  await drag(page, await at(page, `${item('coast')} .name`), await at(page, `${item('hikes')} .name`, 0.95));
  await settled(page);
  assert.deepEqual((await orderOf(page, '.library')).slice(0, 5), ['hikes', 'coast', 'print', 'lagoon', 'bay']);
});
