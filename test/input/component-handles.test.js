// A handle may be a design system's component, with the real button in its shadow root.
import '@shoelace-style/shoelace/dist/components/button/button.js';
import 'dragwell';
import 'dragwell/plugins/select';
import { $, expect, keyboard, mouse, settled } from '../support/index.js';
import { below, board, isDragging, order } from './board.js';

const component = (inside) => `<span class="h"><template shadowrootmode="open">${inside}</template></span>`;
const innerButton = () => $('button', $('#a .h').shadowRoot);

const HANDLES = {
  'a plain component': component('<button>::</button>'),
  'a Shoelace button': '<sl-button class="h">::</sl-button>',
};

for (const [name, html] of Object.entries(HANDLES)) {
  describe(`${name} as the handle`, () => {
    beforeEach(() => board({ attributes: 'handle=".h" multiple', inner: { a: html } }));

    it('takes keys', async () => {
      innerButton().focus();
      await keyboard.press('Space', 'ArrowDown', 'Space');
      await settled();
      expect([order(), isDragging()]).to.eql(['bacd', false]);
      await keyboard.press('Control+Space');
      expect($('#a').selected).to.equal(true);
    });

    it('takes clicks', async () => {
      await mouse.click(innerButton());
      await mouse.click(below('#c'));
      await settled();
      expect(order()).to.equal('bcad');
    });
  });
}

it('leaves the buttons of a component that has several to the page', async () => {
  await board({
    attributes: 'handle=".h"',
    inner: { a: component('Title <button>Fold</button><button>Close</button>') },
  });
  await mouse.click(innerButton());
  await keyboard.press('Space');
  expect(isDragging()).to.equal(false);
});
