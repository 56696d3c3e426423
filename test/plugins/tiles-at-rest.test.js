import {
  $,
  $$,
  captureErrors,
  captureWarnings,
  expect,
  fixture,
  frames,
  keyboard,
  logEvents,
  mouse,
  rectOf,
  settled,
} from '../support/index.js';
import {
  CSS,
  PUSHED,
  START,
  SWAPPED,
  areasIn,
  cornerOf,
  dashboard,
  entriesOf,
  expectAtRest,
  expectLayout,
  seenAreas,
  setWidth,
  show,
  tilesFor,
} from './dashboard/index.js';

const zoneWith = (tiles, attributes = '') =>
  show(
    `<drop-zone id="Z" ${attributes} columns="4" row-height="60">${Object.entries(tiles)
      .map(([id, each]) => `<drag-item id="${id}" ${each}>${id}</drag-item>`)
      .join('')}</drop-zone>`,
  );

describe('a dashboard at rest', () => {
  it('is a grid with the author’s gap, and says nothing while it loads', async () => {
    const [log, warnings] = [logEvents(['layout-change', 'order-change']), captureWarnings()];
    await show(
      dashboard('', { d: START.d, c: START.c, b: START.b, a: START.a }),
      '#Z { gap: 10px 20px; width: 460px }',
    );
    expectLayout(START);
    const { x, y, width, height } = rectOf('#d');
    expect([getComputedStyle($('#Z')).display, x, y, width, height]).to.eql(['grid', 260, 90, 220, 60]);
    expect([log, warnings]).to.eql([[], []]);
  });

  it('gives a tile with no place the first free one, and writes it back', async () => {
    await zoneWith({ x: 'column-span="3"', a: 'column="2" row="1" column-span="2"', y: '', z: 'column="4"' });
    expectAtRest({ y: '1,1 1x1', a: '2,1 2x1', z: '4,1 1x1', x: '1,2 3x1' });
  });

  it('lets tiles rise, unless compact is none or they are pinned', async () => {
    await zoneWith({ a: 'column="1" row="3"', b: 'column="2" row="3" pinned' }, 'compact="none"');
    expectAtRest({ a: '1,3 1x1', b: '2,3 1x1' });
    $('#Z').compact = 'up';
    await frames();
    expectAtRest({ a: '1,1 1x1', b: '2,3 1x1' });
  });

  it('makes rows as tall as their content by default', async () => {
    await show(dashboard('row-height="auto"'), '#a { height: 90px } #d { height: 25px }');
    expect(['#b', '#c'].map((tile) => rectOf(tile).top)).to.eql([20, 110]);
    expect(rectOf('#b').height).to.equal(90);
  });

  it('follows tiles that come, go, hide and change, with no warning', async () => {
    const warnings = captureWarnings();
    await show(dashboard());
    $('#a').setAttribute('column', '2');
    await frames();
    expectAtRest(PUSHED);
    $('#a').hidden = true;
    await frames();
    expectAtRest({ c: '1,1 2x2', b: '3,1 2x1', d: '3,2 2x1' });
    $('#a').hidden = false;
    await frames();
    expectAtRest(PUSHED);
    const a = $('#a');
    a.remove();
    $('#Z').insertAdjacentHTML('afterbegin', '<drag-item id="x">x</drag-item>');
    await frames();
    expectAtRest({ c: '1,1 2x2', b: '3,1 2x1', d: '3,2 2x1', x: '1,3 1x1' });
    expect([a.getAttribute('style'), warnings]).to.eql([null, []]);
  });

  it('outlives a wiped style, being written back as HTML, and the loss of columns', async () => {
    const page = await show(dashboard());
    $('#d').removeAttribute('style');
    await frames();
    expectAtRest(START);
    page.innerHTML = String(page.innerHTML);
    await frames();
    await mouse.drag('#a', '#b');
    expectAtRest(SWAPPED);
    $('#Z').removeAttribute('columns');
    await frames();
    expect([getComputedStyle($('#Z')).display, $('#Z').layout, $$('#Z [style]')]).to.eql(['block', [], []]);
  });

  it('takes a layout, also before it has tiles, and fires no event', async () => {
    const log = logEvents(['layout-change', 'order-change']);
    await show(dashboard('', {}));
    $('#Z').layout = entriesOf(SWAPPED);
    $('#Z').innerHTML = tilesFor(entriesOf(START));
    await frames();
    expectAtRest(SWAPPED);
    $('#Z').layout = [{ value: 'd', row: 1 }];
    expectAtRest({ ...SWAPPED, d: '3,1 2x1', a: '3,2 2x1' });
    expect(log).to.eql([]);
  });

  it('takes a layout that was set before it was defined', async () => {
    const page = await fixture('', CSS);
    const template = Object.assign(document.createElement('template'), { innerHTML: dashboard() });
    template.content.firstChild.layout = entriesOf(PUSHED);
    page.append(template.content);
    await frames();
    expectAtRest(PUSHED);
  });
});

