// With base.css, nothing moves when the script arrives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, serveBundled, settled } from './support/index.js';

const items = (attributes = '') => ['One', 'Two', 'Three'].map((text) => `<drag-item ${attributes}>${text}</drag-item>`);

const MARKUP = `
  <sortable-list>${items().join('')}</sortable-list>
  <sortable-list grip>${items().join('<br>')}<p></p><drag-item grip="false">No grip</drag-item></sortable-list>
  <sortable-list grip dir="rtl" style="--drag-grip-room: 50px">${items().join('')}</sortable-list>
  <sortable-list grip handle="b"><drag-item><b>=</b> Handle</drag-item></sortable-list>
  <sortable-list class="row">${items('grip x="40"').join('')}<drag-item hidden>Hidden</drag-item></sortable-list>
  <sortable-list items="li" grip><ol><li>One</li><li>Two</li></ol></sortable-list>
  <sortable-list></sortable-list>
  <drop-zone>Drop here</drop-zone>
  <drop-zone grip>${items().join('')}</drop-zone>
  <drag-item x="30" y="-8" grip>In pixels</drag-item>
  <drag-item x="10%" y="1em">In other lengths</drag-item>
  <p>After</p>`;

const STYLES = {
  'no other styles': '',
  'the theme': '<link rel="stylesheet" href="/src/theme.css">',
  'layered styles of the page': '<style>@layer page { * { margin: 0; padding: 0 } .row { display: flex } drag-item { padding: 6px } }</style>',
};

const pageWith = (styles) => `<!doctype html><link rel="stylesheet" href="/src/base.css">${styles}<main>${MARKUP}</main>`;
const origin = await serveBundled(Object.fromEntries(Object.values(STYLES).map((styles, i) => [`/${i}.html`, pageWith(styles)])));

/** Where each element and its text are. */
const layoutOf = (page) =>
  page.locator('main *:not(button, slot)').evaluateAll((elements) =>
    elements.filter((element) => element.getRootNode() === document).map((element) => {
      const text = new Range();
      text.selectNodeContents(element);
      const boxes = [element, text].map((each) => each.getBoundingClientRect());
      return `${element.localName} ${boxes.map(({ x, y, width, height }) => [x, y, width, height].map(Math.round)).join(' ')}`;
    }),
  );

for (const [i, name] of Object.keys(STYLES).entries()) {
  test(`nothing shifts when the script loads, with ${name}`, async (t) => {
    const page = await openPage(t, `${origin}/${i}.html`);
    const before = await layoutOf(page);
    await page.evaluate(() => import('/bundled/index.mjs'));
    await settled(page);
    assert.equal(await page.locator('drag-item:not(:defined)').count(), 0);
    assert.deepEqual(await layoutOf(page), before);
  });
}
