// What a screen reader comes to when it reads on from an item that is picked up. test/orca/ tries the same with Orca.
import { configure } from 'dragwell';
import { $, deepActiveElement, expect, fixture, keyboard, onCleanup, rectOf, until } from '../support/index.js';
import { LOOKS, controlOf, expectFocusOn, expectOrders, items, list, placeButtonsOf, pressOn, row } from './support.js';

const INSTRUCTIONS = 'Press Space to pick up.';
const descriptionsOf = (ids) => [...ids].map((id) => controlOf(`#${id}`).getAttribute('aria-description'));
const regionText = () => $('body > [aria-live]').textContent.trim();

// The first test of the file, since the hint ends with the page's first move.
it('says how to move at each pick-up until a move is made, unless the instructions are replaced', async () => {
  await fixture(list('List', '', items('ab')), LOOKS);
  const pickUp = async () => {
    await pressOn('#a', 'Space');
    return until(() => regionText().startsWith('Picked up') && regionText());
  };
  const end = async (...keys) => {
    await keyboard.press(...keys);
    await until(() => !regionText().startsWith('Picked up'));
  };
  configure({ messages: { instructions: 'Press J or K.' } });
  onCleanup(() => configure({ messages: { instructions: undefined } }));
  expect(await pickUp()).to.equal('Picked up A, position 1 of 2 in List.');
  await end('Escape');
  configure({ messages: { instructions: undefined } });
  expect(await pickUp()).to.match(/in List\. Move with the arrow keys.*Escape cancels\.$/);
  await end('ArrowDown', 'Space');
  expect(await pickUp()).to.equal('Picked up A, position 2 of 2 in List.');
});

describe('the place buttons', () => {
  it('start below the item, and go round', async () => {
    await fixture(row(list('Left', 'group="g"', items('x')), list('Right', 'group="g"', items('abc'))), LOOKS);
    await pressOn('#b', 'Space');
    const words = placeButtonsOf('#b').map((button) => button.textContent.replace('Place ', ''));
    expect(words).to.eql(['before C', 'in Right', 'before A', 'before X', 'in Left']);
  });

  it('each lie on another line than the one before', async () => {
    await fixture(list('List', '', items('abcd')), LOOKS);
    await pressOn('#a', 'Space');
    placeButtonsOf('#a')[1].focus();
    const rects = placeButtonsOf('#a').map(rectOf);
    for (const [i, rect] of rects.slice(1).entries()) expect(Math.abs(rect.y - rects[i].y)).to.be.at.least(rect.height);
  });

  it('are walked by Tab and the arrows, and lead back to the move control', async () => {
    await fixture(list('List', '', items('abc')), LOOKS);
    await pressOn('#a', 'Space');
    const stops = [...placeButtonsOf('#a'), controlOf('#a')];
    const visited = [];
    stops[0].focus();
    for (const key of ['Tab', 'ArrowDown', 'ArrowUp', 'Shift+Tab', 'End', 'Home', 'Shift+Tab']) {
      await keyboard.press(key);
      visited.push(stops.indexOf(deepActiveElement()));
    }
    expect([visited, $('#a').getAttribute('dragging')]).to.eql([[1, 2, 1, 0, 2, 0, 3], 'picked']);
  });

  for (const [css, next] of [
    ['', 'div'],
    ['b + p { color: red }', 'p'],
  ]) {
    it(css ? 'do not come between a handle and a rule for its neighbour' : 'come right after the handle', async () => {
      await fixture(list('List', 'handle="b"', '<drag-item id="a"><b>::</b><p>One</p><p>Two</p></drag-item>'), css);
      await pressOn('#a', 'Space');
      expect($('#a b').nextElementSibling.localName).to.equal(next);
    });
  }
});

describe('the other items', () => {
  beforeEach(() => fixture(row(list('List', '', items('abc')), list('Apart', '', items('x'))), LOOKS));

  it('are places while one is held, and have their instructions again afterwards', async () => {
    await pressOn('#c', 'Space');
    expect(descriptionsOf('abcx')).to.eql(['Place before A', 'Place before B', '', '']);
    await pressOn('#b', 'Space');
    expectOrders({ List: 'acb' });
    expectFocusOn('#c');
    expect(descriptionsOf('abcx')).to.eql([INSTRUCTIONS, INSTRUCTIONS, '', INSTRUCTIONS]);
    await keyboard.press('Tab');
    expect(descriptionsOf('c')).to.eql([INSTRUCTIONS]);
  });

  it('hand the arrows back to the held one', async () => {
    await pressOn('#a', 'Space');
    await pressOn('#c', 'End', 'Space');
    expectOrders({ List: 'bca' });
  });
});

it('speaks outside a dialog that the drop has closed', async () => {
  await fixture(`<dialog>${list('List', '', items('ab'))}</dialog>`, LOOKS);
  $('dialog').showModal();
  $('dialog').addEventListener('drag-end', () => $('dialog').close());
  await pressOn('#a', 'Space', 'End', 'Space');
  await until(() => regionText() === 'Dropped A, position 2 of 2 in List.');
});
