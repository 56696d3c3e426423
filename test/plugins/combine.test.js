import 'dragwell/plugins/combine';
import {
  $,
  $$,
  at,
  deepActiveElement,
  expect,
  fixture,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  onCleanup,
  rectOf,
  settled,
  touch,
  until,
} from '../support/index.js';
import { controlOf, listenToSpeech, pressOn } from './stage/index.js';

const CSS = `
  #list, #other { width: 200px; margin: 40px }
  drag-item { height: 60px; background: #cde }
  .row { display: flex; width: 500px !important }
  .grid { display: grid; grid-template-columns: repeat(3, 80px); gap: 8px; width: max-content !important }
  .row > drag-item { width: 80px }
`;

const items = (ids, attributes = '') =>
  [...ids].map((id) => `<drag-item id="${id}" ${attributes}>${id}</drag-item>`).join('');
const folder = (id, attributes = '', inner = 'hidden') =>
  `<drag-item id="${id}" label="Folder" ${attributes}>${id}<sortable-list id="in-${id}" group="g" ${inner}></sortable-list></drag-item>`;
const list = (content, attributes) =>
  `<sortable-list id="list" group="g" aria-label="Photos" ${attributes}>${content}</sortable-list>`;
const show = (content = items('abcde'), attributes = 'combine', css = '') =>
  fixture(list(content, attributes), CSS + css);

const order = (selector = '#list') => $(selector).value.join('');
const marked = () =>
  $$('drag-item[over]')
    .map(({ id }) => id)
    .join('');
const drops = (log) =>
  log.of('drag-drop').map(({ detail }) => [detail.action, detail.value, detail.target?.id].join(' ').trim());

describe('combine, by pointer', () => {
  it('marks the item, shifts nothing, tells the app and goes home', async () => {
    await show();
    const [markup, { top }, log] = [$('#list').innerHTML, rectOf('#b'), logEvents()];
    await mouse.carry('#a', at('#b', 0.5, 0.2));
    expect(marked()).to.equal('');
    for (const share of [0.3, 0.7]) {
      await mouse.glide(at('#b', 0.5, share));
      await settled();
      expect([marked(), rectOf('#b').top]).to.eql(['b', top]);
    }
    await mouse.drop();
    expect(drops(log)).to.eql(['combine a b']);
    expect(log.of('order-change')).to.eql([]);
    expect($('#list').innerHTML).to.equal(markup);
  });

  it('shifts an item once its middle is passed, and keeps the gap while the pointer comes back onto it', async () => {
    await show();
    await mouse.carry('#a', at('#c', 0.5, 0.9));
    await settled();
    const { top } = rectOf('#c');
    expect(top).to.equal(rectOf('#list').top + 60);
    await mouse.glide('#c');
    await settled();
    expect([marked(), rectOf('#c').top]).to.eql(['c', top]);
    await mouse.glide(at('#c', 0.5, 0.9));
    await mouse.drop();
    expect(order()).to.equal('bcade');
  });

  for (const [name, attributes, css, far] of [
    ['a row', 'class="row"', '', [0.9, 0.5]],
    ['a row from right to left', 'class="row" dir="rtl"', '', [0.1, 0.5]],
    [
      'a list that is turned and scaled',
      '',
      '#list { transform: rotate(90deg) scale(.8); margin-left: 200px }',
      [0.1, 0.5],
    ],
  ]) {
    it(`finds the middle in ${name}`, async () => {
      await show(items('abc'), `combine ${attributes}`, css);
      const log = logEvents();
      await mouse.drag('#a', at('#b', 0.5, 0.9));
      await mouse.drag('#a', at('#b', ...far));
      expect([drops(log), order()]).to.eql([['combine a b', 'move a'], 'bac']);
    });
  }

  it('lets an item in another row of a grid be reached from its side', async () => {
    await show(items('abcdef'), 'combine class="grid"');
    const [side, middle] = [at('#e', 0.1), at('#e')];
    await mouse.carry('#a', side);
    await settled();
    await mouse.glide(middle);
    expect(marked()).to.equal('e');
  });

  for (const [name, way] of [
    [
      'beside',
      [
        [-0.5, 0.5],
        [-0.02, 0.5],
      ],
    ],
    [
      'above',
      [
        [0.5, -0.5],
        [0.5, -0.03],
      ],
    ],
  ]) {
    it(`keeps an item of a grid in its slot while the pointer crosses the gutter ${name} it`, async () => {
      await show(items('abcdef'), 'combine class="grid"');
      const [{ x, y }, middle] = [rectOf('#e'), at('#e')];
      const [neighbour, gutter] = way.map((shares) => at('#e', ...shares));
      await mouse.carry('#a', neighbour);
      await mouse.glide(gutter);
      await settled();
      expect([rectOf('#e').x, rectOf('#e').y]).to.eql([x, y]);
      await mouse.glide(middle);
      expect(marked()).to.equal('e');
    });
  }

  itInChromium('takes a finger', async () => {
    await show();
    const log = logEvents();
    await touch.drag('#a', '#b', { whilePressed: () => until(() => $('#a').hasAttribute('dragging')) });
    expect(drops(log)).to.eql(['combine a b']);
  });

  it('takes an item from another list, which goes back there', async () => {
    await fixture(
      `<div style="display: flex">${list(items('abc'), 'combine')}<sortable-list id="other" group="g">${items('xy')}</sortable-list></div>`,
      CSS,
    );
    const log = logEvents();
    await mouse.drag('#y', '#b');
    expect([drops(log), order(), order('#other')]).to.eql([['combine y b'], 'abc', 'xy']);
  });

  it('is set or refused item by item, and a disabled item takes nothing', async () => {
    await show(items('a') + items('b', 'combine') + items('c') + items('d', 'combine disabled'), '');
    const log = logEvents();
    await mouse.drag('#a', '#b');
    await mouse.drag('#a', at('#d', 0.5, 0.6));
    $('#list').combine = true;
    $('#c').setAttribute('combine', 'false');
    await mouse.drag('#b', at('#c', 0.5, 0.6));
    expect([drops(log), order()]).to.eql([['combine a b', 'move a', 'move b'], 'cbda']);
  });

  it('can be refused in drag-over', async () => {
    await show();
    const log = logEvents();
    $('#list').addEventListener('drag-over', (event) => event.detail.target && event.preventDefault());
    await mouse.carry('#a', '#b');
    expect(marked()).to.equal('');
    await mouse.drop();
    expect(drops(log)).to.eql([]);
  });
});

