// Picking up and placing inside modal dialogs and shadow roots.
import 'dragwell';
import { $, at, expect, fixture, frames, keyboard, mouse, settled } from '../support/index.js';
import {
  LOOKS, controlOf, expectFocusOn, expectOrders, expectSaid, items, list, listenToSpeech,
  pickByClick, placeButtonsOf, pressOn, row, usePlaceButton, zone,
} from './support.js';

describe('in a modal dialog', () => {
  async function open() {
    await fixture(`${zone('Behind', '')}<dialog>${row(list('List', 'grip', items('abc')), zone('Bin', 'effect="remove"'))}</dialog>`, LOOKS);
    $('dialog').showModal();
    await frames();
  }

  it('Escape cancels the move and leaves the dialog open', async () => {
    await open();
    await pressOn('#a', 'Space', 'ArrowDown', 'Escape');
    expectOrders({ List: 'abc' });
    expect($('dialog').open).to.equal(true);
  });

  it('the place buttons work, and lead to nothing behind it', async () => {
    await open();
    await pressOn('#a', 'Space');
    expect(placeButtonsOf('#a').map((button) => button.textContent)).not.to.include('Place in Behind');
    await usePlaceButton('#a', 'Place before C');
    expectOrders({ List: 'bac' });
    expectFocusOn('#a');
  });

  it('the live region speaks from inside, even of an item that has gone', async () => {
    await open();
    const spoken = listenToSpeech();
    await pressOn('#a', 'Space', 'Tab', 'Space');
    await expectSaid(spoken, 'Dropped A, position 1 of 1 in Bin.');
    expect($('dialog').contains(spoken.speakers.at(-1))).to.equal(true);
  });
});

for (const mode of ['open', 'closed']) {
  describe(`in a shadow root that is ${mode}`, () => {
    it('keys, clicks and place buttons all work', async () => {
      const root = (await fixture('')).attachShadow({ mode });
      root.innerHTML = `<style>${LOOKS}</style><h2 id="title">Chores</h2><sortable-list grip aria-labelledby="title">${items('abc')}</sortable-list>`;
      await frames();
      const [a, c, sortable] = ['#a', '#c', 'sortable-list'].map((selector) => $(selector, root));
      const spoken = listenToSpeech();
      await pressOn(a, 'Space', 'ArrowDown', 'Space');
      await expectSaid(spoken, 'Dropped A, position 2 of 3 in Chores.');
      await pickByClick(a);
      await mouse.click(at(c, 0.5, 0.8));
      await settled();
      expect(sortable.value).to.eql(['b', 'c', 'a']);
      await keyboard.press('Enter');
      await usePlaceButton(a, 'Place before B');
      expect(sortable.value).to.eql(['a', 'b', 'c']);
      expect(root.activeElement?.shadowRoot.activeElement).to.equal(controlOf(a));
    });
  });
}

it('moves slotted items by keys', async () => {
  await fixture(`<div id="Host"><template shadowrootmode="open"><sortable-list><slot></slot></sortable-list></template>${items('abc')}</div>`, LOOKS);
  await pressOn('#a', 'Space', 'ArrowDown', 'Space');
  expectOrders({ Host: 'bac' });
  expectFocusOn('#a');
});
