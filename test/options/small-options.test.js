import { use } from 'dragwell';
import 'dragwell/plugins/history';
import { listenToSpeech } from '../support/speech.js';
import {
  $,
  $$,
  at,
  captureWarnings,
  expect,
  fixture,
  frames,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  offset,
  orderOf,
  pen,
  rectOf,
  settled,
  touch,
  until,
} from '../support/index.js';

const CSS = `
  drag-item { box-sizing: border-box; width: 200px; height: 40px }
  sortable-list { width: 200px; margin: 20px }
`;
const note = (attributes = '', css = '') => fixture(`<drag-item id="a" ${attributes}>A</drag-item>`, CSS + css);
const items = (ids) => [...ids].map((id) => `<drag-item id="${id}">${id}</drag-item>`).join('');
const list = (attributes = '', css = '', beside = '') =>
  fixture(`<sortable-list id="L" ${attributes}>${items('abcd')}</sortable-list>${beside}`, CSS + css);
const position = () => [$('#a').x, $('#a').y];
const order = () => orderOf('#L').join('');

async function pickUp(selector) {
  $(selector).focus();
  await keyboard.press('Space');
}

describe('moved', () => {
  it('is set while a free item rests away from where it started', async () => {
    await note('x="30" undoable');
    expect($('#a').hasAttribute('moved')).to.equal(false);
    await mouse.dragBy('#a', 50, 20);
    expect($('#a').hasAttribute('moved')).to.equal(true);
    await keyboard.press('Control+z');
    expect([position(), $('#a').hasAttribute('moved')]).to.eql([[30, 0], false]);
  });

  it('follows a controlling app', async () => {
    await note('controlled');
    $('#a').addEventListener('drag-drop', ({ target, detail: { x, y } }) => Object.assign(target, { x, y }));
    await mouse.dragBy('#a', 50, 20);
    expect($('#a').hasAttribute('moved')).to.equal(true);
  });
});

describe('delay and distance by pointer', () => {
  it('leaves the mouse alone when only touch is named', async () => {
    await note('delay="5s touch" distance="300 pen"');
    await mouse.dragBy('#a', 50, 20);
    expect(position()).to.eql([50, 20]);
  });

  it('gives the mouse its own distance, and the others the rest', async () => {
    await note('distance="60px mouse, 2"');
    expect($('#a').distance).to.eql({ mouse: 60, other: 2 });
    await mouse.dragBy('#a', 50, 0);
    expect(position()).to.eql([0, 0]);
    await mouse.dragBy('#a', 70, 0);
    expect(position()).to.eql([70, 0]);
  });

  itInChromium('holds a finger back by its own delay', async () => {
    await note('delay="5s touch, 0 mouse"');
    await touch.dragBy('#a', 50, 20);
    expect(position()).to.eql([0, 0]);
  });

  itInChromium('gives a finger its own distance', async () => {
    await note('distance="60 touch, 2"');
    await touch.dragBy('#a', 50, 0);
    expect(position()).to.eql([0, 0]);
    await touch.dragBy('#a', 70, 0);
    expect(position()).to.eql([70, 0]);
  });

  it('warns of a kind that it does not know', async () => {
    const warnings = captureWarnings();
    await note('delay="250 finger"');
    expect(warnings.join()).to.match(/delay="250 finger".*mouse, touch or pen/);
  });
});

it('step has a length for each axis', async () => {
  await note('step="25 10"');
  await pickUp('#a');
  await keyboard.press('ArrowRight', 'ArrowDown', 'Space');
  expect(position()).to.eql([25, 10]);
});

it('auto-scroll="lock" lets nothing scroll until the drop', async () => {
  await list('auto-scroll="lock"', 'sortable-list { height: 100px; overflow: auto }');
  await mouse.carry('#a', at('#L', 0.5, 0.98));
  await mouse.wheel(40);
  await frames(10);
  expect($('#L').scrollTop).to.equal(0);
  $('#L').scrollTop = 30;
  await until(() => $('#L').scrollTop === 0, 'the list to scroll back');
  await mouse.drop();
  $('#L').scrollTop = 30;
  await frames(3);
  expect($('#L').scrollTop).to.equal(30);
});

it('bounds takes a range of offsets, with open sides', async () => {
  await note('style="margin: 100px"');
  $('#a').bounds = { minX: -20, maxX: 60, maxY: 10 };
  await mouse.dragBy('#a', 150, 80);
  expect(position()).to.eql([60, 10]);
  await mouse.dragBy('#a', -150, -70);
  expect(position()).to.eql([-20, -60]);
});

