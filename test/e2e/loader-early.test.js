// dist/auto.js: what works before the engine has come, and what waits for it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { at, axeViolations, carry, drop, eventually, orderOf, settled } from './support/index.js';
import { LOADER, list, loaded, openSite } from './support/loader-site.js';

const STYLE = '<style>drag-item, li { height: 50px } body { height: 3000px }</style>';

/** A page whose engine comes with `arrive()`. */
async function openEarly(t, html, browser) {
  const { page, site } = await openSite(t, LOADER + STYLE + html, { held: /engine|plugins/, browser });
  async function arrive() {
    site.release();
    await loaded(page);
    await settled(page);
  }
  return { page, arrive };
}

const assertOrder = (page, order) =>
  eventually(async () => assert.equal((await orderOf(page, '#list')).join(''), order));
const submitted = (page) => page.evaluate(() => new FormData(document.forms[0]).getAll('rank').join(''));

async function pressKeys(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('roles, controls, values and forms work', async (t) => {
  const { page, arrive } = await openEarly(
    t,
    `<title>Form</title><main><h1>Rank</h1><form>${list('name="rank" min="4" aria-label="Rank"')}</form></main>`,
  );
  assert.equal(
    await page
      .getByRole('listitem')
      .getByRole('button', { name: /^Move / })
      .count(),
    3,
  );
  assert.deepEqual(await axeViolations(page), []);
  assert.equal(await submitted(page), 'abc');
  assert.equal(await page.evaluate(() => document.forms[0].checkValidity()), false);
  const atOnce = await page.locator('#list').evaluate((element) => {
    element.value = ['c', 'a'];
    return [element.textContent, element.value.join(''), new FormData(element.form).getAll('rank').join('')];
  });
  assert.deepEqual(atOnce, ['cab', 'cab', 'cab']);
  await arrive();
  assert.equal(await submitted(page), 'cab');
  await page.evaluate(() => document.forms[0].reset());
  assert.equal(await submitted(page), 'abc');
});

test('move() and a reset wait their turn', async (t) => {
  const { page, arrive } = await openEarly(t, `<form>${list('name="rank"')}</form>`);
  await page.locator('#list').evaluate((element) => {
    element.value = ['c', 'b', 'a'];
    element.form.reset();
    element.move(document.querySelector('#a'), 1);
  });
  await arrive();
  await assertOrder(page, 'bac');
});

test('a free item rests at its offset', async (t) => {
  const { page, arrive } = await openEarly(t, '<drag-item id="a" x="50%" y="30" style="width: 100px">a</drag-item>');
  const read = () => page.locator('#a').evaluate((item) => [item.x, item.y, item.getBoundingClientRect().x]);
  assert.deepEqual(await read(), [50, 30, 58]);
  await arrive();
  assert.deepEqual(await read(), [50, 30, 58]);
});

test('a press that is still held becomes a drag, and selects no text', async (t) => {
  const { page, arrive } = await openEarly(t, list());
  await carry(page, await at(page, '#a', 0.002, 0.2), await at(page, '#c', 0.1, 0.9));
  assert.equal(await page.evaluate(() => String(getSelection())), '');
  await arrive();
  assert.equal(await page.locator('#a[dragging]').count(), 1);
  await drop(page);
  await assertOrder(page, 'bca');
});

test('a whole drag is made, and the page hears each of its events once', async (t) => {
  const { page, arrive } = await openEarly(t, list());
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['pointerdown', 'pointerup', 'order-change'])
      addEventListener(type, () => window.heard.push(type), true);
  });
  await carry(page, '#a', await at(page, '#c', 0.5, 0.9));
  await page.mouse.up();
  await arrive();
  await assertOrder(page, 'bca');
  assert.deepEqual(await page.evaluate(() => window.heard), ['pointerdown', 'pointerup', 'order-change']);
});

test('a drag is dropped if the page has scrolled since', async (t) => {
  const { page, arrive } = await openEarly(t, list());
  await carry(page, '#a', '#b');
  await page.mouse.up();
  await page.evaluate(() => scrollTo(0, 70));
  await arrive();
  await assertOrder(page, 'abc');
});

const CONTROLS = {
  "the kit's button": list(),
  'a handle in a form': `<form action="/sent">${list('handle="button"', () => '<button>::</button>')}</form>`,
  'existing markup':
    '<sortable-list id="list" items="li"><ul><li id="a">a</li><li id="b">b</li><li id="c">c</li></ul></sortable-list>',
};

for (const [name, html] of Object.entries(CONTROLS)) {
  for (const key of ['Space', 'Enter']) {
    test(`${key} and arrows on ${name} are kept, and scroll nothing`, async (t) => {
      const { page, arrive } = await openEarly(t, html);
      await pressKeys(page, 'Tab', key, 'ArrowDown');
      await arrive();
      await pressKeys(page, 'ArrowDown', key);
      await assertOrder(page, 'bca');
      assert.equal(await page.evaluate(() => scrollY), 0);
    });
  }
}

for (const [name, control] of [
  ['a handle in a form', '#a button'],
  ['existing markup', '#a'],
]) {
  test(`single clicks on ${name} pick up and place`, async (t) => {
    const { page, arrive } = await openEarly(t, CONTROLS[name]);
    await page.click(control);
    await page.click('#c', { position: { x: 200, y: 45 } });
    await arrive();
    await assertOrder(page, 'bca');
  });
}

test('fields and checkboxes in an item work, once', async (t) => {
  const { page, arrive } = await openEarly(
    t,
    list('', () => '<input type="checkbox"><input type="text">'),
  );
  await page.click('#a [type=checkbox]');
  await page.click('#a [type=text]');
  await page.keyboard.type('one two');
  await arrive();
  assert.deepEqual(
    [await page.isChecked('#a [type=checkbox]'), await page.inputValue('#a [type=text]')],
    [true, 'one two'],
  );
  assert.equal(await page.locator('[dragging]').count(), 0);
});

test("a plug-in's click is kept too", async (t) => {
  const { page, arrive } = await openEarly(t, list('multiple'));
  await page.click('#a', { modifiers: ['Control'] });
  await page.click('#c', { modifiers: ['Control'] });
  await arrive();
  assert.deepEqual(await page.locator('[selected]').allTextContents(), ['a', 'c']);
});

async function touch(page, from, to, holdMs) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', from);
  await sleep(holdMs);
  for (let step = 1; step <= 6; step++)
    await send('touchMove', { x: from.x, y: from.y + ((to.y - from.y) * step) / 6 });
  await send('touchEnd');
}

test('a finger that has rested drags', async (t) => {
  const { page, arrive } = await openEarly(t, list(), { hasTouch: true });
  await touch(page, await at(page, '#c'), await at(page, '#a', 0.5, 0.1), 350);
  await arrive();
  await assertOrder(page, 'cab');
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test('a swipe scrolls', async (t) => {
  const { page, arrive } = await openEarly(t, list('delay="5s"'), { hasTouch: true });
  await touch(page, await at(page, '#c'), await at(page, '#a', 0.5, 0.1), 0);
  await page.waitForFunction(() => scrollY > 0);
  await arrive();
  await assertOrder(page, 'abc');
});
