import { listenToSpeech } from '../support/speech.js';
import {
  $,
  $$,
  at,
  deepActiveElement,
  expect,
  frames,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  offset,
  pen,
  rectOf,
  settled,
  touch,
  until,
} from '../support/index.js';
import {
  PUSHED,
  START,
  SWAPPED,
  areasIn,
  cell,
  dashboard,
  expectAtRest,
  expectLayout,
  seenArea,
  seenAreas,
  show,
} from './dashboard/index.js';

const palette = (attributes) =>
  `<sortable-list id="L" aria-label="Palette" group="g" ${attributes}><drag-item id="x" column-span="2">x</drag-item></sortable-list>`;

async function expectSeen(areas, zone) {
  await settled();
  expect(seenAreas(zone)).to.eql(areas);
}

describe('moving a tile with a pointer', () => {
  it('previews what the drop gives, moves no node meanwhile, and reports once', async () => {
    await show(dashboard());
    const log = logEvents(['drag-over', 'drag-drop', 'layout-change', 'size-change']);
    await mouse.carry('#a', offset('#a', 70, 10));
    await expectSeen(PUSHED);
    expectLayout(START);
    await mouse.drop();
    expectAtRest(PUSHED);
    expect(log.types()).to.eql(['drag-over', 'drag-drop', 'layout-change']);
    expect(log.slice(1).map(({ detail }) => detail.layout)).to.eql([$('#Z').layout, $('#Z').layout]);
    expect([log.last('layout-change').detail.reason, log.last('drag-drop').detail.items]).to.eql(['drop', [$('#a')]]);
  });

  it('swaps with a tile of its size', async () => {
    await show(dashboard());
    await mouse.drag('#a', '#d');
    expectAtRest({ ...START, a: START.d, d: START.a });
  });

  it('lets pushed tiles come back, and leaves the markup as it was', async () => {
    const page = await show(dashboard());
    const [before, log] = [page.innerHTML, logEvents(['drag-drop', 'layout-change'])];
    const home = at('#a');
    await mouse.carry(home, cell(3, 2));
    await mouse.glide(home);
    await expectSeen(START);
    await mouse.drop();
    await mouse.carry(home, cell(3, 2));
    await keyboard.press('Escape');
    await mouse.drop();
    expect([page.innerHTML, log]).to.eql([before, []]);
  });

  it('never moves a pinned tile, though its place in the reading order changes', async () => {
    await show(dashboard('', START, { d: 'pinned' }));
    await mouse.drag('#a', offset('#d', 0, 20));
    expectAtRest({ c: '1,1 2x2', b: START.b, d: START.d, a: '3,3 2x1' });
  });

  it('opens a new row below the last without compacting, and sends a tile home from far outside', async () => {
    await show(dashboard('compact="none"'));
    await mouse.dragBy('#d', 0, 180);
    expectAtRest({ ...START, d: '3,5 2x1' });
    await mouse.dragBy('#b', 300, 60);
    expectAtRest({ ...START, d: '3,5 2x1' });
  });

  it('stays at the last cell that drag-over allowed', async () => {
    await show(dashboard());
    $('#Z').addEventListener('drag-over', (event) => event.detail.placement.column === 3 && event.preventDefault());
    await mouse.carry('#a', offset('#a', 100, 0));
    await mouse.glideBy(100, 0);
    await mouse.drop();
    expectAtRest(PUSHED);
  });

  it('moves as few nodes as it can, so that pushed tiles keep their live state', async () => {
    await show(dashboard('', { a: '1,1 4x1', b: '1,2 4x2', c: '1,4 4x2' }));
    const moved = [];
    new MutationObserver((records) =>
      moved.push(...records.flatMap(({ addedNodes }) => [...addedNodes].map(({ id }) => id))),
    ).observe($('#Z'), { childList: true });
    await mouse.dragBy('#a', 0, 240);
    expectAtRest({ b: '1,1 4x2', c: '1,3 4x2', a: '1,5 4x1' });
    expect(moved.filter(Boolean)).to.eql(['a']);
  });

  it('takes in a tile that the page adds under the drag', async () => {
    await show(dashboard());
    await mouse.carry('#a', '#b');
    $('#Z').insertAdjacentHTML('beforeend', '<drag-item id="x" column-span="4">x</drag-item>');
    await expectSeen({ ...SWAPPED, x: '1,4 4x1' });
    await mouse.drop();
    expectAtRest({ ...SWAPPED, x: '1,4 4x1' });
  });

  it('previews rows that are as tall as their content', async () => {
    await show(
      dashboard('row-height="auto"', { a: '1,1 2x1', b: '3,1 2x1', c: '1,2 2x1', d: '3,2 2x1' }),
      '#Z { gap: 8px } drag-item { padding: 10px } #b { padding: 50px 10px }',
    );
    const boxes = (held) => [held, '#b', '#c', '#d'].map((each) => rectOf(each).toJSON());
    await mouse.carry(at('#a'), offset('#a', 0, rectOf('#a').height + 8));
    await settled();
    const previewed = boxes('[drag-placeholder]');
    await mouse.drop();
    expect([boxes('#a'), $('#Z').value.join('')]).to.eql([previewed, 'cbad']);
  });

  it('works with a clone for a preview', async () => {
    await show(dashboard('preview="clone"'));
    await mouse.carry('#a', offset('#a', 100, 0));
    await expectSeen(PUSHED);
    await mouse.drop();
    expectAtRest(PUSHED);
  });

  it('carries selected tiles along', async () => {
    await show(dashboard('multiple', { a: '1,1 1x1', b: '2,1 1x1', c: '3,1 2x2' }, { a: 'selected', b: 'selected' }));
    await mouse.dragBy('#a', 200, 0);
    expectAtRest({ a: '3,1 1x1', b: '4,1 1x1', c: '3,2 2x2' });
  });

  for (const [name, css] of Object.entries({
    scaled: 'scale: 0.6; transform-origin: 0 0',
    zoomed: 'zoom: 1.4',
    turned: 'rotate: 90deg; margin-top: 130px',
    'right to left': 'direction: rtl',
    vertical: 'writing-mode: vertical-rl; width: auto; height: 400px',
    'scrolled, with a border and padding': 'height: 110px; overflow: auto; padding: 30px; border: 9px solid; gap: 10px',
  })) {
    it(`finds the cell in a dashboard that is ${name}`, async () => {
      await show(dashboard(), `#Z { ${css} }`);
      $('#Z').scrollTop = 25;
      const [from, to] = [at('#a'), at('#b')];
      await mouse.drag(from, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
      expectLayout(PUSHED);
    });
  }

  itInChromium('works by touch and by pen', async () => {
    await show(dashboard());
    await touch.hold('#a');
    await touch.glideBy(200, 0);
    await touch.drop();
    expectAtRest(SWAPPED);
    await pen.drag('#a', '#b');
    expectAtRest(START);
  });
});

describe('a long dashboard', () => {
  const areas = Object.fromEntries(
    Array.from({ length: 120 }, (_, i) => [`t${i}`, `${(i % 2) * 2 + 1},${Math.floor(i / 2) + 1} 2x1`]),
  );

  for (const [where, scrollTo] of [
    ['the middle', 1500],
    ['its end', 9000],
  ]) {
    it(`previews the drop after a scroll to ${where}`, async () => {
      await show(
        `<div id="S">${dashboard('', areas)}</div>`,
        '#S { height: 300px; overflow: auto } drag-item { transition: transform 1s }',
      );
      const inView = (seen) =>
        Object.entries(seen)
          .filter(([, area]) => Math.abs(area.match(/,([\d.]+)/)[1] * 60 - $('#S').scrollTop - 180) < 180)
          .sort();
      $('#S').scrollTop = 600;
      await mouse.carry('#t24', offset('#t24', 100, 0));
      $('#S').scrollTop = scrollTo;
      await frames(3);
      await settled();
      const previewed = [inView(seenAreas()), rectOf('#Z').bottom < 400 && rectOf('#Z').height];
      await mouse.drop();
      expect([inView(seenAreas()), rectOf('#Z').bottom < 400 && rectOf('#Z').height]).to.eql(previewed);
      expect($('#t24').column).to.equal(2);
      expectAtRest(areasIn($('#Z').layout));
      expect($$('[style*=transform], [style*=will-change]')).to.eql([]);
    });
  }
});

describe('moving a tile without dragging', () => {
  const buttonNamed = (name) =>
    $$(
      'button',
      $('[drag-places]', $('#a').shadowRoot.querySelector('[drag-places]') ? $('#a').shadowRoot : document).shadowRoot,
    ).find(({ textContent }) => textContent === name);

  it('goes cell by cell with the arrows, says each, and keeps the focus', async () => {
    const spoken = listenToSpeech();
    const says = (words) => until(() => spoken.at(-1) === words, `"${words}" in ${spoken}`);
    await show(dashboard());
    $('#a').focus();
    await keyboard.press('Space');
    await says('Picked up a, column 1, row 1 in Board.');
    await keyboard.press('ArrowRight');
    await says('a, column 2, row 1 in Board.');
    await expectSeen(PUSHED);
    await until(() => seenArea('#a') === PUSHED.a, 'the held tile to glide to its cell');
    await keyboard.press('ArrowLeft', 'ArrowLeft', 'ArrowUp');
    await expectSeen(START);
    await keyboard.press('ArrowDown', 'Space');
    await says('Dropped a, column 1, row 3 in Board.');
    await settled();
    expectAtRest({ ...START, c: '1,1 2x2', a: '1,3 2x1' });
    expect(deepActiveElement().getRootNode().host.id).to.equal('a');
    await keyboard.press('Space', 'End');
    await expectSeen({ ...START, c: '1,1 2x2', a: '3,3 2x1' });
    await keyboard.press('Home');
    await expectSeen(START);
    await keyboard.press('Escape');
    await says('Not moved: a, column 1, row 3 in Board.');
  });

  it('takes the arrows as they are seen, and steps over a pinned tile', async () => {
    await show(dashboard('dir="rtl"', { a: '1,1 1x1', b: '2,1 2x3' }, { b: 'pinned' }));
    $('#a').focus();
    await keyboard.press('Space', 'ArrowLeft', 'Space');
    expectLayout({ a: '4,1 1x1', b: '2,1 2x3' });
  });

  it('goes where a second click is', async () => {
    await show(dashboard('grip'));
    await mouse.click($('#a').shadowRoot.querySelector('[part=grip]'));
    await mouse.click('#b');
    await settled();
    expectAtRest(SWAPPED);
  });

  it('has buttons for a screen reader', async () => {
    await show(dashboard());
    $('#a').focus();
    await keyboard.press('Space');
    buttonNamed('One cell to the right').click();
    await expectSeen(PUSHED);
    buttonNamed('Put in the place of b').click();
    await settled();
    expectAtRest(SWAPPED);
  });

  it('takes the cell of the tile at an index from move(), or the first free one', async () => {
    await show(dashboard('group="g"') + palette(''));
    expect([$('#Z').move($('#a'), 1), $('#Z').move($('#x'))]).to.eql([true, true]);
    await settled();
    expectAtRest({ ...SWAPPED, x: '3,3 2x1' });
  });
});

describe('tiles that come and go', () => {
  const second = dashboard('id="Y" aria-label="Other" group="g" columns="2" style="width: 200px"', { y: '1,1 2x2' });

  it('copies from a palette into the cell under the pointer', async () => {
    await show(dashboard('group="g"') + palette('copy'));
    const log = logEvents(['drag-drop']);
    $('#Z').addEventListener('drag-drop', ({ detail }) => (detail.copies[0].value = 'new'));
    const { a, c, b, d } = PUSHED;
    await mouse.carry('#x', offset(cell(2, 1), 40, 20));
    await settled();
    expect([seenArea('#Z [drag-placeholder]'), seenArea('#b')]).to.eql([a, b]);
    await mouse.drop();
    expectAtRest({ new: a, a: '1,2 2x1', b, c: c.replace(',2', ',3'), d });
    expect([log[0].detail.layout, $('#L').value]).to.eql([$('#Z').layout, ['x']]);
  });

  it('moves between two dashboards, narrows to fit, and closes up behind', async () => {
    await show(dashboard('group="g"', { a: '1,1 4x1', b: '1,2 2x1' }) + second);
    const log = logEvents(['drag-drop', 'layout-change']);
    await mouse.carry('#a', cell(2, 1, '#Y'));
    await expectSeen({ b: '1,1 2x1' });
    await expectSeen({ a: '1,1 2x1', y: '1,2 2x2' }, '#Y');
    await mouse.drop();
    expectAtRest({ b: '1,1 2x1' });
    expectAtRest({ a: '1,1 2x1', y: '1,2 2x2' }, '#Y');
    expect(log[0].detail.layouts).to.eql(
      [$('#Y'), $('#Z')].map((container) => ({ container, layout: container.layout })),
    );
    expect(log.of('layout-change').map(({ target }) => target.id)).to.have.members(['Y', 'Z']);
  });

  it('goes on to the next dashboard by keys', async () => {
    await show(dashboard('group="g"') + second);
    $('#b').focus();
    await keyboard.press('Space', 'ArrowRight', 'ArrowUp', 'Space');
    await settled();
    expectAtRest({ b: '1,1 2x1', y: '1,2 2x2' }, '#Y');
    expectAtRest({ a: START.a, c: START.c, d: '3,1 2x1' });
  });

  it('leaves its cells behind in a list that is a grid', async () => {
    await show(dashboard('group="g"') + palette('style="display: grid"'));
    await mouse.carry('#d', at('#x', 0.5, 0.2));
    await settled();
    const gap = rectOf('[drag-placeholder]');
    await mouse.drop();
    expect([gap.x, gap.y, gap.width, $('#d').getAttribute('style')]).to.eql([440, 20, 100, null]);
    expect(rectOf('#d').toJSON()).to.eql(gap.toJSON());
  });

  it('trades cells with the last tile of a dashboard that is full and swaps', async () => {
    await show(dashboard('group="g" max="4" swap') + palette(''));
    await mouse.drag('#x', '#a');
    expectAtRest({ a: START.a, b: START.b, c: START.c, x: START.d });
  });
});