it('a range of offsets is in the item’s own pixels, and holds keys back too', async () => {
  await fixture('<div style="margin: 100px; scale: .5"><drag-item id="a">A</drag-item></div>', CSS);
  $('#a').bounds = { minX: 0, maxX: 60, minY: 0, maxY: 30 };
  await mouse.dragBy('#a', 100, 0);
  await pickUp('#a');
  await keyboard.press('ArrowDown', 'ArrowDown', 'ArrowRight', 'Space');
  expect(position()).to.eql([60, 30]);
});

it('revert as a function keeps a list’s order, with no drag-drop', async () => {
  await list();
  $('#L').revert = ({ to }) => to?.index === 3;
  const log = logEvents();
  await mouse.drag('#a', at('#d', 0.5, 0.9));
  expect([order(), log.some(({ type }) => type === 'drag-drop')]).to.eql(['abcd', false]);
  expect(log.last('drag-end').detail.canceled).to.equal(true);
  await mouse.drag('#a', at('#b', 0.5, 0.9));
  expect(order()).to.equal('bacd');
});

it('revert as a function decides for each drop', async () => {
  await note();
  $('#a').revert = ({ x }) => x > 100;
  await mouse.dragBy('#a', 150, 0);
  expect(position()).to.eql([0, 0]);
  await mouse.dragBy('#a', 80, 0);
  expect(position()).to.eql([80, 0]);
});

describe('revert="remove"', () => {
  it('removes what is released over nothing, and undo brings it back', async () => {
    await list('revert="remove" undoable');
    const log = logEvents();
    await mouse.dragBy('#b', 300, 0);
    expect([order(), log.last('drag-drop').detail.action]).to.eql(['acd', 'remove']);
    await keyboard.press('Control+z');
    expect(order()).to.equal('abcd');
  });

  it('keeps an item that is sorted, cancelled, or released over a container that refuses', async () => {
    await list('revert="remove"', 'drop-zone { height: 80px }', '<drop-zone accept="none"></drop-zone>');
    await mouse.drag('#a', at('#b', 0.5, 0.9));
    await mouse.drag('#c', 'drop-zone');
    await mouse.carry('#d', offset('#d', 300, 0));
    await keyboard.press('Escape');
    await mouse.drop();
    expect(order()).to.equal('bacd');
  });

  it('removes a picked-up item by Delete, and says so', async () => {
    await list('revert="remove"');
    const speech = listenToSpeech();
    await pickUp('#b');
    await keyboard.press('Delete');
    expect(order()).to.equal('acd');
    await until(() => speech.at(-1)?.includes('Removed b.'), 'the announcement');
  });

  it('removes a picked-up item by a click on nothing', async () => {
    await list('revert="remove" grip');
    await mouse.click($('#b').shadowRoot.querySelector('button'));
    await mouse.click({ x: 500, y: 300 });
    expect(order()).to.equal('acd');
  });

  it('gives a screen reader a button', async () => {
    await list('revert="remove"');
    await pickUp('#b');
    const buttons = $('[drag-places]', $('#b').shadowRoot).shadowRoot.querySelectorAll('button');
    [...buttons].find(({ textContent }) => textContent === 'Remove b').click();
    expect(order()).to.equal('acd');
  });

  it('removes from a zone', async () => {
    await fixture(`<drop-zone id="L" revert="remove" style="width: 200px">${items('ab')}</drop-zone>`, CSS);
    await mouse.dragBy('#a', 300, 0);
    expect(order()).to.equal('b');
  });

  for (const [css, way] of [
    ['direction: rtl', [-1, 0]],
    ['scale: .5', [0.5, 0]],
    ['rotate: 90deg', [0, 1]],
  ]) {
    it(`dismisses once the centre has passed the list's edge, with ${css}`, async () => {
      await list('revert="remove" axis="x" sort="none"', `#L { margin: 150px; ${css} }`);
      await mouse.dragBy('#b', ...way.map((part) => part * 85));
      expect(order()).to.equal('abcd');
      await mouse.dragBy('#b', ...way.map((part) => part * 115));
      expect(order()).to.equal('acd');
    });
  }

  it('leaves Delete alone in other lists', async () => {
    await list();
    await pickUp('#b');
    await keyboard.press('Delete', 'Escape');
    expect(order()).to.equal('abcd');
  });

  it('leaves the removal to a controlling app', async () => {
    await list('revert="remove" controlled');
    const log = logEvents();
    await mouse.dragBy('#b', 300, 0);
    expect([order(), log.last('drag-drop').detail.orders[0].values]).to.eql(['abcd', ['a', 'c', 'd']]);
  });

  itInChromium('dismisses by a swipe of half its width, with no hold', async () => {
    await list('revert="remove" axis="x"');
    await touch.swipe(at('#b', 0.1), at('#b', 0.4));
    await settled();
    expect(order()).to.equal('abcd');
    await touch.swipe(at('#b', 0.1), at('#b', 0.9));
    await until(() => order() === 'acd', 'the item to go');
  });
});

