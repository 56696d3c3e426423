// What the elements do at rest, in the DOMs that unit tests run in.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { Window } from 'happy-dom';
import { JSDOM, VirtualConsole } from 'jsdom';
import { ROOT } from '../../scripts/project.js';

const url = 'http://localhost/';
const { outputFiles } = buildSync({
  entryPoints: ['src/global.ts'],
  absWorkingDir: ROOT,
  bundle: true,
  target: 'es2022',
  write: false,
});

const jsdom = (options) =>
  new JSDOM('<!doctype html>', { url, runScripts: 'outside-only', virtualConsole: new VirtualConsole(), ...options });

const WINDOWS = {
  jsdom: () => jsdom().window,
  'jsdom with frames': () => jsdom({ pretendToBeVisual: true }).window,
  'happy-dom': () => new Window({ url }),
};

const items = (ids) => [...ids].map((id) => `<drag-item value="${id}">${id}</drag-item>`).join('');

for (const [name, openWindow] of Object.entries(WINDOWS)) {
  /** Gives a `querySelector`. Any error or warning fails the test. */
  async function render(t, html) {
    const window = openWindow();
    const problems = [];
    window.addEventListener('error', ({ message }) => problems.push(message));
    window.console.warn = (message) => problems.push(message);
    t.after(async () => {
      await sleep(20);
      window.close();
      assert.deepEqual(problems, []);
    });
    window.eval(outputFiles[0].text);
    window.document.body.innerHTML = html;
    await sleep(20);
    return (selector) => window.document.querySelector(selector);
  }

  describe(name, () => {
    test('a list has its roles, its named controls and a value that can be set', async (t) => {
      const $ = await render(t, `<sortable-list grip>${items('abc')}</sortable-list><drop-zone></drop-zone>`);
      const roles = ['sortable-list', 'drag-item', 'drop-zone'].map((tag) => $(tag).getAttribute('role'));
      assert.deepEqual(roles, ['list', 'listitem', 'group']);
      assert.equal($('drag-item').shadowRoot.querySelector('button').getAttribute('aria-label'), 'Move a');
      $('sortable-list').value = ['c', 'a'];
      assert.equal($('sortable-list').textContent, 'cab');
      assert.ok($('drop-zone').hasAttribute('empty'));
    });

    test('existing markup, long lists, free items and the plug-ins render', async (t) => {
      const $ = await render(
        t,
        `<sortable-list id="rows" items=":scope li" handle="b"><ul><li><b>=</b>One</li></ul></sortable-list>
        <sortable-list id="long" multiple undoable persist="long">${items('x'.repeat(60))}</sortable-list>
        <sortable-list tree><drag-item>p<sortable-list>${items('q')}</sortable-list></drag-item></sortable-list>
        <drag-item id="free" x="30" y="8" bounds="parent">Free</drag-item><drag-item x="2em">Other</drag-item>
        <drop-zone files=".png"></drop-zone>`,
      );
      assert.equal($('b').getAttribute('aria-label'), 'Move One');
      assert.deepEqual([$('#long').value.length, $('#free').x], [60, 30]);
    });

    test('a required zone says whether it is valid', async (t) => {
      const $ = await render(t, '<form><drop-zone name="pick" required></drop-zone></form>');
      const zone = $('drop-zone');
      const state = () => [zone.checkValidity(), zone.validity.valueMissing, zone.validationMessage];
      assert.deepEqual(state(), [false, true, 'Add at least one item.']);
      zone.innerHTML = items('a');
      assert.deepEqual(state(), [true, false, '']);
    });

    test('a list in a form knows its form, and survives a reset', async (t) => {
      const $ = await render(t, `<form><sortable-list name="rank">${items('ab')}</sortable-list></form>`);
      const list = $('sortable-list');
      list.value = ['b'];
      $('form').reset();
      assert.ok(list.form === $('form'));
      assert.equal(list.labels.length, 0);
    });
  });
}