describe('bad input gets one warning, and loses no tile', () => {
  function expectSound(warnings, cause, values) {
    expect(warnings.length, warnings.join('\n')).to.equal(1);
    expect(warnings[0]).to.match(cause);
    const { layout } = $('#Z');
    const cells = layout.flatMap(({ column, row, columnSpan, rowSpan }) =>
      Array.from({ length: columnSpan * rowSpan }, (_, i) => [
        column + (i % columnSpan),
        row + Math.floor(i / columnSpan),
      ]),
    );
    expect(
      layout
        .map(({ value }) => value)
        .sort()
        .join(''),
    ).to.equal(values);
    expect(new Set(cells.map(String)).size).to.equal(cells.length);
    expect(cells.every(([column, row]) => column <= 4 && row < 10)).to.equal(true);
    expectAtRest(areasIn(layout));
  }

  for (const [attributes, cause] of [
    ['column="2" row="1"', /overlap, "a" and "x"/],
    ['column="-1" row="1"', /cannot read column="-1"/],
    ['column-span="wide"', /cannot read column-span="wide"/],
    ['row-span="0"', /cannot read row-span="0"/],
    ['column="1" row="1" column-span="9"', /4 columns.*"x" reaches beyond/],
    ['column="1" row="1000000"', /cannot read row="1000000".*1 to 9999/],
  ]) {
    it(attributes, async () => {
      const warnings = captureWarnings();
      await zoneWith({ a: 'column="1" row="1" column-span="2"', x: attributes }, 'compact="none"');
      expectSound(warnings, cause, 'ax');
    });
  }

  it('tiles that reach below the last row', async () => {
    const warnings = captureWarnings();
    const ids = [...'abcdefghijk'];
    await zoneWith(Object.fromEntries(ids.map((id) => [id, 'column-span="4" row-span="1000"'])), 'row-height="1"');
    await frames();
    expect($('#Z').layout.map(({ value, row }) => [value, row])).to.eql(ids.map((id, i) => [id, i * 1000 + 1]));
    expect(warnings.length, warnings.join('\n')).to.equal(1);
    expect(warnings[0]).to.match(/1 to 9999/);
  });

  for (const [layout, cause] of [
    ['a b', /takes an array/],
    [[null], /entry with no value/],
    [[{ value: 'nobody', column: 1 }], /no tile for "nobody"/],
    [
      [
        { value: 'a', column: 3 },
        { value: 'a', column: 2 },
      ],
      /"a" twice/,
    ],
    [[{ value: 'a', column: NaN, row: -2 }], /cannot read column: NaN for "a"/],
    [[{ value: 'a', row: 1e6 }], /cannot read row: 1000000/],
    [[{ value: 'a', rowSpan: {} }], /cannot read rowSpan/],
    [[{ value: 'a', columnSpan: 5 }], /"a" reaches beyond/],
    [entriesOf({ a: '1,1 2x2', b: '2,2 2x2' }), /overlap/],
  ]) {
    it(`layout = ${JSON.stringify(layout)}`, async () => {
      const warnings = captureWarnings();
      await show(dashboard('compact="none"'));
      $('#Z').layout = layout;
      await frames();
      expectSound(warnings, cause, 'abcd');
    });
  }
});

describe('a narrow dashboard', () => {
  const STACKED = { a: '1,1 2x1', b: '1,2 2x1', c: '1,3 2x2', d: '1,5 2x1' };
  const showNarrow = (attributes = '', extras = {}) =>
    show(dashboard(`min-column-width="90" style="width: 200px" ${attributes}`, START, extras));

  it('flows its tiles through fewer columns, and keeps the wide layout', async () => {
    const errors = captureErrors();
    await showNarrow();
    expect([seenAreas(), $('#Z').hasAttribute('narrow')]).to.eql([STACKED, true]);
    expectLayout(START);
    await setWidth('100px');
    expect(seenAreas()).to.eql({ a: '1,1 1x1', b: '1,2 1x1', c: '1,3 1x2', d: '1,5 1x1' });
    await setWidth('');
    expectAtRest(START);
    expect([$('#Z').hasAttribute('narrow'), errors]).to.eql([false, []]);
  });

  it('is sorted by pointer and keys, which can be undone and leaves the wide layout alone', async () => {
    await showNarrow('undoable');
    await mouse.carry('#a', '#b');
    await settled();
    expect(seenAreas()).to.eql({ ...STACKED, a: '1,2 2x1', b: '1,1 2x1' });
    await mouse.drop();
    await keyboard.press('Space', 'ArrowDown', 'Space');
    await settled();
    expect([seenAreas(), $('#Z').value.join('')]).to.eql([
      { ...STACKED, b: '1,1 2x1', c: '1,2 2x2', a: '1,4 2x1' },
      'bcad',
    ]);
    await keyboard.press('Control+z');
    expect($('#Z').value.join('')).to.equal('bacd');
    await setWidth('');
    await settled();
    expectAtRest(START);
  });

  it('keeps a pinned tile still', async () => {
    await showNarrow('', { b: 'pinned' });
    await mouse.drag('#a', '#d');
    expect(seenAreas().b).to.equal(STACKED.b);
  });

  it('keeps the narrow spans through a pull that comes to nothing, and through a wide resize', async () => {
    await showNarrow('resizable', { a: 'narrow-row-span="2"' });
    await mouse.dragBy(cornerOf('#a'), 0, 20);
    await setWidth('');
    await mouse.dragBy(cornerOf('#a'), -100, 0);
    expect($('#Z').layout[0]).to.eql({ ...entriesOf(START)[0], columnSpan: 1, narrowRowSpan: 2 });
  });

  it('keeps a resize apart from the wide spans', async () => {
    await showNarrow('resizable');
    await mouse.dragBy(cornerOf('#a'), -100, 60);
    expect(seenAreas().a).to.equal('1,1 1x2');
    expect($('#Z').layout[0]).to.eql({ ...entriesOf(START)[0], narrowColumnSpan: 1, narrowRowSpan: 2 });
    await setWidth('');
    expectAtRest(START);
  });
});