it('collision="corners" prefers the zone of the item’s own shape to a larger one under it', async () => {
  await fixture(
    '<drag-item id="a">A</drag-item><drop-zone id="big" collision="corners"></drop-zone><drop-zone id="fit" collision="corners"></drop-zone>',
    `${CSS} #big { width: 600px; height: 300px } #fit { width: 200px; height: 40px }`,
  );
  await mouse.drag('#a', offset(at('#fit'), 0, -50));
  expect($('#a').parentElement.id).to.equal('fit');
});

it('undoable keeps as many steps as it names', async () => {
  await note('undoable="2"');
  for (let drags = 0; drags < 3; drags++) await mouse.dragBy('#a', 20, 0);
  await keyboard.press('Control+z', 'Control+z', 'Control+z');
  expect([position(), $('#a').undoable]).to.eql([[20, 0], 2]);
});

describe('details', () => {
  it('gives the provisional orders in drag-over', async () => {
    await list();
    const seen = [];
    $('#L').addEventListener('drag-over', ({ detail }) =>
      seen.push(detail.orders.map(({ values }) => values.join(''))),
    );
    await mouse.carry('#a', at('#c', 0.5, 0.9));
    expect([seen.at(-1), order()]).to.eql([['bcad'], 'abcd']);
  });

  it('works the orders out only when they are read, and then once', async () => {
    await list();
    let plans = 0;
    use({ name: 'count-plans', plan: () => void plans++ });
    const counts = [];
    $('#L').addEventListener('drag-over', ({ detail }) => {
      if (detail.to.index !== 2) return;
      counts.push(plans);
      expect(detail.orders).to.equal(detail.orders);
      counts.push(plans);
    });
    await mouse.carry('#a', at('#c', 0.5, 0.9));
    expect(counts).to.eql([0, 1]);
  });

  it('names the hovered item, the preview and the gap', async () => {
    await list('sort="line"');
    const log = logEvents();
    await mouse.carry('#a', at('#c', 0.5, 0.3));
    await mouse.glideBy(2, 0, { steps: 1 });
    const { hovered, preview, placeholder } = log.last('drag-move').detail;
    expect([hovered.id, preview.id]).to.eql(['c', 'a']);
    expect(placeholder).to.equal($('[drag-placeholder]')).and.not.equal(null);
  });

  itInChromium('fires drag-move when only a pen’s pressure changes', async () => {
    await note();
    const log = logEvents();
    await pen.carry('#a', offset('#a', 40, 0));
    log.clear();
    pen.pressure = 0.875;
    await pen.move(pen.position).finally(() => (pen.pressure = 0.5));
    expect(log.map(({ type, detail }) => [type, detail.pressure, detail.deltaX])).to.eql([['drag-move', 0.875, 0]]);
  });
});

describe('a clone', () => {
  it('stays until its exit animation has run', async () => {
    await list(
      'preview="clone"',
      '[drag-preview][settling] { animation: out 60s } @keyframes out { to { opacity: 0 } }',
    );
    await mouse.carry('#a', at('#b', 0.5, 0.9));
    await mouse.up();
    $('[drag-preview][settling]').getAnimations()[0].finish();
    await until(() => !$$('[drag-preview]').length, 'the clone to go');
    expect(order()).to.equal('bacd');
  });

  it('stays for a transition, as a template does', async () => {
    await list(
      'preview="#ghost"',
      '[drag-preview][settling] { opacity: 0; transition: opacity 60s }',
      '<template id="ghost">One item</template>',
    );
    await mouse.carry('#a', at('#b', 0.5, 0.9));
    await mouse.up();
    expect($('[drag-preview][settling]').textContent).to.equal('One item');
    $('[drag-preview]').getAnimations()[0].finish();
    await until(() => !$$('[drag-preview]').length, 'the preview to go');
  });

  it('goes at once if it has none', async () => {
    await list('preview="clone"');
    await mouse.carry('#a', at('#b', 0.5, 0.9));
    await mouse.up();
    expect($$('[drag-preview]').length).to.equal(0);
  });
});

it('a free item whose own animation sets translate follows the pointer, and stays', async () => {
  await note('', '#a { animation: hover 1s infinite } @keyframes hover { from, to { translate: 10px 5px } }');
  const before = rectOf('#a');
  await mouse.carry('#a', offset('#a', 80, 60));
  await mouse.up();
  const after = rectOf('#a');
  expect([after.x - before.x, after.y - before.y]).to.eql([80, 60]);
});
