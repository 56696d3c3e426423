// Whole tasks, done with nothing but what a screen reader is given.
import 'dragwell';
import { virtual } from '@guidepup/virtual-screen-reader/browser.js';
import { $, accessibilityTree, cdp, expect, fixture, itInChromium, keyboard, onCleanup, orderOf, settled, until } from '../support/index.js';
import { LOOKS, expectOrders, expectSaid, items, list, listenToSpeech, row, zone } from './support.js';

// It reads no shadow roots, so these pages have handles.
describe('the virtual screen reader', () => {
  const tasks = (ids) => [...ids].map((id) => `<drag-item id="${id}"><span class="h">⠿</span> Task ${id}</drag-item>`).join('');

  async function start(html) {
    await fixture(html, LOOKS);
    await virtual.start({ container: document.body });
    onCleanup(() => virtual.stop());
  }

  /** Reads on until it says something that starts so. */
  async function readTo(words) {
    for (let step = 0; step < 60; step++) {
      await virtual.next();
      if ((await virtual.lastSpokenPhrase()).startsWith(words)) return virtual.lastSpokenPhrase();
    }
    throw new Error(`Never said "${words}", only: ${(await virtual.spokenPhraseLog()).join(' / ')}`);
  }

  const hears = (sentence) => until(async () => (await virtual.spokenPhraseLog()).some((phrase) => phrase.startsWith(`assertive: ${sentence}`)), sentence);

  it('finds a task, picks it up, and puts it before another by activating that one', async () => {
    await start(row(list('Todo', 'group="g" handle=".h"', tasks('ab')), list('Done', 'group="g" handle=".h"', tasks('xy'))));
    expect(await readTo('list')).to.equal('list, Todo');
    expect(await readTo('button, Move Task b')).to.include('Press Space to pick up.');
    await virtual.act();
    await hears('Picked up Task b, position 2 of 2 in Todo.');
    await readTo('button, Move Task y');
    $('#y .h').click();
    await hears('Dropped Task b, position 2 of 3 in Done.');
    expectOrders({ Todo: 'a', Done: 'xby' });
  });

  it('follows a move by keys, and counts the list items right all the while', async () => {
    await start(list('Todo', 'handle=".h"', tasks('abc')));
    $('#a .h').focus();
    await keyboard.press('Enter', 'End');
    await hears('Task a, position 3 of 3 in Todo.');
    expect(await readTo('listitem, level 1, position 2')).to.include('position 2, set size 3');
    await keyboard.press('Enter');
    await hears('Dropped Task a, position 3 of 3 in Todo.');
    expect(orderOf('#Todo')).to.eql(['b', 'c', 'a']);
  });
});

describe('the accessibility tree', () => {
  const outline = async () => (await accessibilityTree()).slice(1).map(({ depth, role, name }) => `${' '.repeat(depth - 1)}${role} ${name}`.trimEnd());

  /** Finds a button by its accessible name, and clicks it as assistive technology does: with no pointer. */
  async function activate(accessibleName) {
    const { root } = await cdp('DOM.getDocument', { depth: 0 });
    const { nodes } = await cdp('Accessibility.queryAXTree', { backendNodeId: root.backendNodeId, accessibleName, role: 'button' });
    expect(nodes.length, accessibleName).to.equal(1);
    const { object } = await cdp('DOM.resolveNode', { backendNodeId: nodes[0].backendDOMNodeId });
    await cdp('Runtime.callFunctionOn', { objectId: object.objectId, functionDeclaration: 'function () { this.click(); }' });
    await settled();
  }

  itInChromium('holds all that a task needs, in reading order', async () => {
    await fixture(row(list('Todo', '', items('ab')), zone('Archive', '')), LOOKS);
    for (const region of document.querySelectorAll('[aria-live]')) region.remove();
    const spoken = listenToSpeech();
    const buttonsOnly = async () => (await outline()).filter((line) => !line.includes('StaticText'));
    expect(await outline()).to.eql([
      'list Todo', ' listitem', '  button Move A', '  StaticText A', ' listitem', '  button Move B', '  StaticText B', 'group Archive',
    ]);
    expect((await accessibilityTree()).find(({ name }) => name === 'Move A').description).to.equal('Press Space to pick up.');

    await activate('Move A');
    await expectSaid(spoken, 'Picked up A, position 1 of 2 in Todo.');
    expect((await buttonsOnly()).map((line) => line.trim()).filter((line) => line !== 'group')).to.eql([
      'list Todo', 'listitem', 'button Move A',
      'group Todo', 'button Place before B', 'button Place in Todo', 'group Archive', 'button Place in Archive',
      'listitem', 'button Move B', 'group Archive',
    ]);

    await activate('Place in Archive');
    await expectSaid(spoken, 'Dropped A, position 1 of 1 in Archive.');
    expect(await buttonsOnly()).to.eql(['list Todo', ' listitem', '  button Move B', 'group Archive', ' button Move A']);
    expect((await accessibilityTree()).findLast(({ focused }) => focused).name).to.equal('Move A');
  });
});
