// End-to-end tests drag from one centre to another in a single move. The item then takes the other's slot.
import 'dragwell';
import { expect, mouse, settled } from '../support/index.js';
import { board, order } from './board.js';

const LAYOUTS = {
  'a column': ['', ''],
  'a column of odd heights': ['', 'drag-item { height: 53px }'],
  'a row from right to left': ['dir="rtl"', '#L { display: flex } #L > drag-item { width: 65px }'],
  'a list that shows a line': ['sort="line"', ''],
};

for (const [name, [attributes, css]] of Object.entries(LAYOUTS)) {
  it(`goes either way in ${name}`, async () => {
    await board({ attributes, css });
    for (const [held, onto, expected] of [
      ['#a', '#b', 'bacd'],
      ['#d', '#c', 'badc'],
      ['#b', '#c', 'adcb'],
    ]) {
      await mouse.flick(held, onto, { steps: 1 });
      await settled();
      expect(order()).to.equal(expected);
    }
  });
}

it('goes before the item of another list', async () => {
  await board();
  await mouse.flick('#a', '#y', { steps: 1 });
  expect(order('#M')).to.equal('xay');
});
