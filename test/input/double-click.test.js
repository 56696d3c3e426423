// A double click is the page's, though each single click on a move control is the kit's.
import 'dragwell';
import { $, at, expect, fixture, itInChromium, logEvents, mouse, settled } from '../support/index.js';
import { CSS, below, board, expectAtRest, order } from './board.js';

const WORD = '<span id="word">INV2041</span> is due';
const rows = (tag, count) => `<${tag} id="a">${WORD}</${tag}>${`<${tag}>Row</${tag}>`.repeat(count)}`;
const selected = () => String(getSelection()).trim();

describe('a double click', () => {
  // WebKit's driver would count on from the last test's clicks at the same spot.
  beforeEach(() => mouse.click({ x: 900, y: 600 }));

  const LISTS = {
    'an item': `<sortable-list>${rows('drag-item', 2)}</sortable-list>`,
    'an item of a long list': `<sortable-list>${rows('drag-item', 70)}</sortable-list>`,
    'an item that is its own control': `<sortable-list items="li"><ul>${rows('li', 2)}</ul></sortable-list>`,
    'a free item': rows('drag-item', 0),
  };
  for (const [name, html] of Object.entries(LISTS)) {
    it(`selects a word in ${name}`, async () => {
      await fixture(html, CSS);
      const log = logEvents(['dblclick']);
      await mouse.doubleClick('#word');
      await expectAtRest();
      expect([selected(), log.map(({ target }) => target.id)]).to.eql(['INV2041', ['word']]);
    });
  }

  const CONTROLS = {
    'a handle': ['handle="#word"', () => $('#word')],
    'a handle whose item stays': ['handle="#word" preview="clone"', () => $('#word')],
    'the grip': ['grip', () => $('button', $('#a').shadowRoot)],
  };
  for (const [name, [attributes, findControl]] of Object.entries(CONTROLS)) {
    it(`reaches ${name}, and leaves the item where it was`, async () => {
      await board({ attributes, inner: { a: WORD } });
      const log = logEvents();
      const heard = [];
      findControl().addEventListener('dblclick', ({ type }) => heard.push(type));
      await mouse.doubleClick(findControl());
      await expectAtRest();
      expect([heard, order(), log.types().at(-1)]).to.eql([['dblclick'], 'abcd', 'drag-end']);
      expect(findControl().hasAttribute('style')).to.equal(false);
    });
  }

  itInChromium('that goes on as a drag leaves nothing selected', async () => {
    await board({ inner: { a: WORD }, after: '<p>Other words</p>' });
    const end = below('#c');
    await mouse.click('#word');
    await mouse.perform([{ type: 'down', button: 'left', count: 2 }]);
    expect(selected()).to.equal('INV2041');
    await mouse.glide(at('p'));
    await mouse.glide(end);
    await mouse.up();
    await settled();
    expect([selected(), order()]).to.eql(['', 'bcad']);
  });
});