describe('combine, into a folder', () => {
  for (const inner of ['hidden', 'style="min-height: 30px"']) {
    it(`puts the item in its list (${inner}), and undoes that`, async () => {
      await show(items('ab') + folder('f', '', inner), 'combine undoable');
      const log = logEvents();
      await mouse.drag('#b', '#f');
      expect([drops(log), order(), order('#in-f')]).to.eql([['combine b f'], 'af', 'b']);
      controlOf('#a').focus();
      await keyboard.press('Control+z');
      expect([order(), order('#in-f')]).to.eql(['abf', '']);
    });
  }

  it('leaves it to the app if that list is full', async () => {
    await show(items('ab') + folder('f', '', 'hidden max="1"'));
    const log = logEvents();
    await mouse.drag('#b', '#f');
    await mouse.drag('#a', '#f');
    expect([drops(log), order(), order('#in-f')]).to.eql([['combine b f', 'combine a f'], 'af', 'b']);
  });

  it('takes a whole selection, and is stored', async () => {
    onCleanup(() => localStorage.clear());
    const showStored = () =>
      show(items('abc') + folder('f', '', 'hidden persist="folder"'), 'combine multiple persist="photos"');
    const page = await showStored();
    await keyboard.holding('Control', async () => {
      await mouse.click('#a');
      await mouse.click('#c');
    });
    await mouse.carry('#c', '#f');
    await settled();
    await mouse.glide('#f');
    await mouse.drop();
    page.remove();
    await showStored();
    expect([order(), order('#in-f')]).to.eql(['bf', 'ac']);
  });

  it('gives a controlling app both orders, and changes nothing', async () => {
    await show(items('ab') + folder('f', '', 'hidden controlled'), 'combine controlled');
    const log = logEvents();
    await mouse.drag('#b', '#f');
    const { action, orders } = log.last('drag-drop').detail;
    expect([action, ...orders.map(({ container, values }) => `${container.id} ${values}`)]).to.eql([
      'combine',
      'list a,f',
      'in-f b',
    ]);
    expect(order()).to.equal('abf');
  });
});

describe('combine, without dragging', () => {
  it('stops on each item between two places, either way, and says so', async () => {
    const hear = listenToSpeech();
    await show();
    const log = logEvents();
    await pressOn('#a', 'Space', 'ArrowDown');
    await hear('a, onto b.');
    await keyboard.press('ArrowDown');
    await hear('a, position 2 of 5 in Photos.');
    await keyboard.press('ArrowDown');
    expect(marked()).to.equal('c');
    await keyboard.press('ArrowUp', 'ArrowUp', 'Space');
    await hear('Dropped a, onto b.');
    expect([drops(log), order()]).to.eql([['combine a b'], 'abcde']);
  });

  it('follows the arrows as they are seen, with a single other item', async () => {
    await show(items('ab'), 'combine class="row" dir="rtl"');
    await pressOn('#a', 'Space', 'ArrowLeft');
    expect(marked()).to.equal('b');
    await pressOn('#a', 'ArrowLeft', 'Space');
    expect(order()).to.equal('ba');
  });

  it('goes on from a folder with the other keys', async () => {
    await show(items('a') + folder('f') + items('bcd'), 'combine class="grid"');
    await pressOn('#a', 'Space', 'ArrowRight', 'ArrowDown', 'Space');
    expect(order()).to.equal('fbcad');
  });

  for (const [name, pinned, sort] of [
    ['pinned folders', 'pinned', ''],
    ['the folders of a list that keeps its order', '', 'sort="none"'],
  ]) {
    it(`reaches ${name}, and leaves the focus in sight`, async () => {
      await show(folder('f', `combine ${pinned}`) + folder('g', `combine ${pinned}`) + items('ab'), sort);
      await pressOn('#a', 'Space', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Space');
      expect([order(), order('#in-f')]).to.eql(['fgb', 'a']);
      expect(deepActiveElement()).to.equal(controlOf(pinned ? '#b' : '#f'));
      await mouse.drag('#b', '#g');
      expect(order('#in-g')).to.equal('b');
    });
  }

  it('takes a click on the middle, and sorts by one on an end', async () => {
    await show(items('abc'), 'combine grip');
    const log = logEvents();
    for (const share of [0.5, 0.9]) {
      await mouse.click(controlOf('#a'));
      await mouse.click(at('#c', 0.5, share));
      await settled();
    }
    expect([drops(log), order()]).to.eql([['combine a c', 'move a'], 'bca']);
  });

  it('has a button for each target', async () => {
    await show(items('ab') + folder('f'));
    await pressOn('#a', 'Space');
    const buttons = $$('button', $('[drag-places]', $('#a').shadowRoot).shadowRoot).filter(({ textContent }) =>
      textContent.startsWith('Drop'),
    );
    expect(buttons.map(({ textContent }) => textContent)).to.eql(['Drop onto b', 'Drop onto Folder']);
    buttons[1].click();
    await settled();
    expect(order('#in-f')).to.equal('a');
  });
});
